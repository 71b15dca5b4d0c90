import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { t } from '../../i18n/index.ts'
import type { Audible } from '../../features/voice/hearing.ts'
import { computedByValue } from '../../widgets/computed-by-value.ts'
import { useRecording } from '../recording.ts'
import { useSelection } from '../selection.ts'
import { useShownSkeleton } from '../../features/skeleton/editor/shown-skeleton.ts'
import { lengthOf, type Span } from '../time-span.ts'
import { useViewport } from '../viewport.ts'
import type { ContourOverlay } from './contour-overlay.ts'
import { useOverlays } from './overlays.ts'

/** Which of Label's contours the hearing keys play, and over what stretch. */
export const useHeardContour = defineStore('heard-contour', () => {
  const recording = useRecording()
  const selection = useSelection()
  const viewport = useViewport()
  const overlays = useOverlays()
  const skeleton = useShownSkeleton()

  /** No two overlays share a colour. Undefined for the corrected F0. */
  const chosen = ref<ContourOverlay['colour']>()
  const playable = computed(() => overlays.value.filter(({ line }) => line))
  const overlay = computed(() => playable.value.find(({ colour }) => colour === chosen.value))

  // The skeleton's overlay comes and goes with each recording, so for it the switch itself is watched.
  watch(
    () => [
      ...overlays.value.flatMap(({ colour }) => (colour === 'skeleton' ? [] : colour)),
      ...(skeleton.isShown ? ['skeleton' as const] : []),
    ],
    (now, before = []) => (chosen.value = now.findLast((colour) => !before.includes(colour)) ?? chosen.value),
    { immediate: true },
  )

  function chooseNext(): void {
    chosen.value = playable.value.at(playable.value.findIndex((it) => it === overlay.value) + 1)?.colour
  }

  /** A contour that only the window has is known no further than its line. */
  function spanOf(contour: Audible['contour']): Span {
    const [from, to] =
      'kind' in contour ? [0, Infinity] : [contour.start, contour.start + contour.f0Hz.length * contour.stepSeconds]
    const known = ({ start, end }: Span): Span => ({ start: Math.max(from, start), end: Math.min(to, end) })
    return lengthOf(known(selection.span)) > 0 ? known(selection.span) : known(viewport.span)
  }

  const audible = computedByValue((): Audible | undefined => {
    if (!recording.current?.trackVersion) return undefined
    const { stored, line, label = t('hearing.corrected') } = overlay.value ?? {}
    const contour = stored ?? line ?? { kind: 'corrected' }
    return { recordingId: recording.current.id, ...spanOf(contour), label, contour }
  })

  return { chosen, overlay, audible, chooseNext }
})
