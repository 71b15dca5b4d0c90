<script setup lang="ts">
import { useRecording } from '../../../editor/recording.ts'
import { useSelection } from '../../../editor/selection.ts'
import { lengthOf } from '../../../editor/time-span.ts'
import { t } from '../../../i18n/index.ts'
import FormField from '../../../widgets/FormField.vue'
import { useContinuum } from './continuum.ts'
import { useEndContours, type EndContour } from './end-contours.ts'

const continuum = useContinuum()
const recording = useRecording()
const selection = useSelection()
const groups = useEndContours()

/** Two classes must be of one inventory. */
function isBarred(end: 'from' | 'to', { inventory }: EndContour): boolean {
  const other = continuum.ends[end === 'from' ? 'to' : 'from'].inventory
  return inventory !== undefined && other !== undefined && inventory !== other
}

function keep(): void {
  const { start, end } = selection.span
  const { speaker, name } = recording.current ?? {}
  const contour = `${speaker}/${name}@${start.toFixed(3)},${end.toFixed(3)}`
  const label = `${name}, ${start.toFixed(2)}–${end.toFixed(2)} s (${speaker})`
  continuum.kept = [...continuum.kept.filter(({ value }) => value.contour !== contour), { label, value: { contour } }]
  continuum.ends.to = { contour }
}
</script>

<template>
  <div class="pair">
    <FormField v-for="end in ['from', 'to'] as const" :key="end" :label="t(`continuum.columns.${end}`)">
      <select v-model="continuum.ends[end]">
        <optgroup v-for="{ title, options } in groups" :key="title" :label="title">
          <option v-for="{ label, value } in options" :key="label" :value :disabled="isBarred(end, value)">
            {{ label }}
          </option>
        </optgroup>
      </select>
    </FormField>
  </div>
  <button :disabled="lengthOf(selection.span) === 0" :title="t('continuum.contours.keepHint')" @click="keep">
    {{ t('continuum.contours.keep') }}
  </button>
  <p v-if="!continuum.varied.includes('mix')" class="muted small">{{ t('continuum.contours.keepHint') }}</p>
</template>
