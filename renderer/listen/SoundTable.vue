<script setup lang="ts">
import { Play, Square } from '@lucide/vue'
import type { TestSummary } from '../../core/api/listening/summaries.ts'
import { conditionName, storedConditions, type TestItem } from '../../core/listening/design.ts'
import { coreText } from '../i18n/core-text/index.ts'
import { t } from '../i18n/index.ts'
import { useNavigation } from '../shell/navigation.ts'
import { ask } from '../shell/project.ts'
import { useLoaded } from '../shell/use-loaded.ts'
import IconButton from '../widgets/IconButton.vue'
import { useStimulusPlayer } from './stimulus-player.ts'

const { test } = defineProps<{ test: TestSummary }>()
const navigation = useNavigation()
const { playing, play, stop } = useStimulusPlayer()
const { loaded: items } = useLoaded(
  () => ({ name: test.name }),
  (input) => ask('listening.items', input),
)
const conditions = storedConditions(test)
const keyOf = (item: number, condition: number): string => `${item} ${condition}`

async function toggle(item: number, condition: number): Promise<void> {
  const key = keyOf(item, condition)
  if (playing.value === key) return stop()
  await play([{ key, ...(await ask('listening.stimulus', { name: test.name, item, condition })) }])
}

const open = ({ recordingId, start, end }: TestItem): void => navigation.go('label', { recordingId, start, end })
</script>

<template>
  <p class="muted">
    {{ t('listen.sounds.hint', { megabytes: (test.bytes / 1e6).toFixed(1), seed: String(test.seed) }) }}
  </p>
  <table class="plain">
    <thead>
      <tr>
        <th>{{ t('listen.sounds.item') }}</th>
        <th>{{ t('listen.sounds.stretch') }}</th>
        <th v-for="condition in conditions" :key="condition" class="wrap">
          {{ condition < 0 ? `${t('listen.form.reference')}: ` : '' }}{{ coreText(conditionName(test, condition)) }}
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(item, index) in items" :key="index">
        <td>
          <button class="quiet" :title="t('listen.sounds.open')" @click="open(item)">
            <span class="muted">{{ index + 1 }}</span>{{ item.recording }}
          </button>
        </td>
        <td>{{ item.start.toFixed(2) }}–{{ item.end.toFixed(2) }}</td>
        <td v-for="condition in conditions" :key="condition">
          <IconButton
            :icon="playing === keyOf(index, condition) ? Square : Play"
            :label="
              t('listen.sounds.play', {
                recording: item.recording,
                condition: coreText(conditionName(test, condition)),
              })
            "
            :aria-pressed="playing === keyOf(index, condition)"
            @click="toggle(index, condition)"
          />
        </td>
      </tr>
    </tbody>
  </table>
</template>
