/** Makes a whole track of another program's contour. */
import { framesOfPoints, type PitchContour, type PitchPoint } from './pitch-points.ts'
import { bridged } from './smooth-contour.ts'
import { frameSpan, IRREGULAR, STEP_SECONDS, UNVOICED, VOICED, type Track } from './track.ts'

/** Values further apart than this, as a rule, are a stylisation and say nothing about voicing. */
const LONGEST_STEP_SECONDS = 0.03
/** Neighbours further apart than this many steps have a missing value between them. */
const JOINED_STEPS = 1.5
/** Unbroken points over this share of a recording have been interpolated through its pauses. */
const WHOLE_SHARE = 0.9

export type VoicingSource = 'file' | 'audio'

interface VoicedRuns {
  step: number
  runs: PitchPoint[][]
}

/** Undefined where the contour does not tell its voicing. */
function voicedRunsOf({ points, frames }: PitchContour, seconds: number): VoicedRuns | undefined {
  const values = frames ?? points
  const gaps = new Float64Array(Math.max(0, values.length - 1))
    .map((_, at) => values[at + 1].time - values[at].time)
    .filter((gap) => gap > 0)
    .sort()
  const step = gaps[gaps.length >> 1]
  if (values.every(({ hz }) => hz === 0)) return { step: STEP_SECONDS, runs: [] }
  if (!(step <= LONGEST_STEP_SECONDS)) return undefined
  // Points that were made from glottal pulses lie a period apart, however long that is.
  const isRegular = gaps[gaps.length >> 2] > 0.98 * step
  const runs: PitchPoint[][] = []
  values.forEach((value, at) => {
    if (value.hz === 0) return
    const reach = JOINED_STEPS * (frames || isRegular ? step : Math.max(step, 1 / value.hz))
    const isJoined = at > 0 && values[at - 1].hz > 0 && value.time - values[at - 1].time <= reach
    if (isJoined) runs[runs.length - 1].push(value)
    else runs.push([value])
  })
  const isUnbroken = runs.length === 1 && points[points.length - 1].time - points[0].time >= WHOLE_SHARE * seconds
  return !frames && isUnbroken ? undefined : { step, runs }
}

export function voicingSourceOf(contour: PitchContour, seconds: number): VoicingSource {
  return voicedRunsOf(contour, seconds) ? 'file' : 'audio'
}

/**
 * Each run of values voices the frames to half a step beyond its ends.
 * @param own the recording as tracked here, which gives the intensity, the classes and any voicing that the file lacks
 */
export function importedTrack(contour: PitchContour, own: Track, seconds: number): Track {
  const frames = own.f0Hz.length
  const told = voicedRunsOf(contour, seconds)
  if (!told) return { ...own, f0Hz: bridged(framesOfPoints(contour, frames), own.voiced, contour.points[0].hz) }

  const f0Hz = contour.points.length > 0 ? framesOfPoints(contour, frames) : own.f0Hz.slice()
  const voiced = new Uint8Array(frames)
  for (const run of told.runs) {
    const [head, tail] = [run[0], run[run.length - 1]]
    const [first, pastLast] = frameSpan(head.time - told.step / 2, tail.time + told.step / 2, frames)
    const [firstInside, pastInside] = frameSpan(head.time, tail.time, frames)
    voiced.fill(1, first, pastLast)
    f0Hz.fill(head.hz, first, firstInside).fill(tail.hz, pastInside, pastLast)
  }
  const classes = own.classes.map((ownClass, frame) => {
    if (ownClass === IRREGULAR || voiced[frame] === own.voiced[frame]) return ownClass
    return voiced[frame] ? VOICED : UNVOICED
  })
  return { ...own, f0Hz: bridged(f0Hz, voiced, f0Hz[0]), voiced, classes, voicing: Float32Array.from(voiced) }
}
