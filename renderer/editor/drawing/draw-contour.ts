import type { ContourStretch } from '../../../core/methods/pitch/landmarks.ts'
import type { PitchScale } from '../../../core/methods/pitch/pitch-scale.ts'
import type { Contour } from '../signals.ts'
import { xOf, type Surface } from './surface.ts'

/** The span of the intensity line's axis. */
const INTENSITY_DB = { low: -80, high: 0 }
const BRIDGE_DASHES = [1, 4]

function stroke({ context }: Surface, path: Path2D, colour: string, width: number, dashes: number[] = []): void {
  Object.assign(context, { strokeStyle: colour, lineWidth: width, lineCap: 'round', lineJoin: 'round' })
  context.setLineDash(dashes)
  context.stroke(path)
}

/** The runs of frames that pass `test`, as lines at the given heights. */
function pathOf(
  surface: Surface,
  contour: ContourStretch,
  shareAt: (frame: number) => number,
  test: (frame: number) => unknown,
): Path2D {
  const path = new Path2D()
  let isRunning = false
  for (let frame = 0; frame < contour.f0Hz.length; frame++) {
    const wasRunning = isRunning
    isRunning = Boolean(test(frame))
    if (!isRunning) continue
    const [x, y] = [xOf(surface, contour.start + frame * contour.stepSeconds), (1 - shareAt(frame)) * surface.height]
    if (!wasRunning) path.moveTo(x, y)
    path.lineTo(x, y)
  }
  return path
}

/** Whether a frame is unvoiced, or joins an unvoiced one to a voiced run. */
function bridges(voiced: Uint8Array, frame: number): boolean {
  return !voiced[frame - 1] || !voiced[frame] || !voiced[frame + 1]
}

/**
 * Solid where voiced, and dotted where the contour only bridges a gap. A halo lifts it off the spectrogram.
 * A person's corrections have another colour, and a bar under them.
 */
export function drawContour(surface: Surface, contour: Contour, axis: PitchScale): void {
  const { f0Hz, voiced, corrected } = contour
  const { palette } = surface
  const line = (test: (frame: number) => unknown): Path2D =>
    pathOf(surface, contour, (frame) => axis.shareOf(f0Hz[frame]), test)
  const voicing = line((frame) => voiced[frame])
  stroke(
    surface,
    line((frame) => bridges(voiced, frame)),
    palette.contour,
    1.2,
    BRIDGE_DASHES,
  )
  stroke(surface, voicing, palette.surface, 5)
  stroke(surface, voicing, palette.contour, 2.4)
  if (!corrected.includes(1)) return
  stroke(
    surface,
    line((frame) => voiced[frame] && corrected[frame]),
    palette.cursor,
    2.6,
  )
  stroke(
    surface,
    pathOf(
      surface,
      contour,
      () => 0,
      (frame) => corrected[frame],
    ),
    palette.cursor,
    6,
  )
}

/** Dashed where voiced, and finely dotted elsewhere. The line may reach far beyond the view. */
export function drawOverlay(
  surface: Surface,
  line: ContourStretch,
  axis: PitchScale,
  colour: string,
  dashes: number[],
  width = 2.2,
): void {
  const { start, stepSeconds, f0Hz, voiced } = line
  const [first, last] = [surface.span.start, surface.span.end].map((time) => (time - start) / stepSeconds)
  const part = (test: (frame: number) => unknown): Path2D =>
    pathOf(
      surface,
      line,
      (frame) => axis.shareOf(f0Hz[frame]),
      (frame) => frame > first - 1 && frame < last + 1 && test(frame),
    )
  const voicing = part((frame) => voiced[frame])
  stroke(
    surface,
    part((frame) => bridges(voiced, frame)),
    colour,
    1.2,
    BRIDGE_DASHES,
  )
  stroke(surface, voicing, surface.palette.surface, width + 1.8, dashes)
  stroke(surface, voicing, colour, width, dashes)
}

export function drawStroke(surface: Surface, points: { time: number; hz: number }[], axis: PitchScale): void {
  const path = new Path2D()
  for (const { time, hz } of points) path.lineTo(xOf(surface, time), (1 - axis.shareOf(hz)) * surface.height)
  stroke(surface, path, surface.palette.cursor, 2)
}

export function intensityShare(decibels: number): number {
  return (decibels - INTENSITY_DB.low) / (INTENSITY_DB.high - INTENSITY_DB.low)
}

export function drawIntensity(surface: Surface, contour: Contour): void {
  const path = pathOf(
    surface,
    contour,
    (frame) => intensityShare(contour.intensityDb[frame]),
    () => true,
  )
  stroke(surface, path, surface.palette.surface, 3.5)
  stroke(surface, path, surface.palette.contour, 1.5)
}
