<script setup lang="ts">
import { Speech } from '@lucide/vue'
import { computed } from 'vue'
import type { ModelSummary } from '../../../../core/features/models/outputs.ts'
import { t } from '../../../i18n/index.ts'
import EmptyState from '../../../widgets/EmptyState.vue'
import { useModelSets } from '../model-sets.ts'
import { useTraining } from '../training/training.ts'
import { useSpeechChoice } from './speech-choice.ts'
import SpokenRecording from './SpokenRecording.vue'

const { summary } = defineProps<{ summary: ModelSummary }>()
const modelSets = useModelSets()
const training = useTraining()
const choice = useSpeechChoice()
const newestVoice = computed(() => modelSets.summaries?.findLast(({ voice }) => voice)?.name)

function lendF0(voice: string): void {
  choice.f0From = summary.name
  modelSets.choose(voice)
}
</script>

<template>
  <SpokenRecording v-if="summary.voice" :summary />
  <EmptyState v-else :icon="Speech" :title="t('models.speech.none.title')" :hint="t('models.speech.none.hint')">
    <button v-if="newestVoice" @click="lendF0(newestVoice)">
      {{ t('models.speech.none.borrow', { name: newestVoice }) }}
    </button>
    <button v-else @click="training.preset = 'voice'">{{ t('models.speech.none.choose') }}</button>
  </EmptyState>
</template>
