<script setup lang="ts">
import { computed } from 'vue'
import type { TrackerChoice } from '../../../core/project/tracker-choice.ts'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import { useCorpus } from './corpus.ts'
import { useImportingF0 } from './importing-f0.ts'

const SCORES = ['blended', 'published'] as const
defineProps<{ tracker: TrackerChoice }>()
const corpus = useCorpus()
const importingF0 = useImportingF0()
const importedIds = computed(() => corpus.shown.flatMap(({ id, f0Origin }) => (f0Origin ? id : [])))
</script>

<template>
  <details>
    <summary>{{ t('corpus.tracker.title') }}</summary>
    <div class="stack">
      <FormField :label="t('corpus.tracker.score')" :hint="t('corpus.tracker.scoreHint')">
        <select
          :value="tracker.score"
          @change="corpus.analyseWith(($event.target as HTMLSelectElement).value as TrackerChoice['score'])"
        >
          <option v-for="score in SCORES" :key="score" :value="score">{{ t(`corpus.tracker.scores.${score}`) }}</option>
        </select>
      </FormField>
      <p class="muted small">{{ t(tracker.classifierDigest ? 'corpus.tracker.own' : 'corpus.tracker.shipped') }}</p>
      <button @click="corpus.retrain(false)">{{ t('corpus.tracker.retrain') }}</button>
      <button v-if="tracker.classifierDigest" @click="corpus.retrain(true)">{{ t('corpus.tracker.reset') }}</button>
    </div>
  </details>
  <div v-if="importedIds.length > 0" class="stack">
    <p class="muted small">{{ t('corpus.f0.shown', { count: importedIds.length }) }}</p>
    <button @click="importingF0.drop(importedIds)">{{ t('corpus.f0.drop') }}</button>
  </div>
</template>
