<script setup lang="ts">
import { ImageDown, Play, Square } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { ModelSummary } from '../../../../core/features/models/outputs.ts'
import { causeOf, failureOf } from '../../../../core/errors.ts'
import type { Text } from '../../../../core/output/message.ts'
import { t } from '../../../i18n/index.ts'
import { say } from '../../../i18n/messages.ts'
import { usePlayer } from '../../voice/player.ts'
import { saveToFolder } from '../../../shell/export-to-folder.ts'
import { useNotices } from '../../../shell/notices.ts'
import { ask } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import IconButton from '../../../widgets/IconButton.vue'
import { useSpeechChoice } from './speech-choice.ts'
import { HEARD, useSpeechPlaying, type Preview } from './speech-playing.ts'
import SpeechOptions from './SpeechOptions.vue'
import UtterancePicture from './UtterancePicture.vue'

const { summary } = defineProps<{ summary: ModelSummary }>()
const choice = useSpeechChoice()
const player = usePlayer()
const differences = ref<Text[]>([])

const settings = computed(() => ({
  name: summary.name,
  durations: choice.durations,
  timing: choice.timing,
  f0From: choice.f0From,
}))
const request = computed(
  () =>
    choice.recording && {
      ...settings.value,
      recordingId: choice.recording.id,
      made: [summary.created, choice.lender?.created],
    },
)
const { loaded } = useLoaded(
  () => request.value,
  async (asked): Promise<{ key: string; preview?: Preview; failure?: Text }> => {
    const { recordingId, name, durations, timing, f0From } = asked
    const [key, how] = [JSON.stringify(asked), { name, durations, timing, f0From }]
    try {
      const preview = await ask('voice.preview', { ...how, recording: recordingId })
      return { key, preview: { ...preview, recordingId, source: { kind: 'speech', ...how } } }
    } catch (error) {
      if (failureOf(error).kind !== 'user') throw error
      return { key, failure: causeOf(error) }
    }
  },
)
const preview = computed(() => loaded.value?.preview)
const isCurrent = computed(() => loaded.value?.key === JSON.stringify(request.value))
const { playing, toggle } = useSpeechPlaying(() => preview.value)

function save(recordings: number[]): Promise<void> {
  return saveToFolder(async (out) => {
    const timing = choice.canPredictTiming ? choice.timing : undefined
    const report = await ask('voice.speak', { ...settings.value, timing, recordings, out })
    for (const { reason } of report.warnings) useNotices().show({ tone: 'warning', text: () => say(reason) })
    return report
  })
}

function savePicture(sound: (typeof HEARD)[number], recording: number): Promise<void> {
  return saveToFolder((out) => ask('voice.draw', { ...settings.value, recording, sounds: [sound], out }))
}

function exportVoice(): Promise<void> {
  return saveToFolder(async (out) => {
    const report = await ask('project.export', { what: 'voice', name: summary.name, out })
    differences.value = (report.warnings ?? []).map(({ reason }) => reason)
    return report
  })
}
</script>

<template>
  <div v-if="differences.length > 0" class="banner" role="status">
    <ul class="grow small" :aria-label="t('models.speech.limits')">
      <li v-for="text in differences.map(say)" :key="text">{{ text[0].toUpperCase() + text.slice(1) }}</li>
    </ul>
    <button @click="differences = []">{{ t('shell.dismiss') }}</button>
  </div>
  <SpeechOptions v-if="choice.recording" />
  <div class="row">
    <p class="grow muted small">{{ t('models.speech.trainedOn') }}</p>
    <button :disabled="!choice.recording" @click="choice.recording && save([choice.recording.id])">
      {{ t('models.speech.save') }}
    </button>
    <button :disabled="!choice.recording" @click="save([])">{{ t('models.speech.saveAll') }}</button>
    <button @click="exportVoice">{{ t('models.speech.export') }}</button>
  </div>
  <p v-if="!choice.recording" class="grow muted">{{ t('models.speech.noRecordings') }}</p>
  <p v-else-if="loaded?.failure" class="grow wrap" role="alert">{{ say(loaded.failure) }}</p>
  <p v-else-if="!preview" class="grow muted">{{ t('models.loading') }}</p>
  <template v-else>
    <section v-for="sound in HEARD" :key="sound" class="card sound flex-column" :aria-busy="!isCurrent">
      <div class="row">
        <IconButton
          :icon="playing === sound ? Square : Play"
          :label="t(playing === sound ? 'models.speech.stop' : `models.speech.play.${sound}`)"
          :disabled="!isCurrent || !preview[sound].picture"
          @click="toggle(sound)"
        />
        <h2>{{ t(`models.speech.sounds.${sound}`) }}</h2>
        <span class="muted">{{ t('models.speech.seconds', { seconds: preview[sound].seconds.toFixed(2) }) }}</span>
        <span v-if="!preview[sound].picture" class="muted">{{ t('models.speech.noAudio') }}</span>
        <span v-if="sound === 'spoken' && preview.timing !== preview.source.timing" class="muted small">
          {{ t(`models.speech.otherTiming.${preview.timing}`) }}
        </span>
        <span class="grow" />
        <IconButton
          :icon="ImageDown"
          :label="t(`models.speech.savePicture.${sound}`)"
          :disabled="!isCurrent"
          @click="savePicture(sound, preview.recordingId)"
        />
      </div>
      <UtterancePicture
        :utterance="preview[sound]"
        v-bind="preview.axes"
        :position="playing === sound ? player.position : undefined"
        :label="t('models.speech.picture', { sound: t(`models.speech.sounds.${sound}`) })"
      />
    </section>
  </template>
</template>

<style scoped>
.sound {
  flex: 1;
  max-height: 380px;
  padding: 4px 8px;
}

.sound[aria-busy='true'] {
  opacity: 0.55;
}
</style>
