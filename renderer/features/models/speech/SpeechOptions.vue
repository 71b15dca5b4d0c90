<script setup lang="ts">
import { TIMINGS } from '../../../../core/methods/hsmm/training.ts'
import { DURATION_SOURCES } from '../../../../core/methods/voice/speak.ts'
import { useCorpus } from '../../corpus/corpus.ts'
import { t } from '../../../i18n/index.ts'
import FormField from '../../../widgets/FormField.vue'
import { useSpeechChoice } from './speech-choice.ts'

const corpus = useCorpus()
const choice = useSpeechChoice()
</script>

<template>
  <div class="fields">
    <FormField :label="t('models.speech.recording')">
      <select
        :value="choice.recording?.id"
        @change="choice.chooseRecording(Number(($event.target as HTMLSelectElement).value))"
      >
        <optgroup
          v-for="[speaker, recordings] in Map.groupBy(corpus.recordings, (it) => it.speaker)"
          :key="speaker"
          :label="speaker"
        >
          <option v-for="{ id, name } in recordings" :key="id" :value="id">{{ name }}</option>
        </optgroup>
      </select>
    </FormField>
    <FormField :label="t('models.speech.durations')">
      <select v-model="choice.durations">
        <option v-for="value in DURATION_SOURCES" :key="value" :value>
          {{ t(`models.speech.durationSources.${value}`) }}
        </option>
      </select>
    </FormField>
    <FormField :label="t('models.speech.f0From')">
      <select v-model="choice.f0From">
        <option :value="undefined">{{ t('models.speech.ownF0') }}</option>
        <option v-for="{ name } in choice.lenders" :key="name" :value="name">{{ name }}</option>
      </select>
    </FormField>
    <FormField v-if="choice.canPredictTiming" :label="t('models.speech.timing')">
      <select v-model="choice.timing">
        <option v-for="value in TIMINGS" :key="value" :value>{{ t(`models.speech.timings.${value}`) }}</option>
      </select>
    </FormField>
  </div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 220px));
  gap: 10px;
}
</style>
