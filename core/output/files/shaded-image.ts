import type { LevelImage } from '../../audio/level-image.ts'
import type { Darkness } from '../../audio/spectrogram-look.ts'
import type { RecordingView } from '../figures/recording-figure.ts'
import { greyPng } from './grey-png.ts'

/** Short of black, so that the contours stand out in grey print too. */
const DARKEST = 0.85

/** A spectrogram or cepstrogram, as a figure has it behind its contours. */
export function shadedImage(
  { levels, columns, rows, ...place }: LevelImage,
  darkness: Darkness,
): NonNullable<RecordingView['image']> {
  const greyOf = Uint8Array.from({ length: 256 }, (_, level) => Math.round(255 * (1 - DARKEST * darkness(level))))
  const greys = levels.map((level) => greyOf[level])
  return { ...place, pngBase64: greyPng(greys, columns, rows).toString('base64') }
}
