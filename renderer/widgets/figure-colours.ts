import type { Colour } from '../../core/output/figures/figure.ts'
import type { Palette } from './palette.ts'

/** A figure's colours in the window's theme. They are those of Label's contours. */
export function figureColours(palette: Palette): Record<Colour, string> {
  const { contour, cursor, skeleton, generated, classes, mapped } = palette
  return { blue: contour, orange: cursor, green: skeleton, pink: generated, yellow: classes, purple: mapped }
}
