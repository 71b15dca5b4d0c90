import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { UserError } from '../../errors.ts'
import { inTurn, stageProgress } from '../../runtime/stage-progress.ts'
import { LEAST_DETAIL, MOST_DETAIL } from '../../methods/skeleton/fit-skeleton.ts'
import { VALLEY_SEARCHES } from '../../methods/skeleton/valleys.ts'
import { settleRegister } from '../../project/registers.ts'
import { readFit, readSkeleton } from '../../project/skeletons.ts'
import { readTrack } from '../../project/tracks.ts'
import { defineJob, projectField } from '../../runtime/call.ts'
import { recordingStates, syllableTierOf, type RecordingState } from '../../project/analysis-state.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { byPath, type FileNote } from '../../output/file-notes.ts'
import { namedBy, recordingsField } from '../../runtime/recording-input.ts'
import { fitRecording, type FitRun } from './fit-recording.ts'
import { skeletonErrors, skeletonSums, type SkeletonErrors, type SkeletonSums } from './skeleton-errors.ts'
import { FitInputs } from './skeleton-state.ts'
import { because } from '../../output/schema-messages.ts'
import { at, msg } from '../../output/message.ts'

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

async function summarise({ project, job }: FitRun, states: RecordingState[]): Promise<Omit<SkeletonReport, 'fitted'>> {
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

export const fitSkeletons = defineJob({
  summary: 'Find the F0 peaks and valleys of the recordings that lack them, or whose F0 or labels have changed',
  input: z.object({
    project: projectField,
    recordings: recordingsField,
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
  whenCancelled: msg('The skeletons found so far are kept; fit again to carry on.'),
  async run({ detail, valleys, again, labeller, ...input }, { projects, pool, job }): Promise<SkeletonReport> {
    const project = projects.get(input.project)
    const isNamed = namedBy(project, input.recordings)
    const states = recordingStates(project).filter(({ recording }) => isNamed(recording))
    if (states.length === 0) throw new UserError(at(project.path, msg('there are no recordings. Import some first.')))
    const analysed = states.filter(({ track }) => track)
    for (const speakerId of new Set(analysed.map(({ recording }) => recording.speakerId))) {
      job.report(msg('Finding each speaker’s register'))
      await job.yieldOrCancel()
      settleRegister(project, speakerId)
    }

    const [inputs, given] = [new FitInputs(project), { detail, valleys }]
    const run: FitRun = { project, pool, job, inputs, given, by: { labeller, batch: randomUUID() } }
    const wanted = analysed
      .filter((state) => again || !inputs.isCurrent(state, readFit(project, state.recording.id), given))
      .map(({ recording }) => recording)
    const sizes = wanted.map(({ seconds }) => seconds)
    const advance = stageProgress(job, msg('Finding peaks and valleys'), sizes)
    const unfitted: FileNote[] = []
    await pool.each(wanted, async (recording, index) => {
      if (!(await fitRecording(run, recording)))
        unfitted.push({ path: recording.audioPath, reason: msg('was being edited throughout, and was left as it is') })
      advance(index)
    })
    const { warnings, ...summary } = await summarise(run, states)
    return { fitted: wanted.length - unfitted.length, ...summary, warnings: [...unfitted, ...warnings].sort(byPath) }
  },
})
