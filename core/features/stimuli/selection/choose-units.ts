/** The units that a target contour chooses for a sentence. */
import { userError } from '../../../errors.ts'
import { fittedContour, recoveredContour } from '../../../methods/skeleton/valleys.ts'
import { joinCost } from '../../../methods/unit-selection/costs.ts'
import { candidatesOf, cheapestPath, type Candidate, type Target } from '../../../methods/unit-selection/search.ts'
import { spectrumReader } from '../../../methods/unit-selection/spectra-at.ts'
import { touches } from '../../../methods/unit-selection/units.ts'
import { noteFailure, type FileNote } from '../../../output/file-notes.ts'
import { recordingState } from '../../../project/analysis-state.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import { readFit, readSkeleton } from '../../../project/skeletons.ts'
import type { JobContext } from '../../../runtime/call.ts'
import { withSignal } from '../../../runtime/recording-signal.ts'
import { spanWithin, type Span } from '../../../runtime/stretch-input.ts'
import { isUpToDate } from '../../../runtime/updates.ts'
import { completeSkeletons } from '../../skeleton/index.ts'
import { slotsOf, speakerUnits, type SpeakerUnits, type SpeechUnit } from './speaker-units.ts'
import type { Speech } from './speech.ts'

/** The joined sound is held in memory. */
export const MOST_SECONDS = 600

export interface Sentence {
  recording: Recording
  /** By default all of it. */
  span?: Span
  tier: string
}

export interface Choice {
  speech: Speech
  span: Span
  /** The sentence's own units, and the one that was chosen for each. */
  wanted: SpeechUnit[]
  chosen: SpeechUnit[]
  targetHz?: Float32Array
}

/** By the time of a unit's start or end. */
const spectra = new WeakMap<Speech, Map<number, Float32Array>>()

function spectraOf(speech: Speech): Map<number, Float32Array> {
  if (!spectra.has(speech)) spectra.set(speech, new Map())
  return spectra.get(speech) as Map<number, Float32Array>
}

/** A recording that is opened for the third time is likely to be wanted again, and is then read for all its units. */
const timesOpened = new WeakMap<Speech, number>()

/** @returns false if some recording proved unreadable */
async function readSpectra(
  speaker: SpeakerUnits,
  candidates: Candidate<Speech>[],
  { pool, job, warnings }: JobContext,
): Promise<boolean> {
  const edgesOf = (speech: Speech, units: SpeechUnit[]): number[] =>
    units.flatMap(({ start, end }) => [start, end]).filter((time) => !spectraOf(speech).has(time))
  const bySource = Map.groupBy(
    candidates.map(({ unit }) => unit),
    ({ source }) => source,
  )
  const failures: FileNote[] = []
  const reader = await spectrumReader()
  try {
    await pool.each([...bySource], async ([speech, units]) => {
      if (edgesOf(speech, units).length === 0) return
      await job.yieldOrCancel()
      const opened = (timesOpened.get(speech) ?? 0) + 1
      timesOpened.set(speech, opened)
      const all = opened > 2 && speaker.recordings.get(speech.recording.id)
      const times = [...new Set(edgesOf(speech, all ? [...all.units, ...all.phones] : units))].sort((a, b) => a - b)
      const notes: FileNote[] = []
      await noteFailure(notes, speech.recording.audioPath, async () => {
        const found = await withSignal(speech.recording, (signal) => reader.spectraAt(signal, times))
        times.forEach((time, index) => spectraOf(speech).set(time, found[index]))
      })
      if (notes.length > 0) speaker.unreadable.set(speech, notes[0])
      failures.push(...notes)
    })
  } finally {
    reader.dispose()
  }
  for (const note of speaker.unreadable.values()) if (!warnings.includes(note)) warnings.push(note)
  return failures.length === 0
}

function targetContour(project: Project, { recording, f0Hz }: Speech, target: Target): Float32Array {
  if (target === 'original') return f0Hz
  const skeleton = readSkeleton(project, recording.id)
  if (!skeleton) throw userError('{recording} has no skeleton yet. Fit one first.', { recording: recording.name })
  return (target === 'fitted' ? fittedContour : recoveredContour)(skeleton, f0Hz.length)
}

/** Fits the skeletons that these targets need, where they are missing or stale. */
export async function prepareTargets(
  project: Project,
  recordings: Recording[],
  targets: readonly (Target | undefined)[],
  context: JobContext,
): Promise<void> {
  if (!targets.includes('fitted') && !targets.includes('skeleton')) return
  const states = recordings.map((recording) => recordingState(project, recording))
  const areFitted = recordings.every(({ id }) => readFit(project, id))
  if (areFitted && isUpToDate(project, ['skeletons'], states, context)) return
  try {
    context.warnings.push(...(await completeSkeletons(project, states, context)))
  } finally {
    context.announceChange(project.path, 'elsewhere')
  }
}

/** A choice for each target. An undefined one leaves F0 out of the target cost. */
export async function chooseUnits(
  project: Project,
  sentence: Sentence,
  targets: readonly (Target | undefined)[],
  context: JobContext,
): Promise<Choice[]> {
  const { recording, tier } = sentence
  const span = spanWithin(recording, sentence.span)
  if (span.end - span.start > MOST_SECONDS)
    throw userError('At most {n} s can be joined at once. Choose a stretch of {recording}.', {
      n: MOST_SECONDS,
      recording: recording.name,
    })
  const speaker = await speakerUnits(project, recording, tier, context)
  const slots = slotsOf(speaker, recording, span)
  const wanted = slots.map((slot) => slot.wanted)
  const speech = wanted[0].source
  await prepareTargets(project, [recording], targets, context)
  const contours = targets.map((target) => target && targetContour(project, speech, target))
  const lattices = contours.map((targetHz) => candidatesOf(slots, targetHz))
  if (!(await readSpectra(speaker, lattices.flat(2), context))) return chooseUnits(project, sentence, targets, context)

  const at = ({ source }: SpeechUnit, time: number): Float32Array => spectraOf(source).get(time) as Float32Array
  function costOfJoin(first: SpeechUnit, second: SpeechUnit, slot: number): number {
    const followsPause = !touches(wanted[slot - 1], wanted[slot])
    if (followsPause || first.next === second) return 0
    return joinCost(first, second, at(first, first.end), at(second, second.start))
  }
  return lattices.map((lattice, index) => ({
    ...{ speech, span, wanted },
    chosen: cheapestPath(lattice, costOfJoin),
    targetHz: contours[index],
  }))
}
