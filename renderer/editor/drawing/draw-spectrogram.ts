import type { LevelImage } from '../../../core/audio/level-image.ts'
import type { Darkness } from '../../../core/audio/spectrogram-look.ts'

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

/** Each canvas keeps its pixels, since fresh memory for every scroll step costs more than filling it. */
const images = new WeakMap<HTMLCanvasElement, ImageData>()

/** One pixel for each level. The browser stretches the canvas, so scrolling and zooming need no drawing. */
export function paintSpectrogram(
  canvas: HTMLCanvasElement,
  { levels, columns, rows }: LevelImage,
  shades: Uint32Array,
): void {
  let image = images.get(canvas)
  if (image?.width !== columns || image.height !== rows) {
    Object.assign(canvas, { width: columns, height: rows })
    images.set(canvas, (image = new ImageData(columns, rows)))
  }
  const pixels = new Uint32Array(image.data.buffer)
  for (let index = 0; index < pixels.length; index++) pixels[index] = shades[levels[index]]
  canvas.getContext('2d')?.putImageData(image, 0, 0)
}
