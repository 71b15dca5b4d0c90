import type { ContourSource } from '../../../core/features/voice/hearing/source-schema.ts'
import type { ContourStretch } from '../../../core/methods/pitch/landmarks.ts'
import type { Palette } from '../../widgets/palette.ts'

/** A contour to be drawn over the recorded one, with its entry in the legend. */
export interface ContourOverlay {
  label: string
  colour: keyof Palette
  /** Tells it from the others without colour. In pixels, as on a canvas. */
  dashes: number[]
  /** Covers the view at least. */
  line?: ContourStretch
  /** Where the core has the same contour, beyond the line too. Otherwise it is the line that is heard. */
  stored?: ContourSource
  /** Why there is no line. */
  note?: string
  hide(): void
}
