import { LOWEST_DB } from './levels.ts'
import type { Contour } from './trace-contour.ts'
import { FRAME_CLASSES } from './track.ts'

/** A frame without voicing is silence when it is this far below the speech around it, */
const SILENCE_DEPTH_DB = 35
/** or this near the background, which is the level that the quietest share of the recording stays under. */
const BACKGROUND_MARGIN_DB = 4
const BACKGROUND_SHARE = 0.05
/** A recording with no pause has no background to measure, so nothing this near the speech counts as one. */
const LOUDEST_BACKGROUND_DB = -15

const VOICED = FRAME_CLASSES.indexOf('voiced')
const UNVOICED = FRAME_CLASSES.indexOf('unvoiced')
const SILENCE = FRAME_CLASSES.indexOf('silence')

/** Indices into FRAME_CLASSES: voiced, unvoiced or silence. */
export function classifyFrames({ intensityDb, speechDb }: Contour, voiced: Uint8Array): Uint8Array {
  const backgroundDb = intensityDb.toSorted()[Math.floor(BACKGROUND_SHARE * intensityDb.length)] + BACKGROUND_MARGIN_DB
  return voiced.map((isVoiced, frame) => {
    if (isVoiced) return VOICED
    const silenceDb = Math.max(
      LOWEST_DB,
      speechDb[frame] - SILENCE_DEPTH_DB,
      Math.min(backgroundDb, speechDb[frame] + LOUDEST_BACKGROUND_DB),
    )
    return intensityDb[frame] > silenceDb ? UNVOICED : SILENCE
  })
}
