/** Changes to the tiers of many recordings, each of which one undo takes back. */
import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { usageError, userError } from '../../errors.ts'
import type { LabelChange } from '../../methods/annotation/edits/change.ts'
import {
  addTiers,
  changeTier,
  checkTierName,
  roleForName,
  type NewTier,
} from '../../methods/annotation/edits/tier-edits.ts'
import { suitsRole, TIER_ROLES, typeOfRole } from '../../methods/annotation/tier.ts'
import { guessVocabulary } from '../../methods/annotation/vocabulary.ts'
import { missingXJToBITiers } from '../../methods/annotation/xjtobi/missing-tiers.ts'
import { msg, type Message } from '../../output/message.ts'
import { commitEdit } from '../../project/history/history.ts'
import type { Project } from '../../project/project.ts'
import type { Recording } from '../../project/recordings.ts'
import { tierHeadsByRecording, type TierHead } from '../../project/tiers.ts'
import { defineCall } from '../../runtime/call.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { selectedRecordings, selectionInput } from '../../runtime/selection/selection.ts'
import { labelField } from './editing/change-schema.ts'
import { isEnglish, vocabulariesOf } from './vocabulary-calls.ts'

const batchInput = selectionInput.extend({ labeller: labellerField })
const tierName = labelField.describe('the tier’s name')

export interface TierBatch {
  description: Message
  /** Null if nothing had to change. */
  batch: string | null
  changed: number
  unchanged: number
}

function editEach(
  project: Project,
  { labeller, ...input }: z.output<typeof batchInput>,
  description: Message,
  plan: (tiers: TierHead[], recording: Recording) => LabelChange[],
): TierBatch {
  const batch = randomUUID()
  return project.transaction(() => {
    const recordings = selectedRecordings(project, input)
    const heads = tierHeadsByRecording(project)
    let changed = 0
    for (const recording of recordings) {
      const changes = plan(heads.get(recording.id) ?? [], recording)
      if (commitEdit(project, recording.id, changes, { labeller, description, batch }).length > 0) changed++
    }
    return { description, batch: changed > 0 ? batch : null, changed, unchanged: recordings.length - changed }
  })
}

const newTierInput = batchInput.extend({
  name: tierName,
  type: z
    .enum(['interval', 'point'])
    .optional()
    .describe('what it holds (default: what is usual for its role, or intervals)'),
  role: z
    .enum(TIER_ROLES)
    .optional()
    .describe('its role, in recordings where no other tier has that (default: the one that it is named after)'),
  vocabulary: z.string().nullish().describe('its vocabulary (default: the usual one of its role)'),
  update: z.boolean().default(false).describe('also give its role and vocabulary to the tiers of that name and type'),
})

function newTier(project: Project, { name, ...input }: z.output<typeof newTierInput>): NewTier {
  checkTierName([], name)
  const vocabularies = vocabulariesOf(project)
  const chosen = vocabularies.find((it) => it.name === input.vocabulary)
  if (typeof input.vocabulary === 'string' && !chosen) {
    const names = vocabularies.map((it) => it.name).join(', ')
    throw userError('There is no vocabulary "{name}". The vocabularies are: {names}.', {
      name: input.vocabulary,
      names,
    })
  }
  const roles = [input.role, chosen?.role].flatMap((it) => it ?? [])
  const usualTypes = new Set(roles.flatMap((it) => typeOfRole(it) ?? []))
  const type = input.type ?? [...usualTypes].at(0) ?? 'interval'
  if (usualTypes.size > 1 || !roles.every((it) => suitsRole(type, it)))
    throw usageError('The type, role and vocabulary of the tier do not go together.')
  const role = input.role ?? roleForName([], { name, type })
  const usual =
    role && input.vocabulary === undefined
      ? guessVocabulary({ type, items: [] }, role, vocabularies, isEnglish(project))
      : undefined
  return { name, type, role, vocabulary: (chosen ?? usual)?.name ?? null }
}

export const addTier = defineCall({
  summary: 'Add an empty tier to every recording that has none of that name',
  input: newTierInput,
  writes: true,
  run(input, { projects }) {
    const project = projects.get(input.project)
    const tier = newTier(project, input)
    return editEach(project, input, msg('Add the tier {tier}', { tier: tier.name }), (tiers, { seconds }) => {
      const present = tiers.find(({ name }) => name === tier.name)
      const role = tiers.some((other) => other.role === tier.role) ? null : tier.role
      if (!present) return addTiers(tiers, [{ ...tier, role }], seconds)
      if (!input.update || present.type !== tier.type) return []
      return changeTier(tiers, present, {
        role: (present.apart ? null : role) ?? present.role,
        vocabulary: tier.vocabulary,
      })
    })
  },
})

export const addXJToBITiers = defineCall({
  summary: 'Add to every recording the X-JToBI tiers that it lacks',
  input: batchInput,
  writes: true,
  run(input, { projects }) {
    const project = projects.get(input.project)
    const vocabularies = vocabulariesOf(project)
    return editEach(project, input, msg('Add the X-JToBI tiers'), (tiers, { seconds }) =>
      addTiers(tiers, missingXJToBITiers(tiers, vocabularies), seconds),
    )
  },
})

export const hideTier = defineCall({
  summary: 'Hide a tier in every recording, or show it again',
  input: batchInput.extend({ name: tierName, show: z.boolean().default(false).describe('show it again') }),
  writes: true,
  run({ name, show, ...input }, { projects }) {
    const project = projects.get(input.project)
    const names = new Set([...tierHeadsByRecording(project).values()].flat().map((tier) => tier.name))
    if (!names.has(name))
      throw userError('No recording has a tier "{tier}". The tiers are: {names}.', {
        tier: name,
        names: [...names].join(', '),
      })
    return editEach(
      project,
      input,
      show ? msg('Show the tier {tier}', { tier: name }) : msg('Hide the tier {tier}', { tier: name }),
      (tiers) => tiers.flatMap((tier) => (tier.name === name ? changeTier(tiers, tier, { hidden: !show }) : [])),
    )
  },
})
