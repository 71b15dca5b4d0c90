import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { withAudio } from '../core/audio/audio-file.ts'
import { UserError } from '../core/errors.ts'
import { STEP_SECONDS, type Track } from '../core/methods/pitch/track.ts'
import { verbatim } from '../core/output/message.ts'

/** A recording with F0 from a laryngograph. */
export interface ReferenceRecording {
  samples: Float32Array
  sampleRate: number
  /** 0 Hz is unvoiced; doubtful frames are absent. */
  reference: [seconds: number, hertz: number][]
}

/** Reads each NAME.wav of a folder that has a NAME.ref, with one `seconds hertz` pair a line. */
export async function readReferenceFolder(folder: string): Promise<ReferenceRecording[]> {
  const recordings: ReferenceRecording[] = []
  for (const name of readdirSync(folder)
    .filter((file) => file.endsWith('.ref'))
    .sort()) {
    const lines = readFileSync(join(folder, name), 'utf8').trim().split('\n')
    const reference = lines.map((line) => line.trim().split(/\s+/).map(Number) as [number, number])
    await withAudio(join(folder, name.replace(/ref$/, 'wav')), 0, async (signal) => {
      recordings.push({ samples: await signal.read(0, signal.samples), sampleRate: signal.sampleRate, reference })
    })
  }
  if (recordings.length === 0) throw new UserError(verbatim(`${folder}: no .ref files`))
  return recordings
}

export interface Comparison {
  reference: ReferenceRecording['reference']
  track: Pick<Track, 'f0Hz' | 'voiced'>
}

/** Errors in per cent, except the last. A gross error is more than 20 % off. */
export interface Accuracy {
  frameError: number
  voicingError: number
  /** Over all frames that the reference calls voiced, whatever the track calls them. */
  contourGrossError: number
  fineErrorCents: number
}

export function scoreTracks(comparisons: Comparison[]): Accuracy {
  const count = { frames: 0, voiced: 0, wrongVoicing: 0, gross: 0, contourGross: 0, fine: 0, cents: 0 }
  for (const { reference, track } of comparisons) {
    for (const [seconds, hertz] of reference) {
      const frame = Math.min(track.f0Hz.length - 1, Math.round(seconds / STEP_SECONDS))
      const ratio = track.f0Hz[frame] / hertz
      const isGross = hertz > 0 && !(Math.abs(ratio - 1) <= 0.2)
      count.frames++
      if (hertz > 0) count.voiced++
      if (isGross) count.contourGross++
      if ((track.voiced[frame] === 1) !== hertz > 0) count.wrongVoicing++
      else if (isGross) count.gross++
      else if (hertz > 0) {
        count.fine++
        count.cents += Math.abs(1200 * Math.log2(ratio))
      }
    }
  }
  const rounded = (value: number): number => Number(value.toFixed(2))
  return {
    frameError: rounded((100 * (count.wrongVoicing + count.gross)) / count.frames),
    voicingError: rounded((100 * count.wrongVoicing) / count.frames),
    contourGrossError: rounded((100 * count.contourGross) / count.voiced),
    fineErrorCents: rounded(count.cents / count.fine),
  }
}
