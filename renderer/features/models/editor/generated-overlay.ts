import { defineStore } from 'pinia'
import { computed } from 'vue'
import { withChanges } from '../../../../core/methods/annotation/edits/change.ts'
import { generateContour } from '../../../../core/methods/hsmm/generate-contour.ts'
import { labelsIn, passageRound } from '../../../../core/methods/hsmm/passage.ts'
import { withPredictedTiming } from '../../../../core/methods/hsmm/timing/predicted-timing.ts'
import { STEP_SECONDS } from '../../../../core/methods/pitch/track.ts'
import type { ContourOverlay } from '../../../editor/overlays/contour-overlay.ts'
import { useRecording } from '../../../editor/recording.ts'
import { lengthOf, type Span } from '../../../editor/time-span.ts'
import { useViewport } from '../../../editor/viewport.ts'
import { t } from '../../../i18n/index.ts'
import { nameWithState } from '../../../shell/stale-name.ts'
import { useLabelModelSets } from './model-sets.ts'
import { useShownModel } from './shown-model.ts'

const LONGEST_VIEW_SECONDS = 60
const DASHES = [7, 5]

/** The chosen model set's contour for the labels as they are drawn, which includes a drag under way. */
export const useGeneratedOverlay = defineStore('generated-overlay', () => {
  const recording = useRecording()
  const viewport = useViewport()
  const shown = useShownModel()
  const modelSets = useLabelModelSets()

  const seconds = computed(() => recording.current?.seconds ?? 0)
  // It stays the same object while it can, so that scrolling within it generates nothing.
  const passage = computed<Span | undefined>((last) => {
    if (lengthOf(viewport.span) > LONGEST_VIEW_SECONDS) return undefined
    const next = passageRound(viewport.span, { tiers: recording.tiers, seconds: seconds.value })
    return last?.start === next.start && last.end === next.end ? last : next
  })

  const generated = computed((): Pick<ContourOverlay, 'line' | 'note'> => {
    if (!modelSets.parameters) return {}
    if (!passage.value) return { note: t('label.generated.zoomIn', { count: LONGEST_VIEW_SECONDS }) }
    const { model, phoneSet, skeleton, generation, meanLogF0 } = modelSets.parameters
    const tiers = withChanges(recording.tiers, recording.preview)
    let labels = labelsIn(passage.value, { seconds: seconds.value, tiers, phoneSet, skeleton })
    if (shown.timing === 'predicted') {
      if (!model.timing && !model.tierTiming) return { note: t('label.generated.noTiming') }
      const predicted = withPredictedTiming(labels, model)
      if (!predicted) return { note: t('label.generated.noAccents') }
      labels = predicted
    }
    const contour = generateContour(model, labels, { generation, speakerMeanLogF0: meanLogF0 })
    if (!contour)
      return { note: t(`label.generated.missing.${model.tier ? 'tier' : model.unit}`, { tier: model.tier ?? '' }) }
    return { line: { ...contour, start: passage.value.start, stepSeconds: STEP_SECONDS } }
  })

  const overlay = computed(
    (): ContourOverlay | undefined =>
      modelSets.chosen && {
        label: t(`label.generated.${shown.timing}`, { name: nameWithState(modelSets.chosen) }),
        colour: 'generated',
        dashes: DASHES,
        ...generated.value,
        hide: () => (shown.name = ''),
      },
  )

  return { overlay }
})
