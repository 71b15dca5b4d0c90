import { encodeWav } from '../../../audio/encode-wav.ts'
import { writeOutput } from '../../../output/files/write-output.ts'
import type { Sound } from '../tasks/sounds.ts'

/**
 * 16-bit WAV. Periods that overlap can pass full scale, and then the whole sound is turned down, in place.
 * @returns false if another file is in the way
 */
export function writeSound(path: string, { samples, sampleRate }: Sound): Promise<boolean> {
  let peak = 0
  for (let at = 0; at < samples.length; at++) peak = Math.max(peak, Math.abs(samples[at]))
  if (peak > 1) for (let at = 0; at < samples.length; at++) samples[at] /= peak
  return writeOutput(path, encodeWav(samples, sampleRate))
}
