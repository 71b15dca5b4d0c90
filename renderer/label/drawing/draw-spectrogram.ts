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
