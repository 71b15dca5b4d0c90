<script setup lang="ts">
import type { LikelihoodStep } from '../../../../core/methods/hsmm/training.ts'
import { t } from '../../../i18n/index.ts'
import LineChart from '../../../widgets/LineChart.vue'
import { likelihoodCurves } from './likelihood.ts'

defineProps<{ steps: LikelihoodStep[] }>()
</script>

<template>
  <LineChart
    :curves="likelihoodCurves(steps)"
    :label="t('models.likelihood.title')"
    :x-title="t('models.likelihood.x')"
    :y-title="t('models.likelihood.y')"
  />
</template>
