import { z } from 'zod'
import { CRITERIA, NORMALISATIONS, type TrainingStep } from '../../classes/inventory.ts'
import { normaliseUnits } from '../../classes/normalise.ts'
import { UserError } from '../../errors.ts'
import { readInventory, saveInventory } from '../../store/inventories.ts'
import { nameField, projectField, seedField, type JobContext } from '../call.ts'
import { analysisOf, recordingStates, type RecordingState } from '../corpus/analysis-state.ts'
import type { FileNote } from '../file-notes.ts'
import { collectUnits, unitsDigest } from './collect-units.ts'
import { summariser, type InventorySummary } from './summaries.ts'

const count = z.int().min(1)

export const learnInput = z.object({
  project: projectField,
  name: nameField.describe('name of the inventory; one of the same name is replaced'),
  method: z.enum(['split']).default('split').describe('how classes are found'),
  classes: count.max(1024).optional().describe('number of classes (default: stop when the error stops falling)'),
  split: z
    .union([count, z.literal('all')], 'give a number above zero, or all')
    .default(1)
    .describe('how many classes are split at each step: a number, or all'),
  criterion: z.enum(CRITERIA).default('cmse').describe('which classes are split first'),
  train: count.optional().describe('syllables to learn from (default: 8 in 11)'),
  validation: count.optional().describe('syllables on which the error is measured (default: 3 in 11)'),
  normalise: z.enum(NORMALISATIONS).optional().describe('whose mean is taken out (default: speaker, or none for one)'),
  seed: seedField,
})

export interface LearningReport extends InventorySummary {
  history: TrainingStep[]
  warnings: FileNote[]
}

function analysisWarnings(path: string, states: RecordingState[]): FileNote[] {
  if (states.length === 0) throw new UserError(`${path}: there are no recordings yet. Import some first.`)
  const { none = [], outdated = [] } = Object.groupBy(states, analysisOf)
  if (none.length === states.length) throw new UserError(`${path}: no recording has been analysed yet. Analyse first.`)
  const reasons = [
    none.length > 0 && `${none.length} of ${states.length} recordings are not analysed, and were left out`,
    outdated.length > 0 && `the analysis of ${outdated.length} of ${states.length} recordings is out of date`,
  ]
  return reasons.flatMap((reason) => (reason ? [{ path, reason }] : []))
}

export async function learnAndStore(
  { project: path, name, normalise: wanted, ...settings }: z.output<typeof learnInput>,
  { projects, pool, job }: JobContext,
): Promise<LearningReport> {
  const project = projects.get(path)
  const states = recordingStates(project)
  const warnings = analysisWarnings(path, states)
  const { units: found, tooShort, unvoiced } = await collectUnits(project, states, job)
  if (found.length === 0 && states.every(({ track }) => !track?.voicedFrames)) {
    throw new UserError(`${path}: the recordings have no voiced speech, so there are no syllables to learn from.`)
  }
  const normalise = wanted ?? (found.some(({ speaker }) => speaker !== found[0].speaker) ? 'speaker' : 'none')
  const units = normaliseUnits(found, normalise)

  const steps: TrainingStep[] = []
  job.report('Learning classes', settings.classes && 0)
  const { models, labels, sets, rmsCents, history, stoppedBy } = await pool.run(
    'learnClasses',
    { units, settings },
    job.signal,
    (step) => {
      steps.push(step)
      job.report('Learning classes', settings.classes && step.classes / settings.classes, [...steps])
    },
  )

  const members = found.map((unit, index) => {
    return { ...unit, ...units[index], set: sets[index], classId: labels[index] + 1, rmsCents: rmsCents[index] }
  })
  const membersOf = Map.groupBy(members, ({ classId }) => classId)
  const classes = models.map((model, index) => {
    return { id: index + 1, name: `C${index + 1}`, count: membersOf.get(index + 1)?.length ?? 0, ...model }
  })
  const counts = { train: 0, validation: 0, other: 0, tooShort, unvoiced }
  for (const set of sets) counts[set]++
  const inputs = unitsDigest(states)
  saveInventory(
    project,
    { name, inputs, settings: { ...settings, normalise }, history, stoppedBy, counts, classes },
    members,
  )

  if (settings.classes && classes.length < settings.classes) {
    const reason = `only ${classes.length} of ${settings.classes} classes were found: too few syllables to split another`
    warnings.push({ path, reason })
  }
  return { ...summariser(project)(readInventory(project, name)), history, warnings }
}
