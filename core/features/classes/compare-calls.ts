/** Classes set against labels, against another inventory and against other seeds. */
import { resolve } from 'node:path'
import { z } from 'zod'
import { UserError } from '../../errors.ts'
import { UNLABELLED } from '../../methods/annotation/tone-kinds.ts'
import { crossTable } from '../../methods/classes/describe/cross-table.ts'
import { mapClasses } from '../../methods/classes/describe/map-classes.ts'
import { adjustedRandIndex } from '../../methods/classes/stability.ts'
import { mean } from '../../methods/numerics/statistics.ts'
import { LEXICAL_TONE } from '../../methods/skeleton/describe/peak-labels.ts'
import { figureSvg } from '../../output/figures/figure-svg.ts'
import { printed } from '../../output/figures/numbers.ts'
import { writeFigure } from '../../output/files/write-figure.ts'
import { msg } from '../../output/message.ts'
import { writeTable } from '../../output/table-file.ts'
import { countRows, tableOf } from '../../output/table.ts'
import { recordingStates } from '../../project/analysis-state.ts'
import { defineCall, defineJob, nameField, outField, projectField } from '../../runtime/call.ts'
import { hasLexicalTones } from '../../runtime/selection/lexical-tones.ts'
import { stageProgress } from '../../runtime/stage-progress.ts'
import { partsFitting } from '../labels/index.ts'
import { classMapFigure } from './figures/class-figures.ts'
import { canLearnMapping } from './mapping/learnt-mapping.ts'
import { inventoryInput, openInventory, profiledClasses } from './open-inventory.ts'
import { saveStability } from './queries/inventories.ts'
import { LEARNING_TASKS } from './tasks.ts'
import { hasToneTier, valuesAgainst } from './unit-values.ts'

export const tabulateClasses = defineCall({
  summary: 'Count classes against a tier, an attribute or the speakers, with purity and mutual information',
  input: inventoryInput.extend({
    against: z
      .string()
      .optional()
      .describe(
        `a tier’s name or role, an attribute, or ${LEXICAL_TONE}, pitch-accent, edge-tones, speaker, corpus, label or recording (default: the tones, or else the labels)`,
      ),
    part: z
      .string()
      .optional()
      .meta({ placeholder: 'pattern' })
      .describe('count only the part of each label that fits this pattern, such as \\d for a tone digit'),
    out: outField.optional().describe('a folder for class-table.csv'),
  }),
  async run({ part, out, ...input }, { projects }) {
    const project = projects.get(input.project)
    const { inventory, units, state } = openInventory(project, input.name)
    const recordingIds = new Set(units.map(({ recordingId }) => recordingId))
    const states = recordingStates(project).filter(({ recording }) => recordingIds.has(recording.id))
    const hasTones = hasLexicalTones(project, states)
    const against = input.against ?? (hasTones ? LEXICAL_TONE : 'label')
    const { values, unchecked } = valuesAgainst(project, states, units, against, inventory.settings.tier)
    const parts = part
      ? partsFitting(part, values).map((it, at) => (values[at] === UNLABELLED ? UNLABELLED : it))
      : values
    const table = crossTable([...state.classIds], parts)
    const classNames = table.classIds.map((id) => state.classes.find((it) => it.id === id)?.name ?? '')
    const files = await writeTable(out, 'class-table.csv', () =>
      tableOf(countRows(table.counts), [
        ['class', ({ row }) => table.classIds[row]],
        ['name', ({ row }) => classNames[row]],
        ['value', ({ column }) => table.values[column]],
        'count',
      ]),
    )
    const counts = { n: printed(unchecked), all: printed(units.length) }
    const notes =
      unchecked > 0 ? [msg('{n} of the {all} units have drafted labels that nobody has checked.', counts)] : []
    return { ...table, classNames, against, hasLexicalTones: hasTones, hasToneTier: hasToneTier(states), notes, files }
  },
})

export const mapInventories = defineCall({
  summary: 'Map each class of one inventory to the nearest in shape of another, such as another speaker’s',
  input: z.object({
    project: projectField,
    from: nameField.describe('one inventory'),
    to: nameField.describe('the other'),
    out: outField.optional().describe('a folder for class-map.csv, and the pairs as SVG and PNG'),
  }),
  async run({ out, ...input }, { projects }) {
    const project = projects.get(input.project)
    const opened = [input.from, input.to].map((name) => openInventory(project, name))
    const sides = opened.map((open) => ({ open, classes: profiledClasses(open) }))
    const [from, to] = sides.map(({ classes }) => classes)
    const pairs = mapClasses(from, to).map((pair) => ({
      ...pair,
      fromName: from.find(({ id }) => id === pair.from)?.name ?? '',
      toName: to.find(({ id }) => id === pair.to)?.name ?? '',
    }))
    const files = await writeTable(out, 'class-map.csv', () =>
      tableOf(pairs, ['from', ['from_name', 'fromName'], 'to', ['to_name', 'toName'], 'distance']),
    )
    if (out) files.push(...(await writeFigure(resolve(out, 'class-map.svg'), figureSvg(classMapFigure(sides, pairs)))))
    return { pairs, canLearn: canLearnMapping(opened[0], opened[1]), files }
  },
})

export const measureStability = defineJob({
  summary: 'Learn an inventory again with other seeds, and say how well the runs agree at each size',
  input: inventoryInput.extend({ seeds: z.int().min(2).max(50).default(5).describe('how many runs') }),
  writes: true,
  whenCancelled: msg('Stability was not measured.'),
  async run(input, { projects, pool, job }) {
    const project = projects.get(input.project)
    const { inventory, units: stored } = openInventory(project, input.name)
    if (inventory.origin)
      throw new UserError(
        msg('The classes of "{name}" were learnt elsewhere, so there is no run to repeat.', { name: inventory.name }),
      )
    const classCounts = inventory.history.map(({ classes }) => classes).filter((classes) => classes > 1)
    if (classCounts.length === 0) throw new UserError(msg('One class is the same with every seed.'))
    const units = stored.map(({ cents, offsetCents }) => ({ cents, offsetCents }))
    const seeds = Array.from({ length: input.seeds }, (_, index) => inventory.settings.seed + index)
    const runs: Int32Array[][] = []
    const advance = stageProgress(
      job,
      msg('Learning with other seeds'),
      seeds.map(() => 1),
    )
    await pool.each(seeds, async (seed, index) => {
      const settings = { ...inventory.settings, seed, classes: classCounts[classCounts.length - 1] }
      runs[index] = await pool.run(LEARNING_TASKS, 'labelForStability', { units, settings, classCounts }, job.signal)
      advance(index)
    })
    const stability = classCounts.map((classes, step) => ({
      classes,
      index: mean(
        runs.flatMap((one, place) => runs.slice(0, place).map((other) => adjustedRandIndex(one[step], other[step]))),
      ),
    }))
    saveStability(project, inventory.id, stability)
    return { stability }
  },
})
