import type { PitchScale } from '../../../../core/methods/pitch/pitch-scale.ts'
import { placesRound, pointAt, type Place } from '../../../../core/methods/skeleton/places.ts'
import type { Point, Skeleton } from '../../../../core/methods/skeleton/skeleton.ts'
import { xOf, type Surface } from '../../../editor/drawing/surface.ts'
import { clamp, lengthOf } from '../../../editor/time-span.ts'

const RADIUS = { least: 2.5, most: 6 }
/** Marks have their full size while this long a stretch is at least as wide as their radius. */
const CROWDING_SECONDS = 0.05

type Frame = Pick<Surface, 'span' | 'width' | 'height'>

/** A point beyond the axis is kept at the lane's edge, where it can still be taken hold of. */
export function pixelOf(frame: Frame, axis: PitchScale, { time, hz }: Point): [x: number, y: number] {
  const y = (1 - axis.shareOf(hz)) * frame.height
  return [xOf(frame, time), clamp(y, RADIUS.most, frame.height - RADIUS.most)]
}

/** Triangles, since rings are the tones'. A checked peak's points are squares. */
function markOf([x, y]: [number, number], radius: number, isPeak: boolean, isChecked: boolean): Path2D {
  const path = new Path2D()
  if (isChecked) path.rect(x - 0.8 * radius, y - 0.8 * radius, 1.6 * radius, 1.6 * radius)
  else {
    const tip = isPeak ? -radius : radius
    path.moveTo(x, y + tip)
    path.lineTo(x - radius, y - 0.7 * tip)
    path.lineTo(x + radius, y - 0.7 * tip)
    path.closePath()
  }
  return path
}

function drawRegister({ context, width, height, palette }: Surface, { register }: Skeleton, axis: PitchScale): void {
  context.fillStyle = palette.skeleton
  context.globalAlpha = 0.45
  for (const hz of [register.bottomHz, register.topHz])
    context.fillRect(0, Math.round((1 - axis.shareOf(hz)) * height), width, 1)
  context.globalAlpha = 1
}

/** A ring round the chosen point, and lines that show which valleys are its peak's. */
function drawChoice(surface: Surface, { peaks }: Skeleton, axis: PitchScale, chosen: Place): void {
  const { context, palette } = surface
  const peak = peaks[chosen.index]
  Object.assign(context, { strokeStyle: palette.text, lineWidth: 1 })
  context.beginPath()
  for (const point of [peak.rise, peak, peak.fall]) context.lineTo(...pixelOf(surface, axis, point))
  context.stroke()
  Object.assign(context, { strokeStyle: palette.cursor, lineWidth: 2 })
  context.beginPath()
  context.arc(...pixelOf(surface, axis, pointAt(peaks, chosen)), RADIUS.most + 4, 0, 2 * Math.PI)
  context.stroke()
}

/** Peaks are filled and valleys open, between lines at the edges of the register. */
export function drawSkeleton(surface: Surface, skeleton: Skeleton, axis: PitchScale, chosen: Place | undefined): void {
  const { context, palette, span, width } = surface
  const { peaks } = skeleton
  const radius = clamp((CROWDING_SECONDS * width) / lengthOf(span), RADIUS.least, RADIUS.most)
  drawRegister(surface, skeleton, axis)
  if (chosen) drawChoice(surface, skeleton, axis, chosen)
  context.lineJoin = 'round'
  // Of two valleys in one place, the checked one shows.
  const layerOf = ({ index, part }: Place): number => (part === 'peak' ? 2 : Number(peaks[index].checked ?? false))
  for (const place of placesRound(peaks, span.start, span.end).sort((a, b) => layerOf(a) - layerOf(b))) {
    const [isPeak, isChecked] = [place.part === 'peak', peaks[place.index].checked ?? false]
    const mark = markOf(pixelOf(surface, axis, pointAt(peaks, place)), radius, isPeak, isChecked)
    const colour = isChecked ? palette.text : palette.skeleton
    Object.assign(context, { strokeStyle: palette.surface, lineWidth: 3.5 }).stroke(mark)
    Object.assign(context, { fillStyle: isPeak ? colour : palette.surface }).fill(mark)
    Object.assign(context, { strokeStyle: colour, lineWidth: 1.5 }).stroke(mark)
  }
}
