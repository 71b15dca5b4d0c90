/** How the window and figures show an image of levels. */
import { DB_PER_LEVEL } from './level-image.ts'

/** The longest stretch for which one is made. */
export const SPECTROGRAM_SECONDS = 60
export const BANDS = {
  wide: { rows: 256, ceilingHz: 5000, windowSeconds: 0.005 },
  narrow: { rows: 400, ceilingHz: 2500, windowSeconds: 0.03 },
}

const RANGE_DB = 60
/** The strongest components of speech lie about this far under the recording's largest sample. */
const TOP_BELOW_PEAK_DB = 7

/** How dark a level is drawn, from 0 to 1. */
export type Darkness = (level: number) => number

/** On a scale fixed for the recording, so that scrolling keeps the shades. */
export function spectrumDarkness(peak: number): Darkness {
  const topDb = 20 * Math.log10(peak || 1) - TOP_BELOW_PEAK_DB
  return (level) => Math.min(1, Math.max(0, 1 + ((level - 255) * DB_PER_LEVEL - topDb) / RANGE_DB)) ** 1.5
}

export const cepstrumDarkness: Darkness = (level) => level / 255
