import type { Item } from '../../../core/methods/annotation/tier.ts'
import type { PitchScale } from '../../../core/methods/pitch/pitch-scale.ts'
import type { Contour } from '../signals.ts'
import { visibleIndices } from './draw-tier.ts'
import { xOf, type Surface } from './surface.ts'

/** With more tones than this in view, rings would hide the contour. */
const MOST_TONES = 80

/** A ring on the contour at each tone, so that its place can be judged at a glance. A draft's is hollow. */
export function drawTones(
  surface: Surface,
  tones: readonly Item[],
  { start, stepSeconds, f0Hz }: Contour,
  axis: PitchScale,
): void {
  const { context, height, palette } = surface
  const indices = visibleIndices(tones, surface)
  if (indices.length > MOST_TONES) return
  Object.assign(context, { strokeStyle: palette.text, lineWidth: 1.3 })
  context.setLineDash([])
  for (const index of indices) {
    const hz = f0Hz[Math.round((tones[index].start - start) / stepSeconds)]
    if (hz === undefined) continue
    context.beginPath()
    context.arc(xOf(surface, tones[index].start), (1 - axis.shareOf(hz)) * height, 3.8, 0, 2 * Math.PI)
    context.fillStyle = tones[index].draft ? palette.surface : palette.contour
    context.fill()
    context.stroke()
  }
}
