<script setup lang="ts">
import { computed } from 'vue'
import { say } from '../../../i18n/messages.ts'
import { t } from '../../../i18n/index.ts'
import { useJobs } from '../../../shell/jobs.ts'
import LikelihoodChart from './LikelihoodChart.vue'
import { useTraining } from './training.ts'

const training = useTraining()
const jobs = useJobs()
const title = computed(() =>
  training.turn ? t('models.progress.title', { name: training.turn.name }) : t('classes.form.running'),
)
</script>

<template>
  <section class="card working padded" :aria-label="t('classes.form.running')">
    <div class="stack state">
      <h2 class="wrap">{{ title }}</h2>
      <p v-if="training.turn && training.turn.of > 1">{{ t('models.progress.turn', training.turn) }}</p>
      <progress :value="training.job?.fraction ?? 0" :aria-label="title" />
      <p>{{ say(training.job?.stage ?? '') }}</p>
      <p class="grow muted small">{{ t('models.progress.hint') }}</p>
      <button :disabled="!training.job" @click="training.job && jobs.cancel(training.job.id)">
        {{ t('shell.cancel') }}
      </button>
    </div>
    <LikelihoodChart v-if="training.job?.likelihood?.length" class="grow" :steps="training.job.likelihood" />
    <p v-else class="grow muted waiting">{{ t('models.progress.waiting') }}</p>
  </section>
</template>

<style scoped>
.working {
  display: flex;
  flex: none;
  gap: 18px;
  min-height: 220px;
  margin: 12px 14px 0;
}

.state {
  gap: 5px;
  width: 210px;
}

progress {
  width: 100%;
}

.waiting {
  align-self: center;
  text-align: center;
}
</style>
