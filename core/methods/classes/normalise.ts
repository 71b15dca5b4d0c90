import { mean, sum } from '../numerics/statistics.ts'
import type { Normalisation, Unit } from './inventory.ts'

interface SpeakerContour {
  cents: Float32Array
  speaker: number | string
}

/** Takes the speaker's or the unit's own mean out of each contour. Intervals keep their size in cents. */
export function normaliseUnits(
  contours: SpeakerContour[],
  normalisation: Exclude<Normalisation, 'declination'>,
): Unit[] {
  switch (normalisation) {
    case 'none':
      return contours.map(({ cents }) => ({ cents, offsetCents: 0 }))
    case 'unit':
      return contours.map(({ cents }) => lowered(cents, mean(cents)))
    case 'speaker': {
      const means = speakerMeansCents(contours)
      return contours.map(({ cents, speaker }) => lowered(cents, means[speaker]))
    }
  }
}

export function lowered(cents: Float32Array, offsetCents: number): Unit {
  return { cents: cents.map((value) => value - offsetCents), offsetCents }
}

/** The mean over all frames of each speaker's contours. */
function speakerMeansCents(contours: SpeakerContour[]): Record<number | string, number> {
  return Object.fromEntries(
    [...Map.groupBy(contours, ({ speaker }) => speaker)].map(([speaker, own]) => [
      speaker,
      sum(own.map(({ cents }) => sum(cents))) / sum(own.map(({ cents }) => cents.length)),
    ]),
  )
}
