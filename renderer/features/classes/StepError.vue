<script setup lang="ts">
import type { TrainingStep } from '../../../core/methods/classes/inventory.ts'
import { t } from '../../i18n/index.ts'

defineProps<{ step: TrainingStep; isApplied?: boolean }>()
</script>

<template>
  <div class="small" :title="t('classes.curve.intervalHint')">
    <p class="muted">{{ t(isApplied ? 'classes.curve.appliedError' : 'classes.curve.interval') }}</p>
    <p>
      {{ t('classes.curve.cents', { mean: step.rmsCents.toFixed(1), margin: step.rmsCentsInterval.toFixed(1) }) }} ·
      {{ step.rmsHz.toFixed(2) }}&nbsp;±&nbsp;{{ step.rmsHzInterval.toFixed(2) }}&nbsp;Hz
    </p>
  </div>
</template>
