/** Carries a learnt labeller into another project. */
import { join } from 'node:path'
import { z } from 'zod'
import { UserError, userErrorAt } from '../../../errors.ts'
import { LABELLER_FORMAT, parseLabeller } from '../../../methods/learning/learnt-labeller.ts'
import { writeOutput } from '../../../output/files/write-output.ts'
import { at, isMessage, msg } from '../../../output/message.ts'
import type { Project } from '../../../project/project.ts'
import { writeSetting } from '../../../project/settings.ts'
import { defineCall, nameField, pathField, projectField } from '../../../runtime/call.ts'
import type { Export } from '../../../runtime/export.ts'
import { readJsonFile } from '../../../runtime/files/user-file.ts'
import { vocabulariesOf } from '../vocabulary-calls.ts'
import { gatherMaterial } from './examples.ts'
import { chooseLabeller } from './learn-and-draft.ts'
import { commonTiers } from './learn-tier.ts'
import { learntTiers, summaryOf } from './stored-labellers.ts'

function onlyLearntTier(project: Project): string {
  const tiers = learntTiers(project)
  if (tiers.length !== 1) throw userErrorAt(project.path, 'name the tier whose drafter is wanted, with --name.')
  return tiers[0]
}

/** It is learnt anew, and a second time from the units alone, since another project may have no more than those. */
export const exportLabeller: Export = {
  isWhole: true,
  async write(project, { name = onlyLearntTier(project), out }, job, context) {
    const material = await gatherMaterial(project, name.normalize(), job)
    const all = commonTiers(material)
    const units = all.filter((tier) => tier === 'syllable' || tier === 'word')
    const chosen = await chooseLabeller(project, material, { tierSets: [all, units], seed: 1 }, { ...context, job })
    if (isMessage(chosen)) throw new UserError(at(project.path, chosen))
    const path = join(out, 'labeller.json')
    const content = JSON.stringify({ format: LABELLER_FORMAT, ...chosen, isImported: undefined })
    return { files: (await writeOutput(path, `${content}\n`)) ? [path] : [], skipped: [] }
  },
}

export const importLabeller = defineCall({
  summary: 'Add an exported drafter, which then drafts its tier until the project’s own labels teach a better one',
  input: z.object({
    project: projectField,
    file: pathField.describe('a labeller.json'),
    name: nameField.optional().describe('the tier that it is to draft (default: the one that it has learnt)'),
  }),
  writes: true,
  async run(input, { projects }) {
    const project = projects.get(input.project)
    const { content: found, notes } = await readJsonFile(input.file, msg('an exported labeller.json'), parseLabeller)
    const name = (input.name ?? found.tier.name).normalize()
    const vocabulary = vocabulariesOf(project).find((it) => it.name === found.tier.vocabulary)?.name ?? null
    const labeller = { ...found, tier: { ...found.tier, name, vocabulary } }
    project.transaction(() => {
      writeSetting(project, `imported labeller ${name}`, labeller)
      writeSetting(project, `learnt labeller ${name}`, { ...labeller, isImported: true })
    })
    return { learnt: summaryOf({ ...labeller, isImported: true }), warnings: notes }
  },
})

export const removeLabeller = defineCall({
  summary: 'Stop learning a tier, and forget its learnt or imported drafter; drafts stay',
  input: z.object({ project: projectField, tier: nameField.describe('the tier') }),
  writes: true,
  run(input, { projects }) {
    const [project, tier] = [projects.get(input.project), input.tier.normalize()]
    if (!learntTiers(project).includes(tier))
      throw userErrorAt(project.path, 'no drafter has learnt "{tier}".', { tier })
    project.transaction(() => {
      writeSetting(project, `imported labeller ${tier}`)
      writeSetting(project, `learnt labeller ${tier}`)
    })
    return { tier }
  },
})
