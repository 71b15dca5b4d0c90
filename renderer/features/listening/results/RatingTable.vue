<script setup lang="ts">
import { ratingIntervalText, ratingText } from '../../../../core/features/listening/files/wording.ts'
import type { TestSummary } from '../../../../core/features/listening/summaries.ts'
import type { Rating } from '../../../../core/methods/listening/score.ts'
import { say } from '../../../i18n/messages.ts'
import { t } from '../../../i18n/index.ts'
import { conditionLabel } from '../../../../core/methods/listening/condition-label.ts'

defineProps<{ test: TestSummary; ratings: Rating[] }>()
</script>

<template>
  <h2>{{ t('listen.results.ratings') }}</h2>
  <table class="plain" :aria-label="t('listen.results.ratings')">
    <thead>
      <tr>
        <th>{{ t('listen.results.condition') }}</th>
        <th class="number">{{ t('listen.results.mean') }}</th>
        <th class="number">{{ t('listen.results.interval') }}</th>
        <th v-for="(text, point) in test.scale" :key="point" class="number wrap">{{ point }}: {{ text }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ condition, mean, interval, counts } in ratings" :key="condition">
        <td class="wrap">{{ say(conditionLabel(test, condition)) }}</td>
        <td class="number">{{ ratingText(mean) }}</td>
        <td class="number">{{ ratingIntervalText(interval) }}</td>
        <td v-for="(count, point) in counts" :key="point" class="number">{{ count }}</td>
      </tr>
    </tbody>
  </table>
</template>
