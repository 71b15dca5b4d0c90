import { computed, type ComputedRef } from 'vue'
import { useClassOverlay, useMappedOverlay } from '../../features/classes/editor/class-overlays.ts'
import { useGeneratedOverlay } from '../../features/models/editor/generated-overlay.ts'
import { useRecoveredOverlay } from '../../features/skeleton/editor/recovered-overlay.ts'
import type { ContourOverlay } from './contour-overlay.ts'

/** Each is a store whose `overlay` is undefined, and which does no work, while it is switched off. */
const SOURCES: (() => { overlay: ContourOverlay | undefined })[] = [
  useClassOverlay,
  useMappedOverlay,
  useGeneratedOverlay,
  useRecoveredOverlay,
]

/** The overlays that are switched on, the topmost last. */
export function useOverlays(): ComputedRef<ContourOverlay[]> {
  const sources = SOURCES.map((use) => use())
  return computed(() => sources.flatMap(({ overlay }) => overlay ?? []))
}
