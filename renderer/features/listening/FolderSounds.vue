<script setup lang="ts">
import { Play, Square } from '@lucide/vue'
import type { TestSummary } from '../../../core/features/listening/summaries.ts'
import { t } from '../../i18n/index.ts'
import { ask } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import DataTable from '../../widgets/DataTable.vue'
import { useStimulusPlayer } from './stimulus-player.ts'

const { test } = defineProps<{ test: TestSummary }>()
const { playing, play, stop } = useStimulusPlayer()
const { loaded } = useLoaded(
  () => ({ name: test.name }),
  async (input) => ({ ...(await ask('listening.items', input)), identical: await ask('listening.identical', input) }),
)

async function toggle(condition: number): Promise<void> {
  const key = String(condition)
  if (playing.value === key) return stop()
  await play([{ key, ...(await ask('listening.stimulus', { name: test.name, item: 0, condition })) }])
}
</script>

<template>
  <p v-for="{ conditions: [first, second] } in loaded?.identical" :key="second" class="banner warning wrap">
    {{ t('listen.sounds.identicalFiles', { first: test.conditions[first], second: test.conditions[second] }) }}
  </p>
  <p class="muted">
    {{ t('listen.sounds.hint', { megabytes: (test.bytes / 1e6).toFixed(1), seed: String(test.seed) }) }}
  </p>
  <DataTable
    v-if="loaded?.sounds"
    :table="loaded.sounds"
    :label="t('listen.tabs.sounds')"
    :file="`${test.name}-sounds`"
  >
    <template #file="{ row, text }">
      <button class="quiet" :aria-pressed="playing === String(row)" @click="toggle(row)">
        <component :is="playing === String(row) ? Square : Play" />{{ text }}
      </button>
    </template>
  </DataTable>
</template>
