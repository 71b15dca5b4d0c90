/** The F0 stream of either voicing model, from the tracker's frames. */
import { drawNormal, seededRandom } from '../numerics/random.ts'
import type { Candidates } from '../pitch/candidates.ts'
import { bridged } from '../pitch/smooth-contour.ts'
import type { Contour, ModelRecording, TrainingSettings, UnvoicedSource } from './training.ts'

/** The standard deviation of log F0 drawn for unvoiced frames: some three times a speaker's own. */
const RANDOM_SD = 0.6

/** For each frame, its strongest candidate or the one nearest the interpolated contour; 0 where it has none. */
export function chooseCandidates(
  { f0Hz }: Candidates,
  recorded: Contour,
  source: Exclude<UnvoicedSource, 'random'>,
): Float32Array {
  const count = f0Hz.length / recorded.voiced.length
  return bridged(recorded.f0Hz, recorded.voiced, recorded.f0Hz[0]).map((wanted, frame) => {
    const ofFrame = f0Hz.subarray(frame * count, (frame + 1) * count)
    const distance = (hz: number): number => Math.abs(Math.log(hz / wanted))
    return source === 'best' ? ofFrame[0] : ofFrame.reduce((best, hz) => (distance(hz) < distance(best) ? hz : best))
  })
}

/**
 * Log F0 in every frame, moved from the speaker's mean to `meanLogF0`. Under MSD an unvoiced frame is NaN. Under GTD it
 * is its candidate or, without one, a draw from a wide Gaussian.
 */
export function staticLogF0(
  { recorded, candidateHz }: ModelRecording,
  { speakerMean, meanLogF0 }: { speakerMean: number; meanLogF0: number },
  { voicing, unvoiced, seed }: Pick<TrainingSettings, 'voicing' | 'unvoiced' | 'seed'>,
): Float32Array {
  const random = seededRandom(seed)
  const shifted = (hz: number, frame: number): number =>
    Math.log(hz) - speakerMean - (recorded.voiceShift?.[frame] ?? 0) + meanLogF0
  return recorded.f0Hz.map((hz, frame) => {
    if (recorded.voiced[frame]) return shifted(hz, frame)
    if (voicing === 'msd') return NaN
    const candidate = unvoiced === 'random' ? 0 : (candidateHz?.[frame] ?? 0)
    return candidate > 0 ? shifted(candidate, frame) : meanLogF0 + RANDOM_SD * drawNormal(random)
  })
}
