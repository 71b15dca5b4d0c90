<script setup lang="ts">
import { computed } from 'vue'
import { FRAME_CLASSES, STEP_SECONDS } from '../../../core/pitch/track.ts'
import { t } from '../../i18n/index.ts'
import { ask } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import { semitonesOf } from '../drawing/pitch-axis.ts'
import type { Recording } from '../recording.ts'
import { useSelection } from '../selection.ts'
import { centreOf, lengthOf } from '../time-span.ts'

const { recording } = defineProps<{ recording: Recording }>()
const selection = useSelection()
const isStretch = computed(() => lengthOf(selection.span) > 0)

const { loaded: frame } = useLoaded(
  () => ({ id: recording.id, version: recording.trackVersion, time: Math.max(0, centreOf(selection.span)) }),
  async ({ id, time }) => {
    const contour = await ask('recording.contour', { recording: id, start: time, end: time + STEP_SECONDS, columns: 8 })
    const index = contour ? Math.min(contour.f0Hz.length - 1, Math.round((time - contour.start) / STEP_SECONDS)) : -1
    if (!contour || index < 0) return undefined
    const f0 = `${contour.f0Hz[index].toFixed(1)} Hz, ${semitonesOf(contour.f0Hz[index]).toFixed(1)} st`
    return {
      f0: contour.voiced[index] ? f0 : `(${f0})`,
      intensity: `${contour.intensityDb[index].toFixed(1)} dBFS`,
      frameClass: FRAME_CLASSES[contour.classes[index]],
    }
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
        <dt>{{ t('label.inspector.duration') }}</dt>
        <dd>{{ lengthOf(selection.span).toFixed(3) }} s</dd>
      </template>
      <template v-if="frame">
        <dt :title="t('label.inspector.f0Hint')">{{ t('label.inspector.f0') }}</dt>
        <dd>{{ frame.f0 }}</dd>
        <dt>{{ t('label.inspector.intensity') }}</dt>
        <dd>{{ frame.intensity }}</dd>
        <dt>{{ t('label.inspector.frame') }}</dt>
        <dd>{{ t(`label.frameClasses.${frame.frameClass}`) }}</dd>
      </template>
    </dl>
  </section>
</template>

<style scoped>
.readout {
  gap: 4px;
  min-height: 134px;
}
</style>
