<script setup lang="ts">
import { computed } from 'vue'
import type { Item } from '../../../../core/methods/annotation/tier.ts'
import { t } from '../../../i18n/index.ts'
import { keysOf, runAction } from '../../../shell/actions/actions.ts'
import { chordLabel } from '../../../shell/actions/keys.ts'
import { useChoices } from './choices.ts'
import { showPlace } from './learning-actions.ts'
import LearningSummary from './LearningSummary.vue'
import { orNone, percentOf } from './wording.ts'

const MOST_SHOWN = 6

const choices = useChoices()
const textOf = (items: Item[]): string => orNone(items.map(({ text }) => text).join(' '))
/** Of a long list, the part that begins near the cursor. */
const shown = computed(() => {
  const near = choices.doubts.findIndex(({ start }) => start >= (choices.current?.start ?? 0)) - 1
  const first = Math.max(0, Math.min(near, choices.doubts.length - MOST_SHOWN))
  return choices.doubts.slice(first, first + MOST_SHOWN)
})
</script>

<template>
  <section v-if="choices.learnt" class="stack learning" :aria-label="t('drawer.tabs.learning')">
    <h2 class="clip">{{ t('learning.title', { tier: choices.learnt.tier }) }}</h2>
    <p v-if="shown.length > 0" class="muted small" aria-hidden="true">{{ t('learning.doubts') }}</p>
    <ul v-if="shown.length > 0" :aria-label="t('learning.doubts')">
      <li v-for="(doubt, index) in shown" :key="index">
        <button
          class="entry small"
          :aria-current="doubt === choices.current"
          @mousedown.prevent
          @click="showPlace(doubt)"
        >
          <strong class="number">{{
            t('shell.seconds', { seconds: (doubt.present[0] ?? doubt).start.toFixed(2) })
          }}</strong>
          <span class="grow clip">{{ textOf(doubt.present) }}</span>
          <span class="number muted">{{ percentOf(doubt.probability) }} %</span>
        </button>
      </li>
    </ul>
    <button
      v-if="choices.current?.other"
      class="small"
      :title="t('actions.takeSecondChoice')"
      @mousedown.prevent
      @click="runAction('takeSecondChoice')"
    >
      <span class="clip">{{
        t('learning.second', {
          label: textOf(choices.current.other.items),
          percent: percentOf(choices.current.other.confidence),
        })
      }}</span>
      <kbd>{{ chordLabel(keysOf('takeSecondChoice')[0]) }}</kbd>
    </button>
    <LearningSummary :tier="choices.learnt.tier" />
  </section>
</template>

<style scoped>
.learning {
  gap: 6px;
}
</style>
