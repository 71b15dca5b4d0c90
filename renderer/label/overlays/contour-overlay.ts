import type { ContourStretch } from '../../../core/pitch/landmarks.ts'
import type { Palette } from '../../widgets/palette.ts'

/** A contour to be drawn over the recorded one, with its entry in the legend. */
export interface ContourOverlay {
  label: string
  colour: keyof Palette
  /** Tells it from the others without colour. In pixels, as on a canvas. */
  dashes: number[]
  /** Covers the view at least. */
  line?: ContourStretch
  /** Why there is no line. */
  note?: string
  hide(): void
}
