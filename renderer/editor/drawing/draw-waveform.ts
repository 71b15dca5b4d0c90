import type { Waveform } from '../signals.ts'
import { xOf, type Surface } from './surface.ts'

/** @param peak the amplitude that reaches the lane's edge */
export function drawWaveform(surface: Surface, { start, end, extremes }: Waveform, peak: number): void {
  const { context, height, palette } = surface
  const columns = extremes.length / 2
  const left = xOf(surface, start)
  const pitch = (xOf(surface, end) - left) / columns
  const y = (value: number): number => height / 2 - (value / (peak || 1)) * (height / 2 - 2)

  context.fillStyle = context.strokeStyle = palette.wave
  // Where each column is one sample, they are joined by a line.
  if (pitch > 1.5 && extremes.every((value, index) => index % 2 === 0 || value === extremes[index - 1])) {
    context.beginPath()
    for (let column = 0; column < columns; column++)
      context.lineTo(left + (column + 0.5) * pitch, y(extremes[2 * column]))
    return context.stroke()
  }
  // Bars are much quicker to paint than an outline. Each reaches to the one before, so that the line is unbroken.
  for (let column = 0; column < columns; column++) {
    const previous = Math.max(0, 2 * column - 2)
    const top = y(Math.max(extremes[2 * column + 1], extremes[previous]))
    const bottom = y(Math.min(extremes[2 * column], extremes[previous + 1]))
    context.fillRect(left + column * pitch, top - 0.5, 1.5 * pitch, bottom - top + 1)
  }
}
