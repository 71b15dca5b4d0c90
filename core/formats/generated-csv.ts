import type { Contour } from '../methods/hsmm/training.ts'
import type { ContextUnit } from '../methods/hsmm/units.ts'
import { FRAME_CLASSES, frameSpan } from '../methods/pitch/track.ts'
import { f0CsvBytes } from './f0-csv.ts'

/** A frame that the model leaves unvoiced is silence within a pause. */
export function generatedCsv(contour: Contour, units: ContextUnit[]): Uint8Array {
  const [voiced, unvoiced, silence] = (['voiced', 'unvoiced', 'silence'] as const).map((it) =>
    FRAME_CLASSES.indexOf(it),
  )
  const classes = new Uint8Array(contour.voiced.length).fill(unvoiced)
  for (const { kind, start, end } of units) {
    if (kind === 'pause')
      classes.fill(silence, ...frameSpan(start, end === units.at(-1)?.end ? Infinity : end, classes.length))
  }
  return f0CsvBytes({ ...contour, classes: classes.map((it, frame) => (contour.voiced[frame] ? voiced : it)) })
}
