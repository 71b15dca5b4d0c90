import type { Palette } from '../../widgets/palette.ts'
import { shareOf, type Span } from '../time-span.ts'

/** A cleared canvas, measured in CSS pixels, across which `span` runs. */
export interface Surface {
  context: CanvasRenderingContext2D
  width: number
  height: number
  palette: Palette
  span: Span
}

export function xOf({ span, width }: Pick<Surface, 'span' | 'width'>, time: number): number {
  return shareOf(span, time) * width
}
