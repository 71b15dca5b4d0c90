<script setup lang="ts">
import { Play, Square } from '@lucide/vue'
import type { TestSummary } from '../../../core/features/listening/summaries.ts'
import { conditionName, storedConditions, type TestItem } from '../../../core/methods/listening/design.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { say } from '../../i18n/messages.ts'
import { t } from '../../i18n/index.ts'
import { saveToFolder } from '../../shell/export-to-folder.ts'
import { useNavigation } from '../../shell/navigation.ts'
import { ask } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import IconButton from '../../widgets/IconButton.vue'
import { useStimulusPlayer } from './stimulus-player.ts'
import { conditionLabel } from '../../../core/methods/listening/condition-label.ts'

const { test } = defineProps<{ test: TestSummary }>()
const navigation = useNavigation()
const corpus = useCorpus()
const { playing, play, stop } = useStimulusPlayer()
const { loaded: items } = useLoaded(
  () => ({ name: test.name }),
  async (input) => (await ask('listening.items', input)).items,
)
const { loaded: identical } = useLoaded(
  () => ({ name: test.name }),
  (input) => ask('listening.identical', input),
)
const conditions = storedConditions(test)
const nameOf = (condition: number): string => say(conditionLabel(test, conditionName(test, condition)))
const keyOf = (item: number, condition: number): string => `${item} ${condition}`

async function toggle(item: number, condition: number): Promise<void> {
  const key = keyOf(item, condition)
  if (playing.value === key) return stop()
  await play([{ key, ...(await ask('listening.stimulus', { name: test.name, item, condition })) }])
}

const open = ({ recordingId, start, end }: TestItem): void => navigation.go('label', { recordingId, start, end })
/** A test keeps the sounds of a recording that has been removed. */
const isInProject = ({ recordingId }: TestItem): boolean => corpus.recordings.some(({ id }) => id === recordingId)

const save = (): Promise<void> => saveToFolder((out) => ask('listening.items', { name: test.name, out }))
</script>

<template>
  <p
    v-for="{ conditions: [first, second], items: count } in identical"
    :key="`${first} ${second}`"
    class="banner warning wrap"
  >
    {{ t('listen.sounds.identical', { first: nameOf(first), second: nameOf(second), count, all: test.items }) }}
  </p>
  <div class="row">
    <p class="grow muted">
      {{ t('listen.sounds.hint', { megabytes: (test.bytes / 1e6).toFixed(1), seed: String(test.seed) }) }}
    </p>
    <button :disabled="!items" @click="save">{{ t('drawer.saveCsv') }}</button>
  </div>
  <table class="plain">
    <thead>
      <tr>
        <th>{{ t('listen.sounds.item') }}</th>
        <th>{{ t('listen.sounds.stretch') }}</th>
        <th v-for="condition in conditions" :key="condition" class="wrap">
          {{ condition < 0 ? `${t('listen.form.reference')}: ` : '' }}{{ nameOf(condition) }}
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(item, index) in items" :key="index">
        <td>
          <button
            class="quiet"
            :disabled="!isInProject(item)"
            :title="t(isInProject(item) ? 'listen.sounds.open' : 'listen.sounds.removed')"
            @click="open(item)"
          >
            <span class="muted">{{ index + 1 }}</span>{{ corpus.distinctName(item.recordingId, item.recording) }}
          </button>
        </td>
        <td>{{ item.start.toFixed(2) }}–{{ item.end.toFixed(2) }}</td>
        <td v-for="condition in conditions" :key="condition">
          <IconButton
            :icon="playing === keyOf(index, condition) ? Square : Play"
            :label="
              t('listen.sounds.play', {
                recording: item.recording,
                condition: nameOf(condition),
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
