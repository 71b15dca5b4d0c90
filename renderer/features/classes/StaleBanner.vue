<script setup lang="ts">
import type { InventorySummary } from '../../../core/features/classes/summaries.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { t } from '../../i18n/index.ts'
import { useJobs } from '../../shell/jobs.ts'
import { useNavigation } from '../../shell/navigation.ts'
import { useInventories } from './inventories.ts'

defineProps<{ summary: InventorySummary }>()
const [inventories, corpus, jobs, navigation] = [useInventories(), useCorpus(), useJobs(), useNavigation()]
</script>

<template>
  <div v-if="summary.outdatedRecordings > 0" class="banner warning">
    <p class="grow">{{ t('classes.outdated', { count: summary.outdatedRecordings }) }}</p>
    <button v-if="corpus.failures.length > 0" @click="navigation.go('corpus')">{{ t('label.goToCorpus') }}</button>
    <button :disabled="jobs.of('corpus.analyse') !== undefined" @click="corpus.analyse()">
      {{ t('models.fixes.analyse') }}
    </button>
  </div>
  <div v-else-if="summary.stale" class="banner warning">
    <p class="grow">{{ t('classes.stale') }}</p>
    <button v-if="!summary.origin" :disabled="inventories.isTraining" @click="inventories.trainAgain">
      {{ t(summary.edited ? 'classes.trainAnother' : 'classes.trainAgain') }}
    </button>
  </div>
</template>
