<script setup lang="ts">
import { computed } from 'vue'
import { LEVELS } from '../../../../core/methods/unit-selection/like-contours.ts'
import { useRecording } from '../../../editor/recording.ts'
import { t } from '../../../i18n/index.ts'
import { saveToFolder } from '../../../shell/export-to-folder.ts'
import { useJobs } from '../../../shell/jobs.ts'
import { ask } from '../../../shell/project.ts'
import FormField from '../../../widgets/FormField.vue'
import SpotList from '../../../widgets/SpotList.vue'
import DrawerLayout from '../../labels/DrawerLayout.vue'
import SelectionDetails from '../../labels/SelectionDetails.vue'
import { useSelectionChoice } from './selection-choice.ts'

const [WIDTH, HEIGHT] = [72, 24]
const MARGIN_SEMITONES = 1.5

const choice = useSelectionChoice()
const recording = useRecording()
const jobs = useJobs()

const tierNames = computed(() => [
  ...new Set([choice.likeTier, ...recording.tiers.flatMap(({ name, type }) => (type === 'interval' ? name : []))]),
])
const summary = computed(() => {
  if (!choice.found) return t('unitSelection.like.hint')
  const { name, request, compared } = choice.found
  const [start, end] = [request.start, request.end].map((seconds) => seconds.toFixed(2))
  return t('unitSelection.like.summary', { recording: name, start, end, compared })
})

/** On the scale of the selected contour. */
function pathOf(contour: (number | null)[]): string {
  const wanted = choice.found?.contour.filter((value) => value !== null) ?? []
  const [low, high] = [Math.min(...wanted) - MARGIN_SEMITONES, Math.max(...wanted) + MARGIN_SEMITONES]
  const steps = contour.map((value, point) => {
    if (value === null) return ''
    const place = [(WIDTH * point) / (contour.length - 1), (HEIGHT * (high - value)) / (high - low)]
    return `${typeof contour[point - 1] === 'number' ? 'L' : 'M'}${place.join(' ')}`
  })
  return steps.join('')
}

async function save(): Promise<void> {
  const request = choice.found?.request
  if (request) await saveToFolder((out) => ask('selection.findLike', { ...request, out }))
}
</script>

<template>
  <DrawerLayout>
    <template #controls>
      <form class="stack" @submit.prevent="choice.findLike">
        <div class="row">
          <FormField :label="t('unitSelection.units')">
            <select v-model="choice.likeTier">
              <option v-for="name in tierNames" :key="name">{{ name }}</option>
            </select>
          </FormField>
          <FormField class="grow" :label="t('unitSelection.like.normalise')">
            <select v-model="choice.normalise">
              <option v-for="it in LEVELS" :key="it" :value="it">{{ t(`unitSelection.like.levels.${it}`) }}</option>
            </select>
          </FormField>
        </div>
        <div class="row">
          <button class="primary" :disabled="!choice.stretch || jobs.of('selection.findLike') !== undefined">
            {{ t('unitSelection.like.search') }}
          </button>
        </div>
      </form>
      <SelectionDetails v-model="choice.among" />
    </template>
    <template #heading>
      <p class="grow clip" :class="{ muted: !choice.found }" role="status">{{ summary }}</p>
      <button v-if="choice.found?.hits.length" @click="save">{{ t('drawer.saveCsv') }}</button>
    </template>
    <SpotList v-if="choice.found" v-slot="{ row }" :rows="choice.found.hits" :label="t('unitSelection.like.results')">
      <svg class="contour" :viewBox="`0 0 ${WIDTH} ${HEIGHT}`" aria-hidden="true">
        <path class="wanted" :d="pathOf(choice.found.contour)" />
        <path :d="pathOf(row.contour)" />
      </svg>
      <strong class="grow clip">{{ row.label }}</strong>
      <span class="clip muted">{{ row.speaker }}</span>
      <span class="number" :title="t('unitSelection.like.differenceHint')">{{
        t('unitSelection.like.difference', { semitones: row.semitones.toFixed(2) })
      }}</span>
    </SpotList>
  </DrawerLayout>
</template>

<style scoped>
form {
  margin-bottom: 8px;
}

svg.contour {
  flex: none;
  width: 72px;
  height: 24px;
  fill: none;
  stroke: var(--accent);
  stroke-width: 1.5;
}

.wanted {
  stroke: var(--muted);
  stroke-dasharray: 2 2;
}
</style>
