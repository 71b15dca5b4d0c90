<script setup lang="ts">
import { computed, ref } from 'vue'
import type { InventorySummary } from '../../core/api/classes/summaries.ts'
import type { TrainingStep } from '../../core/classes/inventory.ts'
import { t } from '../i18n/index.ts'
import ErrorCurve from './ErrorCurve.vue'

/** There is no summary while training goes on. */
const { history } = defineProps<{ history: TrainingStep[]; summary?: InventorySummary }>()
const unit = ref<'cents' | 'hz'>('cents')
const last = computed(() => history.at(-1))
</script>

<template>
  <section class="card error" :aria-label="t('classes.curve.title')">
    <div class="stack figures">
      <h2>{{ t('classes.curve.title') }}</h2>
      <div v-if="last">
        <p class="headline">{{ t('classes.count', { count: last.classes }) }}</p>
        <p>{{ last.rmsCents.toFixed(1) }} ± {{ last.rmsCentsInterval.toFixed(1) }} cents</p>
        <p>{{ last.rmsHz.toFixed(2) }} ± {{ last.rmsHzInterval.toFixed(2) }} Hz</p>
        <p class="muted small">{{ t('classes.curve.interval') }}</p>
      </div>
      <template v-if="summary">
        <dl class="facts small">
          <dt>{{ t('classes.curve.train') }}</dt>
          <dd>{{ t('classes.members', { count: summary.counts.train }) }}</dd>
          <dt>{{ t('classes.curve.validation') }}</dt>
          <dd>{{ t('classes.members', { count: summary.counts.validation }) }}</dd>
          <dt>{{ t('classes.curve.leftOut') }}</dt>
          <dd>{{ t('classes.members', { count: summary.counts.tooShort + summary.counts.unvoiced }) }}</dd>
        </dl>
        <p v-if="summary.stoppedBy !== 'classes'" class="muted small">
          {{ t(`classes.curve.stoppedBy.${summary.stoppedBy}`) }}
        </p>
      </template>
    </div>
    <ErrorCurve class="grow" :history :unit />
    <div class="row small units">
      <button
        v-for="it in ['cents', 'hz'] as const"
        :key="it"
        class="quiet"
        :aria-pressed="unit === it"
        @click="unit = it"
      >
        {{ t(`classes.curve.units.${it}`) }}
      </button>
    </div>
  </section>
</template>

<style scoped>
.error {
  position: relative;
  display: flex;
  flex: none;
  gap: 20px;
  min-height: 216px;
  padding: 12px 14px;
}

.figures {
  flex: none;
  gap: 6px;
  width: 180px;
}

.headline {
  font-size: 19px;
  font-weight: 650;
}

.units {
  position: absolute;
  top: 10px;
  right: 12px;
  gap: 0;
  background: var(--surface);
}
</style>
