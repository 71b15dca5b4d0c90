import { DB_PER_LEVEL, type LevelImage } from '../../../core/audio/level-image.ts'
import { clamp } from '../time-span.ts'

const RANGE_DB = 60
/** The strongest components of speech lie about this far under the recording's largest sample. */
const TOP_BELOW_PEAK_DB = 7

/** How dark a level is drawn, from 0 to 1. */
export type Darkness = (level: number) => number

/** On a scale fixed for the recording, so that scrolling keeps the shades. */
export function spectrumDarkness(peak: number): Darkness {
  const topDb = 20 * Math.log10(peak || 1) - TOP_BELOW_PEAK_DB
  return (level) => clamp(1 + ((level - 255) * DB_PER_LEVEL - topDb) / RANGE_DB, 0, 1) ** 1.5
}

export const cepstrumDarkness: Darkness = (level) => level / 255

/** The pixel for each level, from `weak` to `strong`. */
export function shadesFor(darkness: Darkness, weak: string, strong: string): Uint32Array {
  const context = new OffscreenCanvas(256, 1).getContext('2d', { willReadFrequently: true })
  if (!context) return new Uint32Array(256)
  context.fillStyle = weak
  context.fillRect(0, 0, 256, 1)
  context.fillStyle = strong
  for (let level = 0; level < 256; level++) {
    context.globalAlpha = darkness(level)
    context.fillRect(level, 0, 1, 1)
  }
  return new Uint32Array(context.getImageData(0, 0, 256, 1).data.buffer)
}

/** One pixel for each level. The browser stretches the canvas, so scrolling and zooming need no drawing. */
export function paintSpectrogram(
  canvas: HTMLCanvasElement,
  { levels, columns, rows }: LevelImage,
  shades: Uint32Array,
): void {
  if (canvas.width !== columns || canvas.height !== rows) Object.assign(canvas, { width: columns, height: rows })
  const pixels = new Uint32Array(levels.length)
  for (let index = 0; index < pixels.length; index++) pixels[index] = shades[levels[index]]
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), columns, rows), 0, 0)
}
