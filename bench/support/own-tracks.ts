import { readFileSync } from 'node:fs'
import type { Signal } from '../../core/audio/signal.ts'
import type { Contour } from '../../core/methods/hsmm/training.ts'
import { estimateRange, surveyPitch } from '../../core/methods/pitch/speaker-range.ts'
import { trackPitch } from '../../core/methods/pitch/track-pitch.ts'
import type { Track } from '../../core/methods/pitch/track.ts'

/** In a range estimated from this recording alone. */
export async function trackAlone(signal: Signal): Promise<Track> {
  return trackPitch(signal, estimateRange([await surveyPitch(signal)]))
}

/** Reads a `.f0.csv` file that the command wrote, by its documented columns and not by the program's own reader. */
export function readContourCsv(path: string): Contour {
  const lines = readFileSync(path, 'utf8').trim().split('\n')
  const rows = lines.slice(1).map((line) => line.split(',').map(Number))
  return { f0Hz: Float32Array.from(rows, (row) => row[1]), voiced: Uint8Array.from(rows, (row) => row[2]) }
}
