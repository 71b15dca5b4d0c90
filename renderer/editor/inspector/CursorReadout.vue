<script setup lang="ts">
import { computed } from 'vue'
import { isLearntDraft } from '../../../core/methods/annotation/merging/work.ts'
import { originOf, PRODUCERS } from '../../../core/methods/annotation/origin.ts'
import { semitonesOf } from '../../../core/methods/pitch/pitch-scale.ts'
import { FRAME_CLASSES, STEP_SECONDS } from '../../../core/methods/pitch/track.ts'
import { t, type MessageKey } from '../../i18n/index.ts'
import { ask } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import { contourAround } from '../editing/landmarks.ts'
import type { Recording } from '../recording.ts'
import { useSelection } from '../selection.ts'
import { lengthOf, type Span } from '../time-span.ts'
import { say } from '../../i18n/messages.ts'

/** A row without a term goes on from the one above. */
type Row = [term: MessageKey | undefined, value: () => string]

const { recording } = defineProps<{ recording: Recording }>()
const selection = useSelection()
const isStretch = computed(() => lengthOf(selection.span) > 0)

const origin = computed(() => {
  const { item, editableTier } = selection
  if (!item?.text || !editableTier) return undefined
  const { draft, by = '' } = item
  const name = draft && PRODUCERS.includes(by) ? say({ messageKey: by }) : by
  const text = t(`label.origin.${isLearntDraft(item) ? 'learnt' : originOf(item)}`, { name })
  return item.confidence === undefined ? text : `${text}, ${Math.round(100 * item.confidence)} %`
})

const hertz = (value: number): string => `${value.toFixed(1)} Hz`
const level = (decibels: number): string => `${decibels.toFixed(1)} dBFS`
const semitones = (value: number): string => t('label.inspector.semitones', { value: value.toFixed(1) })

async function atCursor(time: number): Promise<Row[]> {
  const contour = await contourAround(time)
  const index = contour ? Math.min(contour.f0Hz.length - 1, Math.round((time - contour.start) / STEP_SECONDS)) : -1
  if (!contour || index < 0) return []
  const hz = contour.f0Hz[index]
  return [
    ['label.inspector.f0', () => hertz(hz)],
    [undefined, () => (contour.voiced[index] ? semitones(semitonesOf(hz)) : t('label.inspector.interpolated'))],
    ['label.inspector.intensity', () => level(contour.intensityDb[index])],
    ['label.inspector.frame', () => t(`label.frameClasses.${FRAME_CLASSES[contour.classes[index]]}`)],
  ]
}

async function inStretch(id: number, span: Span): Promise<Row[]> {
  const { frames, voicedFrames, f0, meanIntensityDb } = await ask('recording.measure', { recording: id, ...span })
  if (meanIntensityDb === null) return []
  const pitch: Row[] = f0
    ? [
        ['label.inspector.meanF0', () => hertz(f0.meanHz)],
        [undefined, () => semitones(f0.meanSemitones)],
        ['label.inspector.minimumF0', () => hertz(f0.minimumHz)],
        ['label.inspector.maximumF0', () => hertz(f0.maximumHz)],
      ]
    : []
  return [
    ['label.inspector.voiced', () => t('label.inspector.voicedFrames', { voiced: voicedFrames, frames })],
    ...pitch,
    ['label.inspector.meanIntensity', () => level(meanIntensityDb)],
  ]
}

const { loaded: rows } = useLoaded(
  () =>
    recording.trackVersion ? { id: recording.id, version: recording.trackVersion, span: selection.span } : undefined,
  // A selected item may begin before its recording, or after it.
  async ({ id, span }) => {
    const [start, end] = [Math.max(0, span.start), Math.min(span.end, recording.seconds)]
    if (lengthOf(span) === 0) return atCursor(start)
    return start < end ? inStretch(id, { start, end }) : []
  },
)
</script>

<template>
  <section class="stack readout">
    <h2>{{ t(isStretch ? 'label.inspector.selection' : 'label.inspector.cursor') }}</h2>
    <dl class="facts">
      <dt>{{ t(isStretch ? 'label.inspector.start' : 'label.inspector.time') }}</dt>
      <dd>{{ selection.span.start.toFixed(3) }} s</dd>
      <template v-if="isStretch">
        <dt>{{ t('label.inspector.end') }}</dt>
        <dd>{{ selection.span.end.toFixed(3) }} s</dd>
        <dt>{{ t('label.inspector.duration') }}</dt>
        <dd>{{ lengthOf(selection.span).toFixed(3) }} s</dd>
      </template>
      <div v-if="origin" class="row further origin">
        <dt>{{ t('label.origin.term') }}</dt>
        <dd class="wrap grow">{{ origin }}</dd>
      </div>
      <template v-for="([term, value], index) in rows" :key="index">
        <dt v-if="term">{{ t(term) }}</dt>
        <dd :class="{ 'muted further': !term }">{{ value() }}</dd>
      </template>
    </dl>
  </section>
</template>

<style scoped>
/* One height for a cursor and a selection, so that the problems below stay under the pointer. */
.readout {
  min-height: 238px;
  gap: 4px;
}

.origin {
  align-items: baseline;
}

.origin dt {
  white-space: nowrap;
}

.further {
  grid-column: 1 / -1;
}
</style>
