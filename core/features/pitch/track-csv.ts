import { f0CsvBytes } from '../../formats/f0-csv.ts'
import type { Track } from '../../methods/pitch/track.ts'

export interface TrackCsv {
  bytes: Uint8Array
  /** Whether any frame is. */
  voiced: boolean
}

export function trackAsCsv(track: Track): TrackCsv {
  return { bytes: f0CsvBytes(track), voiced: track.voiced.includes(1) }
}
