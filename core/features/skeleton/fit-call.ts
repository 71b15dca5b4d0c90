import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import { userErrorAt } from '../../errors.ts'
import { LEAST_DETAIL, MOST_DETAIL } from '../../methods/skeleton/skeleton.ts'
import { VALLEY_SEARCHES } from '../../methods/skeleton/valleys.ts'
import { byPath, type FileNote } from '../../output/file-notes.ts'
import { msg } from '../../output/message.ts'
import { because } from '../../output/schema-messages.ts'
import { syllableTierOf, type RecordingState } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { speakerRegisterOf } from '../../project/registers.ts'
import { twoVoicesNotes } from '../../project/second-voices.ts'
import { readFit, readSkeleton } from '../../project/skeletons.ts'
import { readTrack } from '../../project/tracks.ts'
import { defineJob } from '../../runtime/call.ts'
import type { Job } from '../../runtime/job-board.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { selectedStates, selectionInput } from '../../runtime/selection/selection.ts'
import { inTurn } from '../../runtime/stage-progress.ts'
import { updateVoices } from '../pitch/index.ts'
import { fitRecordings } from './fit-recordings.ts'
import { skeletonErrors, skeletonSums, type SkeletonErrors, type SkeletonSums } from './skeleton-errors.ts'
import { FitInputs, fitSettings } from './skeleton-state.ts'

/** More of a recording's voiced frames than this outside the register are worth a warning. */
const OUTSIDE_SHARE = 0.05
const DETAIL_LIMITS = because(msg('give a number from {least} to {most}', { least: LEAST_DETAIL, most: MOST_DETAIL }))

export interface SkeletonReport {
  /** Recordings that were fitted in this run. */
  fitted: number
  /** Those asked for that have a skeleton now. The figures below are theirs. */
  recordings: number
  peaks: number
  syllables: number
  peaksPerSyllable: number | null
  errors: SkeletonErrors
  warnings: FileNote[]
}

async function summarise(
  project: Project,
  states: RecordingState[],
  job: Job,
): Promise<Omit<SkeletonReport, 'fitted'>> {
  const [parts, warnings]: [SkeletonSums[], FileNote[]] = [[], []]
  let [peaks, syllables] = [0, 0]
  for await (const [state] of inTurn(job, msg('Measuring errors'), states)) {
    const { id, audioPath: path } = state.recording
    const [track, skeleton] = [readTrack(project, id), readSkeleton(project, id)]
    if (!track) warnings.push({ path, reason: msg('has not been analysed yet') })
    if (!track || !skeleton) continue
    const sums = skeletonSums(track, skeleton)
    parts.push(sums)
    peaks += skeleton.peaks.length
    syllables += syllableTierOf(state)?.labelled ?? 0
    const outside = sums.framesOutsideRegister / sums.recovered.frames
    if (sums.recovered.frames === 0)
      warnings.push({ path, reason: msg('has no voiced speech, so no peaks were found') })
    if (outside > OUTSIDE_SHARE) {
      const register = `${skeleton.register.bottomHz}–${skeleton.register.topHz} Hz`
      const reason = msg('{share} % of its voiced frames lie outside the register of {register}', {
        share: Math.round(100 * outside),
        register,
      })
      warnings.push({ path, reason })
    }
  }
  const peaksPerSyllable = syllables > 0 ? peaks / syllables : null
  return { recordings: parts.length, peaks, syllables, peaksPerSyllable, errors: skeletonErrors(parts), warnings }
}

function registerNotes(project: Project, states: RecordingState[]): FileNote[] {
  const doubled = [
    ...Map.groupBy(
      states.filter(({ voices }) => voices),
      ({ recording }) => recording.speakerId,
    ),
  ]
  const estimated = doubled.flatMap(([speakerId, own]) => (speakerRegisterOf(project, speakerId)?.chosen ? [] : own))
  const { mixed = [], sole = [] } = Object.groupBy(estimated, ({ voices }) => (voices?.length === 1 ? 'sole' : 'mixed'))
  const reason = msg(
    'holds two voices, and its skeleton has one register for both. Split them in Corpus, or with `tonewright split-voices`.',
  )
  return [
    ...twoVoicesNotes(
      project,
      sole.map(({ recording }) => recording),
    ),
    ...mixed.map(({ recording }) => ({ path: recording.audioPath, reason })),
  ]
}

export const fitSkeletons = defineJob({
  summary: 'Find the F0 peaks and valleys of the recordings that lack them, or whose F0 or labels have changed',
  input: selectionInput.extend({
    detail: z
      .number()
      .refine((detail) => detail >= LEAST_DETAIL && detail <= MOST_DETAIL, DETAIL_LIMITS)
      .optional()
      .describe(`more or fewer peaks, from ${LEAST_DETAIL} to ${MOST_DETAIL} (default: as last time, at first 0)`),
    valleys: z.enum(VALLEY_SEARCHES).optional().describe('the valley search (default: as last time, at first slope)'),
    again: z.boolean().default(false).describe('also fit recordings whose skeleton is up to date'),
    labeller: labellerField,
  }),
  writes: true,
  needs: () => ['analysis'],
  whenCancelled: msg('The skeletons found so far are kept; fit again to carry on.'),
  async run({ detail, valleys, again, labeller, ...input }, context): Promise<SkeletonReport> {
    const project = context.projects.get(input.project)
    await updateVoices(project, context)
    const states = selectedStates(project, input)
    if (states.length === 0) throw userErrorAt(project.path, 'there are no recordings. Import some first.')
    const given = { detail, valleys }
    const isWanted = (state: RecordingState, inputs: FitInputs): boolean => {
      const fit = readFit(project, state.recording.id)
      const hasOtherSettings = !isDeepStrictEqual(fitSettings(fit), fitSettings(fit, given))
      return again || !fit || hasOtherSettings || inputs.isStale(state, fit)
    }
    const { fitted, unfitted } = await fitRecordings(project, states, { isWanted, given, labeller }, context)
    const { warnings, ...summary } = await summarise(project, states, context.job)
    const notes = registerNotes(project, states)
    return { fitted, ...summary, warnings: [...notes, ...unfitted, ...warnings].sort(byPath) }
  },
})
