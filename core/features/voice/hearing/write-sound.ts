import { createReadStream } from 'node:fs'
import { appendFile, mkdir } from 'node:fs/promises'
import { dirname } from 'node:path'
import { encodeWav, wavHeader, wavSamples } from '../../../audio/encode-wav.ts'
import { concerning } from '../../../errors.ts'
import { withUnfinished } from '../../../output/files/unfinished.ts'
import { streamOutput, writeOutput } from '../../../output/files/write-output.ts'
import type { Job } from '../../../runtime/job-board.ts'
import type { Sound } from '../tasks/sounds.ts'
import { joinedPieces, type PiecedSound } from './sound-pieces.ts'

const BLOCK_BYTES = 1 << 20

export function peakOf(samples: Float32Array): number {
  let peak = 0
  for (let at = 0; at < samples.length; at++) peak = Math.max(peak, Math.abs(samples[at]))
  return peak
}

/** Periods that overlap can pass full scale, and then the whole sound is turned down, in place. */
function turnedDown(samples: Float32Array, peak: number): Float32Array {
  if (peak > 1) for (let at = 0; at < samples.length; at++) samples[at] /= peak
  return samples
}

/**
 * 16-bit WAV.
 * @returns false if another file is in the way
 */
export function writeSound(path: string, { samples, sampleRate }: Sound): Promise<boolean> {
  return writeOutput(path, encodeWav(turnedDown(samples, peakOf(samples)), sampleRate))
}

/** As `writeSound`. The peak is known only at the end, so until then the samples wait in a file beside the result. */
export async function writePiecedSound(
  path: string,
  sound: PiecedSound,
  job: Job,
  onProgress: (fraction: number) => void,
): Promise<boolean> {
  if (sound.joints.length === 0) return writeSound(path, await sound.render({ start: 0, end: sound.seconds }))
  await concerning(path, () => mkdir(dirname(path), { recursive: true }))
  return withUnfinished(dirname(path), async (waiting) => {
    let [count, peak, header]: [number, number, Uint8Array] = [0, 0, new Uint8Array()]
    for await (const { samples, sampleRate } of joinedPieces(sound)) {
      count += samples.length
      peak = Math.max(peak, peakOf(samples))
      await concerning(path, () => {
        header = wavHeader(count, sampleRate)
        return appendFile(waiting, samples)
      })
      onProgress(count / sampleRate / sound.seconds)
      await job.yieldOrCancel()
    }
    async function* blocks(): AsyncGenerator<Uint8Array> {
      yield header
      for await (const block of createReadStream(waiting, { highWaterMark: BLOCK_BYTES }) as AsyncIterable<Buffer>) {
        await job.yieldOrCancel()
        yield wavSamples(turnedDown(new Float32Array(block.buffer, block.byteOffset, block.length / 4), peak))
      }
    }
    return streamOutput(path, blocks())
  })
}
