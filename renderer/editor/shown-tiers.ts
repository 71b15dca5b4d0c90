import { defineStore } from 'pinia'
import { computed } from 'vue'
import { withChanges, type EditableTier } from '../../core/methods/annotation/edits/change.ts'
import type { Item } from '../../core/methods/annotation/tier.ts'
import { FRAME_CLASSES, STEP_SECONDS } from '../../core/methods/pitch/track.ts'
import { useVersions } from '../features/labels/adjudication/versions.ts'
import { t } from '../i18n/index.ts'
import { useSettings } from '../shell/settings.ts'
import { useRecording } from './recording.ts'
import { useSignals, type Contour } from './signals.ts'

/** The strip of frame classes is walked and selected like a tier, but its edits are corrections of the track. */
export const FRAME_STRIP_ID = -100

function classRuns({ first, classes }: Contour['frames']): Item[] {
  const runs: Item[] = []
  classes.forEach((frameClass, index) => {
    const [start, end] = [Math.max(0, first + index - 0.5) * STEP_SECONDS, (first + index + 0.5) * STEP_SECONDS]
    if (frameClass === classes[index - 1]) runs[runs.length - 1].end = end
    else runs.push({ start, end, text: FRAME_CLASSES[frameClass] })
  })
  return runs
}

/** The lanes under the signals, from the top. Those that are not stored tiers have negative ids. */
export const useShownTiers = defineStore('shown-tiers', () => {
  const recording = useRecording()
  const versions = useVersions()
  const signals = useSignals()
  const { values: settings } = useSettings()

  const labels = computed(() => [
    ...versions.arranged(withChanges(recording.tiers, recording.preview)),
    ...(settings.showsDerived ? recording.derived : []),
  ])
  const frameStrip = computed((): EditableTier => ({
    ...{ id: FRAME_STRIP_ID, name: t('label.frameStrip'), type: 'interval', position: -1, hidden: false },
    ...{
      role: null,
      vocabulary: null,
      owner: null,
      apart: false,
      computedFrom: 'track',
      items: signals.contour ? classRuns(signals.contour.frames) : [],
    },
  }))
  const all = computed(() =>
    settings.showsFrames && recording.current?.trackVersion ? [frameStrip.value, ...labels.value] : labels.value,
  )

  return { labels, all }
})
