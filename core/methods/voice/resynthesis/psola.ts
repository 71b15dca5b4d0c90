/**
 * A recording with another F0 and other durations. Voiced frames are retuned by PSOLA. In mixed frames only the low band is, since repeated
 * noise would buzz. Creak and unvoiced frames are retuned only where they carry on a voiced run's periods.
 */
import { signalOf, type Signal } from '../../../audio/signal.ts'
import { sincWeights } from '../../../audio/sinc.ts'
import { convolve } from '../../kernels/polyphase.ts'
import { ANALYSIS_RATE, analysisSignal, HOP_SAMPLES } from '../../pitch/analysis-signal.ts'
import { fundamentalWave } from '../../pitch/fundamental-wave.ts'
import { frameSpan, IRREGULAR, MIXED, STEP_SECONDS, type Track } from '../../pitch/track.ts'
import { valueAt } from './contour-at.ts'
import { isInTune, overlapAdd, type Retuning } from './overlap-add.ts'
import { withPeriodicEdges } from './periodic-edges.ts'
import { pitchMarks } from './pitch-marks.ts'
import { inverseMap, mapTime, type TimeMap } from './time-map.ts'
import { wsola } from './wsola.ts'

export const [LOWEST_HZ, HIGHEST_HZ] = [20, 2000]
/** A period or two of weak voicing often lies just outside the frames that are called voiced. */
const EDGE_FRAMES = 2
const MARGIN_SECONDS = 0.1
/** Above this, a mixed frame is taken to be noise. */
const MIXED_SPLIT_HZ = 2000
/** About two cents, which is more than a contour loses in a text file. */
const UNCHANGED = 0.001

export type PsolaTrack = Omit<Track, 'intensityDb'>

type Span = Record<'start' | 'end', number>
type Frames = [first: number, pastLast: number]

function retunedRuns(isRetuned: Uint8Array): Frames[] {
  const runs: Frames[] = []
  for (let frame = 0; frame < isRetuned.length; frame++) {
    if (!isRetuned[frame]) continue
    const last = runs.at(-1)
    if (last && frame - EDGE_FRAMES <= last[1] + 1) last[1] = frame + 1 + EDGE_FRAMES
    else runs.push([frame - EDGE_FRAMES, frame + 1 + EDGE_FRAMES])
  }
  return runs
}

/** Puts the original's high band back, by the share that `mixedAt` gives. */
function restoreNoise(
  output: Float32Array,
  original: Float32Array,
  rate: number,
  mixedAt: (at: number) => number,
): void {
  const half = Math.ceil(rate / 500) | 0
  const change = output.slice()
  for (let at = 0; at < change.length; at++) change[at] -= original[at]
  const low = convolve(change, sincWeights(2 * half + 1, half, MIXED_SPLIT_HZ / rate))
  // Most frames are not mixed, and one that is lasts far longer than this millisecond.
  const leap = half >> 1
  for (let at = half; at < output.length - half; at++) {
    const share = mixedAt(at)
    if (share > 0) output[at] -= share * (change[at] - low[at])
    else if (mixedAt(at + leap) === 0) at += leap
  }
}

/** A span with its margins. Positions are in samples from `origin`. */
interface MarkedSpan {
  original: Float32Array
  rate: number
  origin: number
  /** The positions of the span itself. */
  bounds: number[]
  /** The pitch marks of each voiced run. */
  runs: number[][]
  isNoise(position: number): boolean
  /** From 0 to 1: how far the high band is noise. Undefined if it is so nowhere. */
  mixedAt?: (position: number) => number
}

/** @param isChanged whether a frame of the track is to get another F0 */
async function markSpan(
  signal: Signal,
  track: PsolaTrack,
  { start, end }: Span,
  isChanged: (frame: number) => boolean,
): Promise<MarkedSpan> {
  const rate = signal.sampleRate
  const [first, pastLast] = frameSpan(start - MARGIN_SECONDS, end + MARGIN_SECONDS, track.f0Hz.length)
  const [wantedFrom, wantedTo] = [start, end].map((seconds) => Math.round(seconds * rate))
  const origin = Math.min(wantedFrom, Math.floor(first * STEP_SECONDS * rate))
  const original = await signal.read(origin, wantedTo + Math.ceil(MARGIN_SECONDS * rate) - origin)

  // Marks are found at the analysis rate, and frames are counted from `first`.
  const trackedHz = track.f0Hz.subarray(first, pastLast)
  const samples = await analysisSignal(signal, 0).read(first * HOP_SAMPLES, trackedHz.length * HOP_SAMPLES)
  const classes = track.classes.subarray(first, pastLast)
  const isCreak = (frame: number): boolean => classes[frame] === IRREGULAR
  const isVoiced = track.voiced.subarray(first, pastLast).map((voiced, frame) => (isCreak(frame) ? 0 : voiced))
  // Only a correction or an imported track is certain of a frame's voicing, and that is not to be overruled.
  const isOpen = (frame: number): boolean => isChanged(first + frame) && !Number.isInteger(track.voicing[first + frame])
  const { ownHz, isPeriodic } = withPeriodicEdges({ samples, trackedHz, isVoiced, isCreak, isOpen })
  const sound = {
    samples,
    wave: await fundamentalWave(signalOf(samples, ANALYSIS_RATE), ownHz, 0, ownHz.length),
    periodAt: (at: number) => ANALYSIS_RATE / valueAt(ownHz, at / HOP_SAMPLES),
  }
  const runs = retunedRuns(isPeriodic).map((run) => {
    const [from, to] = run.map((frame) => Math.min(sound.wave.length, Math.max(0, (frame - 0.5) * HOP_SAMPLES)))
    return pitchMarks(sound, from, to).map((at) => (first * STEP_SECONDS + at / ANALYSIS_RATE) * rate - origin)
  })
  // Voice that fades into a fricative has noise above it too.
  const isMixed = classes.map((index, frame) =>
    Number(index === MIXED || (isPeriodic[frame] > isVoiced[frame] && !isCreak(frame))),
  )
  const frameAt = (at: number): number => (origin + at) / rate / STEP_SECONDS - first
  const hasNoise = rate > 2 * MIXED_SPLIT_HZ && isMixed.includes(1)
  return {
    ...{ original, rate, origin, bounds: [wantedFrom - origin, wantedTo - origin] },
    runs: runs.filter((marks) => marks.length >= 2),
    isNoise: (at) => !isPeriodic[Math.round(frameAt(at))] && !isCreak(Math.round(frameAt(at))),
    mixedAt: hasNoise ? (at) => valueAt(isMixed, frameAt(at)) : undefined,
  }
}

/** @param map in positions, if durations change */
function synthesise(
  { original, rate, bounds, runs, isNoise, mixedAt }: MarkedSpan,
  retuning: Omit<Retuning, 'placeOf'>,
  map: TimeMap = { from: [], to: [] },
): Float32Array {
  const retimed = map.from.some((at, knot) => at !== map.to[knot]) ? wsola(original, rate, map, isNoise) : original
  const output = retimed.slice()
  const [placeOf, back] = [(at: number) => mapTime(map, at), inverseMap(map)]
  for (const marks of runs) overlapAdd(original, marks, { ...retuning, placeOf }, output)
  if (mixedAt) restoreNoise(output, retimed, rate, (at) => mixedAt(mapTime(back, at)))
  return output.slice(...bounds.map(placeOf))
}

const held = (hz: number): number => Math.min(HIGHEST_HZ, Math.max(LOWEST_HZ, hz))

/** `targetHz` has a value for each frame of the track. One that is not above zero leaves the frame as it is. */
export async function psola(
  signal: Signal,
  track: PsolaTrack,
  targetHz: Float32Array,
  span = { start: 0, end: signal.samples / signal.sampleRate },
): Promise<Float32Array> {
  const wantedHz = track.f0Hz.map((own, frame) => (targetHz[frame] > 0 ? held(targetHz[frame]) : own))
  const changes = wantedHz.map((hz, frame) => Math.abs(hz / track.f0Hz[frame] - 1))
  const marked = await markSpan(signal, track, span, (frame) => changes[frame] >= UNCHANGED)
  const frameAt = (at: number): number => (marked.origin + at) / marked.rate / STEP_SECONDS
  const periodAt = (at: number): number => marked.rate / valueAt(wantedHz, frameAt(at))
  // A drawn contour is the tracked one too, so the marks have a say in whether anything is to change.
  const isKept = (marks: number[], mark: number): boolean =>
    valueAt(changes, frameAt(marks[mark])) < UNCHANGED && isInTune(marks, mark, periodAt)
  return synthesise(marked, { periodAt, isKept })
}

/** One way for a part of a recording to sound. */
export interface Variant {
  /** In seconds, from the recording's times to the variant's. It changes only the part. */
  times: TimeMap
  /** At one of the variant's times. */
  hzAt(seconds: number): number
}

/**
 * For variants of `span` that differ in `part`. They share their pitch marks, and the part is made afresh even where a variant
 * equals the recording, so that none stands out as the natural one. Voiced runs that lie outside it stay as recorded.
 */
export async function psolaVariants(
  signal: Signal,
  track: PsolaTrack,
  { span, part }: { span: Span; part: Span },
): Promise<(variant: Variant) => Float32Array> {
  const [first, pastLast] = frameSpan(part.start, part.end, track.f0Hz.length)
  const marked = await markSpan(signal, track, span, (frame) => frame >= first && frame < pastLast)
  const positionOf = (seconds: number): number => Math.round(seconds * marked.rate) - marked.origin
  const [from, to] = [part.start, part.end].map(positionOf)
  const runs = marked.runs.filter((marks) => marks[0] < to && marks[marks.length - 1] > from)
  return ({ times, hzAt }) => {
    const map = { from: times.from.map(positionOf), to: times.to.map(positionOf) }
    const periodAt = (at: number): number => marked.rate / held(hzAt((marked.origin + at) / marked.rate))
    const isKept = (places: number[], mark: number): boolean =>
      places[mark + 1] < from || places[mark] > mapTime(map, to)
    return synthesise({ ...marked, runs }, { periodAt, isKept }, map)
  }
}
