import { defineStore } from 'pinia'
import { computed } from 'vue'
import type { ContourStretch } from '../../../../core/methods/pitch/landmarks.ts'
import { STEP_SECONDS } from '../../../../core/methods/pitch/track.ts'
import { errorSums, meanError } from '../../../../core/methods/skeleton/contour-error.ts'
import { peakRange } from '../../../../core/methods/skeleton/places.ts'
import { recoveredContour } from '../../../../core/methods/skeleton/valleys.ts'
import { t } from '../../../i18n/index.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import { contourOf } from '../../../editor/editing/landmarks.ts'
import type { ContourOverlay } from '../../../editor/overlays/contour-overlay.ts'
import { useRecording } from '../../../editor/recording.ts'
import { useViewport } from '../../../editor/viewport.ts'
import { useShownSkeleton } from './shown-skeleton.ts'
import { useSkeleton } from './skeleton.ts'

/** Sparse, since it lies right on the recorded contour, which must show through. */
const DASHES = [3, 8]

/** The contour that the peaks and valleys give as they are drawn, and its error, both for the view alone. */
export const useRecoveredOverlay = defineStore('recovered-overlay', () => {
  const recording = useRecording()
  const viewport = useViewport()
  const shown = useShownSkeleton()
  const skeleton = useSkeleton()

  // The contour on the screen may be thinned, and the error must count every frame.
  const { loaded } = useLoaded(
    () =>
      skeleton.stored && skeleton.isInReach
        ? { id: recording.current?.id, version: recording.current?.trackVersion, span: viewport.span }
        : undefined,
    async ({ id, span }) => ({ id, contour: await contourOf(span) }),
  )
  const recorded = computed(() => (loaded.value?.id === recording.current?.id ? loaded.value?.contour : undefined))

  const line = computed((): ContourStretch | undefined => {
    if (!recorded.value || !skeleton.drawn?.peaks.length || !skeleton.isInReach) return undefined
    const { start, stepSeconds, voiced } = recorded.value
    const { register, peaks } = skeleton.drawn
    const near = peaks.slice(...peakRange(peaks, start, start + voiced.length * stepSeconds))
    const f0Hz = recoveredContour({ register, peaks: near }, voiced.length, Math.round(start / STEP_SECONDS))
    return { start, stepSeconds, voiced, f0Hz }
  })
  const error = computed(() => recorded.value && line.value && meanError([errorSums(recorded.value, line.value.f0Hz)]))

  const overlay = computed(
    (): ContourOverlay | undefined =>
      skeleton.stored && {
        label: t('label.skeleton.recovered'),
        colour: 'skeleton',
        dashes: DASHES,
        line: line.value,
        hide: () => (shown.isShown = false),
      },
  )

  return { overlay, error }
})
