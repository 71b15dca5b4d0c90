import { userError, UserError, userErrorAt } from '../../errors.ts'
import { spokenItems } from '../../methods/annotation/syllables/pauses.ts'
import { phrasesBetweenPauses } from '../../methods/listening/phrases.ts'
import { seededRandom, shuffled } from '../../methods/numerics/random.ts'
import { msg } from '../../output/message.ts'
import { recordingStates, type RecordingState } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import type { Recording } from '../../project/recordings.ts'
import type { JobContext } from '../../runtime/call.ts'
import { selectionOf, statesIn } from '../../runtime/selection/selection.ts'
import { readTierCalled } from '../../runtime/selection/tier-items.ts'
import type { Span } from '../../runtime/stretch-input.ts'
import { unitFilter } from '../labels/index.ts'
import type { BuildInput } from './build-input.ts'

export interface Candidate extends Span {
  recording: Recording
}

function spansIn(project: Project, state: RecordingState, { unit, tier }: BuildInput): (Span & { text?: string })[] {
  const { seconds } = state.recording
  if (tier === undefined && unit === 'recording') return [{ start: 0, end: seconds }]
  const found = readTierCalled(project, state, tier ?? 'syllable')
  if (found?.type !== 'interval') return []
  if (tier === undefined) return phrasesBetweenPauses(found.items, seconds)
  return spokenItems(found.items, found.role)
}

/** Every stretch of a fitting length, in the order in which the seed draws them. */
export async function drawCandidates(project: Project, input: BuildInput, context: JobContext): Promise<Candidate[]> {
  const selection = { ...selectionOf(project, input), labels: input.label, where: input.where }
  const chosen = statesIn(recordingStates(project), selection)
  if (chosen.length === 0) throw userErrorAt(project.path, 'there are no recordings to draw from.')
  const isUnit = await unitFilter(project, selection, context)
  const all: Candidate[] = []
  for (const state of chosen) {
    await context.job.yieldOrCancel()
    for (const { start, end, text } of spansIn(project, state, input))
      if (isUnit(state.recording.id, { start, end, text })) all.push({ recording: state.recording, start, end })
  }
  if (all.length === 0) {
    if (input.label.length > 0 || input.where !== undefined)
      throw userError('No item has those labels, or lies at a hit of that search.')
    throw new UserError(
      input.tier === undefined
        ? msg('No phrases were found, since the recordings have no syllables yet. Analyse them first.')
        : msg('No recording has an interval tier "{tier}" with labels.', { tier: input.tier }),
    )
  }
  const fitting = all.filter(({ start, end }) => end - start >= input.shortest && end - start <= input.longest)
  if (fitting.length > 0) return shuffled(fitting, seededRandom(input.seed))
  const lengths = Float64Array.from(all, ({ start, end }) => end - start).sort()
  throw userError(
    'No item lasts from {least} to {most} s; they last from {shortest} to {longest} s. Change the limits, or the kind of item.',
    {
      least: input.shortest,
      most: input.longest,
      shortest: lengths[0].toFixed(1),
      longest: lengths[lengths.length - 1].toFixed(1),
    },
  )
}
