/**
 * A recording with another F0. Voiced frames are retuned by PSOLA. In mixed frames only the low band is, since repeated
 * noise would buzz. Creak and unvoiced frames are retuned only where they carry on a voiced run's periods.
 */
import { signalOf, type Signal } from '../../../audio/signal.ts'
import { sincWeights } from '../../../audio/sinc.ts'
import { ANALYSIS_RATE, analysisSignal, HOP_SAMPLES } from '../../pitch/analysis-signal.ts'
import { fundamentalWave } from '../../pitch/fundamental-wave.ts'
import { frameSpan, IRREGULAR, MIXED, STEP_SECONDS, type Track } from '../../pitch/track.ts'
import { valueAt } from './contour-at.ts'
import { overlapAdd } from './overlap-add.ts'
import { withPeriodicEdges } from './periodic-edges.ts'
import { pitchMarks } from './pitch-marks.ts'

const [LOWEST_HZ, HIGHEST_HZ] = [20, 2000]
/** A period or two of weak voicing often lies just outside the frames that are called voiced. */
const EDGE_FRAMES = 2
const MARGIN_SECONDS = 0.1
/** Above this, a mixed frame is taken to be noise. */
const MIXED_SPLIT_HZ = 2000
/** About two cents, which is more than a contour loses in a text file. */
const UNCHANGED = 0.001

export type PsolaTrack = Omit<Track, 'intensityDb'>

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
  const half = Math.ceil(rate / 500)
  const lowPass = sincWeights(2 * half + 1, half, MIXED_SPLIT_HZ / rate)
  const change = output.map((value, at) => value - original[at])
  for (let at = half; at < output.length - half; at++) {
    const share = mixedAt(at)
    if (share === 0) continue
    let low = 0
    for (let tap = 0; tap < lowPass.length; tap++) low += lowPass[tap] * change[at - half + tap]
    output[at] -= share * (change[at] - low)
  }
}

/** `targetHz` has a value for each frame of the track. One that is not above zero leaves the frame as it is. */
export async function psola(
  signal: Signal,
  track: PsolaTrack,
  targetHz: Float32Array,
  { start, end } = { start: 0, end: signal.samples / signal.sampleRate },
): Promise<Float32Array> {
  const rate = signal.sampleRate
  const [first, pastLast] = frameSpan(start - MARGIN_SECONDS, end + MARGIN_SECONDS, track.f0Hz.length)
  const [wantedFrom, wantedTo] = [start, end].map((seconds) => Math.round(seconds * rate))
  const origin = Math.min(wantedFrom, Math.floor(first * STEP_SECONDS * rate))
  const original = await signal.read(origin, wantedTo + Math.ceil(MARGIN_SECONDS * rate) - origin)
  const output = original.slice()

  // Marks are found at the analysis rate, and frames are counted from `first`.
  const analysis = analysisSignal(signal, 0)
  const trackedHz = track.f0Hz.subarray(first, pastLast)
  const frameAt = (at: number): number => (origin + at) / rate / STEP_SECONDS - first
  const wantedHz = trackedHz.map((own, frame) => {
    const hz = targetHz[first + frame]
    return hz > 0 ? Math.min(HIGHEST_HZ, Math.max(LOWEST_HZ, hz)) : own
  })
  const changes = wantedHz.map((hz, frame) => Math.abs(hz / trackedHz[frame] - 1))
  const retuning = {
    periodAt: (at: number) => rate / valueAt(wantedHz, frameAt(at)),
    isUnchangedAt: (at: number) => valueAt(changes, frameAt(at)) < UNCHANGED,
  }

  const samples = await analysis.read(first * HOP_SAMPLES, trackedHz.length * HOP_SAMPLES)
  const classes = track.classes.subarray(first, pastLast)
  const isCreak = (frame: number): boolean => classes[frame] === IRREGULAR
  const isVoiced = track.voiced.subarray(first, pastLast).map((voiced, frame) => (isCreak(frame) ? 0 : voiced))
  // Only a correction or an imported track is certain of a frame's voicing, and that is not to be overruled.
  const isOpen = (frame: number): boolean =>
    changes[frame] >= UNCHANGED && !Number.isInteger(track.voicing[first + frame])
  const { ownHz, isPeriodic } = withPeriodicEdges({ samples, trackedHz, isVoiced, isCreak, isOpen })
  const sound = {
    samples,
    wave: await fundamentalWave(signalOf(samples, ANALYSIS_RATE), ownHz, 0, ownHz.length),
    periodAt: (at: number) => ANALYSIS_RATE / valueAt(ownHz, at / HOP_SAMPLES),
  }

  for (const run of retunedRuns(isPeriodic)) {
    const [from, to] = run.map((frame) => Math.min(sound.wave.length, Math.max(0, (frame - 0.5) * HOP_SAMPLES)))
    const marks = pitchMarks(sound, from, to).map((at) => (first * STEP_SECONDS + at / ANALYSIS_RATE) * rate - origin)
    if (marks.length >= 2) overlapAdd(original, marks, retuning, output)
  }
  // Voice that fades into a fricative has noise above it too.
  const isMixed = classes.map((index, frame) =>
    Number(index === MIXED || (isPeriodic[frame] > isVoiced[frame] && !isCreak(frame))),
  )
  if (rate > 2 * MIXED_SPLIT_HZ && isMixed.includes(1))
    restoreNoise(output, original, rate, (at) => valueAt(isMixed, frameAt(at)))
  return output.slice(wantedFrom - origin, wantedTo - origin)
}
