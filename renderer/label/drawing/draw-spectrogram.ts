import type { Spectrogram } from '../signals.ts'
import { xOf, type Surface } from './surface.ts'

const RANGE_DB = 60
/** The strongest components of speech lie about this far under the recording's largest sample. */
const TOP_BELOW_PEAK_DB = 7

/** The levels as opacity, on a scale fixed for the recording so that scrolling does not change the shades. */
export function spectrogramMask({ levels, columns, rows, dbPerLevel }: Spectrogram, peak: number): OffscreenCanvas {
  const topDb = 20 * Math.log10(peak || 1) - TOP_BELOW_PEAK_DB
  const opacity = Uint8ClampedArray.from({ length: 256 }, (_, level) => {
    return 255 * Math.max(0, 1 + ((level - 255) * dbPerLevel - topDb) / RANGE_DB) ** 1.5
  })
  const image = new ImageData(columns, rows)
  const { data } = image
  for (let pixel = 0; pixel < levels.length; pixel++) data[4 * pixel + 3] = opacity[levels[pixel]]
  const mask = new OffscreenCanvas(columns, rows)
  mask.getContext('2d')?.putImageData(image, 0, 0)
  return mask
}

/** Must be drawn first, since it tints whatever is on the canvas. */
export function drawSpectrogram(surface: Surface, { start, end }: Spectrogram, mask: OffscreenCanvas): void {
  const { context, width, height, palette } = surface
  const left = xOf(surface, start)
  context.drawImage(mask, left, 0, xOf(surface, end) - left, height)
  context.globalCompositeOperation = 'source-in'
  context.fillStyle = palette.spectrum
  context.fillRect(0, 0, width, height)
  context.globalCompositeOperation = 'source-over'
}
