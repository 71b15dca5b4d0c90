<script setup lang="ts">
import { ArrowUpRight, Play } from '@lucide/vue'
import { computed } from 'vue'
import { t } from '../../i18n/index.ts'
import { useNavigation } from '../../shell/navigation.ts'
import { ask } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import DataTable from '../../widgets/DataTable.vue'
import SvgFigure from '../../widgets/SvgFigure.vue'
import { useHearingKeys, type Audible } from '../voice/hearing.ts'
import HearingButtons from '../voice/HearingButtons.vue'
import HearingHint from '../voice/HearingHint.vue'
import { usePlayer } from '../voice/player.ts'
import { useShownInventories } from './editor/shown-inventories.ts'
import { useInventories } from './inventories.ts'

/** The names of the two inventories. */
const { from, to } = defineProps<{ from: string; to: string }>()
const inventories = useInventories()
const player = usePlayer()

const { loaded: learnt } = useLoaded(
  () => ({ from, to, version: inventories.version }),
  (input) => ask('classes.learnMapping', { ...input, figures: true }),
)
const verdict = computed(() => {
  const [own, plain] = learnt.value?.scores ?? []
  return t(own?.rmsCents < plain?.rmsCents ? 'classes.map.better' : 'classes.map.worse', { name: to })
})
const example = computed(() => {
  const examples = learnt.value?.examples
  return examples?.find(({ own }) => own.recordingId === inventories.choices.sentence) ?? examples?.at(0)
})
const audible = computed(
  (): Audible | undefined =>
    example.value && {
      ...example.value.own,
      label: t('hearing.classes.learnt', { name: to }),
      contour: { kind: 'classes', name: from, mappedTo: to, learnt: true },
    },
)
const { takeKeys } = useHearingKeys(() => audible.value)

function open(): void {
  Object.assign(useShownInventories(), { inventory: from, mapping: to, isLearnt: true })
  useNavigation().go('label', example.value?.own)
}
</script>

<template>
  <template v-if="learnt">
    <p role="status">
      {{ t('classes.map.learntFrom', { count: learnt.sentences, pairs: learnt.pairs }) }} {{ verdict }}
    </p>
    <DataTable :table="learnt.tables.scores" :label="t('classes.map.scores')" />
    <div v-if="example" class="row hearing" @pointerdown="takeKeys" @focusin="takeKeys">
      <label class="row">
        {{ t('classes.map.sentence') }}
        <select
          :value="example.own.recordingId"
          @change="inventories.choices.sentence = Number(($event.target as HTMLSelectElement).value)"
        >
          <option v-for="{ own } in learnt.examples" :key="own.recordingId" :value="own.recordingId">
            {{ own.recording }}
          </option>
        </select>
      </label>
      <HearingButtons :audible />
      <button @click="player.play(example.other)"><Play />{{ t('classes.map.playOther') }}</button>
      <button @click="open"><ArrowUpRight />{{ t('classes.map.open') }}</button>
    </div>
    <p class="muted small">{{ t('classes.map.hearingHint') }} <HearingHint /></p>
    <SvgFigure v-if="learnt.figure" class="card padded" :figure="learnt.figure" />
    <DataTable :table="learnt.tables.overview" :label="t('classes.map.overview')" />
  </template>
</template>

<style scoped>
.hearing {
  flex-wrap: wrap;
}
</style>
