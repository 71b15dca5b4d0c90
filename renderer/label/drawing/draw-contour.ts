import type { Contour } from '../signals.ts'
import type { PitchAxis } from './pitch-axis.ts'
import { xOf, type Surface } from './surface.ts'

/** Solid where voiced, and dotted where the contour only bridges a gap. A halo lifts it off the spectrogram. */
export function drawContour(surface: Surface, { start, stepSeconds, f0Hz, voiced }: Contour, axis: PitchAxis): void {
  const { context, height, palette } = surface
  const [bridges, voicing] = [new Path2D(), new Path2D()]
  const point = (frame: number): [number, number] => [
    xOf(surface, start + frame * stepSeconds),
    (1 - axis.shareOf(f0Hz[frame])) * height,
  ]
  for (let frame = 0; frame < f0Hz.length; frame++) {
    const [x, y] = point(frame)
    const continues = frame > 0 && voiced[frame - 1] === 1
    if (voiced[frame] && !continues) voicing.moveTo(x, y)
    if (voiced[frame]) voicing.lineTo(x, y)
    if (voiced[frame] && continues) bridges.moveTo(x, y)
    else bridges.lineTo(x, y)
  }

  const stroke = (path: Path2D, colour: string, width: number, dashes: number[] = []): void => {
    Object.assign(context, { strokeStyle: colour, lineWidth: width, lineCap: 'round', lineJoin: 'round' })
    context.setLineDash(dashes)
    context.stroke(path)
  }
  stroke(bridges, palette.contour, 1, [1, 4])
  stroke(voicing, palette.surface, 5)
  stroke(voicing, palette.contour, 2.4)
}
