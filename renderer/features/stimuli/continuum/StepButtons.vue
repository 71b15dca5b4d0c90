<script setup lang="ts">
import { Play, Square } from '@lucide/vue'
import { promiseTimeout } from '@vueuse/core'
import { computed, onScopeDispose, ref, watch } from 'vue'
import type { Step } from '../../../../core/methods/voice/continuum/steps.ts'
import { t } from '../../../i18n/index.ts'
import { ask } from '../../../shell/project.ts'
import { usePlayer } from '../../voice/player.ts'
import { useContinuum, type ContinuumRequest, type Preview } from './continuum.ts'

const BETWEEN_STEPS_MS = 300

const { input, preview } = defineProps<{ input: ContinuumRequest; preview: Preview }>()
const continuum = useContinuum()
const player = usePlayer()
/** Stands for one run through the steps, while that lasts. */
const run = ref<symbol>()

/** A grid has a row for each value of its first dimension. */
const columns = computed(() => {
  const [first] = preview.varied
  const inRow = preview.steps.filter((step) => step[first] === preview.steps[0][first]).length
  return inRow > 1 && inRow < 10 ? inRow : 7
})

function valuesOf(step: Step): string {
  const shown = { ...step, mix: 100 * step.mix }
  return preview.varied
    .map((it) => t(`continuum.values.${it}`, { value: Math.round(100 * shown[it]) / 100 }))
    .join(', ')
}

function play(index: number): Promise<boolean> {
  continuum.marked = index
  return player.play({
    recordingId: Number(input.recording),
    ...preview.span,
    render: () => ask('continuum.step', { ...input, step: index + 1 }),
  })
}

function stop(): void {
  if (run.value) player.stop()
  run.value = undefined
}

async function playAll(): Promise<void> {
  const own = (run.value = Symbol())
  try {
    for (let index = 0; index < preview.steps.length && run.value === own && (await play(index)); index++) {
      await promiseTimeout(BETWEEN_STEPS_MS)
      if (player.playing) return
    }
  } finally {
    if (run.value === own) run.value = undefined
  }
}

function reset(): void {
  stop()
  continuum.marked = undefined
}
watch(() => preview, reset)
onScopeDispose(reset)
</script>

<template>
  <div class="steps" role="group" :aria-label="t('continuum.steps')" :style="{ '--columns': columns }">
    <button
      v-for="(step, index) in preview.steps"
      :key="index"
      :class="{ marked: continuum.marked === index }"
      :aria-label="t('continuum.playStep', { step: index + 1, values: valuesOf(step) })"
      @pointerenter="run || (continuum.marked = index)"
      @focus="continuum.marked = index"
      @click="(stop(), play(index))"
    >
      {{ index + 1 }}
    </button>
  </div>
  <div class="row">
    <button v-if="run" @click="stop"><Square />{{ t('continuum.stop') }}</button>
    <button v-else @click="playAll"><Play />{{ t('continuum.playAll') }}</button>
    <span v-if="continuum.marked !== undefined && preview.steps[continuum.marked]" class="small">
      {{ valuesOf(preview.steps[continuum.marked]) }}
    </span>
  </div>
</template>

<style scoped>
.steps {
  display: grid;
  grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
  gap: 3px;
}

.steps button {
  padding: 0;
}

.marked {
  border-color: var(--cursor);
  font-weight: 600;
}
</style>
