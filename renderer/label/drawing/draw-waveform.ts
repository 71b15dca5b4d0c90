import type { Waveform } from '../signals.ts'
import { xOf, type Surface } from './surface.ts'

/** @param peak the amplitude that reaches the lane's edge */
export function drawWaveform(surface: Surface, { start, end, extremes }: Waveform, peak: number): void {
  const { context, height, palette } = surface
  const columns = extremes.length / 2
  const left = xOf(surface, start)
  const pitch = (xOf(surface, end) - left) / columns
  const y = (value: number): number => height / 2 - (value / (peak || 1)) * (height / 2 - 2)

  // Out along the maxima and back along the minima; the stroke keeps a line where the two coincide.
  context.beginPath()
  for (let column = 0; column < columns; column++)
    context.lineTo(left + (column + 0.5) * pitch, y(extremes[2 * column + 1]))
  for (let column = columns - 1; column >= 0; column--)
    context.lineTo(left + (column + 0.5) * pitch, y(extremes[2 * column]))
  context.fillStyle = context.strokeStyle = palette.wave
  context.lineWidth = 0.8
  context.lineJoin = 'bevel'
  context.fill()
  context.stroke()
}
