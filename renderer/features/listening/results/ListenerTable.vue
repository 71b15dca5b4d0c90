<script setup lang="ts">
import { computed } from 'vue'
import type { TestSummary } from '../../../../core/features/listening/summaries.ts'
import { pStatement, ratingText, tallyText } from '../../../../core/features/listening/files/wording.ts'
import type { ListenerScore, Tally } from '../../../../core/methods/listening/score.ts'
import { t, type MessageKey } from '../../../i18n/index.ts'

const { test, scores } = defineProps<{ test: TestSummary; scores: ListenerScore[] }>()
const leftOut = defineModel<string[]>('leftOut', { required: true })

const rates = test.design === 'similarity'
const outOf = (answered: number, trials: number): string => t('listen.run.progress', { answered, trials })
const tested = (tally: Tally): string => tallyText(tally) + (tally.p === null ? '' : ` (${pStatement(tally.p)})`)
const COLUMNS: [heading: MessageKey, lines: (it: ListenerScore) => string[], isShown: boolean][] = [
  ['listen.results.preferred', ({ tallies }) => tallies.map(tested), !rates],
  ['listen.results.noPreference', ({ tallies }) => tallies.map(({ ties }) => `${ties}`), test.design === 'xab'],
  ['listen.results.meanRatings', ({ meanRatings }) => meanRatings.map(ratingText), rates],
  ['listen.results.consistent', ({ repeats }) => [outOf(repeats.consistent, repeats.pairs)], test.swappedRepeats],
  ['listen.results.sides', ({ sides }) => [`${sides?.a} : ${sides?.b}`], !rates],
  ['listen.results.replays', ({ replays }) => [`${replays}`], true],
]
const columns = COLUMNS.filter(([, , isShown]) => isShown)
const rows = computed(() =>
  test.listeners
    .filter(({ answered }) => answered > 0)
    .map((listener) => ({ ...listener, score: scores.find(({ name }) => name === listener.name) })),
)

function toggle(name: string): void {
  leftOut.value = leftOut.value.includes(name) ? leftOut.value.filter((it) => it !== name) : [...leftOut.value, name]
}
</script>

<template>
  <h2>{{ t('listen.results.listeners') }}</h2>
  <p class="muted small">{{ t('listen.results.listenersHint') }}</p>
  <table class="plain" :aria-label="t('listen.results.listeners')">
    <thead>
      <tr>
        <th>{{ t('listen.results.listener') }}</th>
        <th class="number">{{ t('listen.results.answers') }}</th>
        <th v-for="[heading] in columns" :key="heading" class="number">{{ t(heading) }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ name, answered, score } in rows" :key="name">
        <td>
          <label class="row wrap" :title="t('listen.results.include', { name })">
            <input type="checkbox" :checked="!leftOut.includes(name)" @change="toggle(name)" />{{ name }}
          </label>
        </td>
        <td class="number">{{ outOf(answered, test.trials) }}</td>
        <td v-for="[heading, lines] in columns" :key="heading" class="number">
          <p v-for="(line, index) in score ? lines(score) : []" :key="index">{{ line }}</p>
        </td>
      </tr>
    </tbody>
  </table>
</template>
