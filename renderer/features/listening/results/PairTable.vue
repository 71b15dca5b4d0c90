<script setup lang="ts">
import { computed } from 'vue'
import { percentText, pText, shareIntervalText, tallyText } from '../../../../core/features/listening/files/wording.ts'
import type { TestSummary } from '../../../../core/features/listening/summaries.ts'
import type { Comparison } from '../../../../core/methods/listening/score.ts'
import { say } from '../../../i18n/messages.ts'
import { t, type MessageKey } from '../../../i18n/index.ts'
import { conditionLabel } from '../../../../core/methods/listening/condition-label.ts'

const { test, comparisons } = defineProps<{ test: TestSummary; comparisons: Comparison[] }>()

const rates = test.design === 'similarity'
const title = computed(() => t(rates ? 'listen.results.signTests' : 'listen.results.preferences'))
const COLUMNS: [heading: MessageKey, cell: (it: Comparison) => string, isShown?: boolean][] = [
  [rates ? 'listen.results.ratedHigher' : 'listen.results.preferred', ({ tally }) => tallyText(tally)],
  [
    rates ? 'listen.results.ratedAlike' : 'listen.results.noPreference',
    (it) => `${it.tally.ties}`,
    test.design !== 'ab',
  ],
  ['listen.results.share', ({ share }) => percentText(share)],
  ['listen.results.interval', ({ interval }) => shareIntervalText(interval)],
  ['listen.results.p', ({ tally }) => pText(tally.p)],
  ['listen.results.holm', ({ adjustedP }) => pText(adjustedP), comparisons.length > 1],
  ['listen.results.byListener', ({ byListener }) => tallyText(byListener)],
  ['listen.results.tiedListeners', ({ byListener }) => `${byListener.ties}`],
  ['listen.results.byListenerP', ({ byListener }) => pText(byListener.p)],
]
const columns = COLUMNS.filter(([, , isShown = true]) => isShown)
</script>

<template>
  <h2>{{ title }}</h2>
  <table class="plain" :aria-label="title">
    <thead>
      <tr>
        <th>{{ t('listen.results.pair') }}</th>
        <th v-for="[heading] in columns" :key="heading" class="number">{{ t(heading) }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(comparison, index) in comparisons" :key="index">
        <td class="wrap">
          <p v-for="name in comparison.conditions" :key="name">{{ say(conditionLabel(test, name)) }}</p>
        </td>
        <td v-for="[heading, cell] in columns" :key="heading" class="number figure">{{ cell(comparison) }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.figure {
  white-space: nowrap;
}
</style>
