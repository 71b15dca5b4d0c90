<script setup lang="ts">
import { ref } from 'vue'
import { t } from '../i18n/index.ts'
import { ask } from '../shell/project.ts'
import FormField from '../widgets/FormField.vue'
import { useCorpus } from './corpus.ts'
import SpeakerCard from './SpeakerCard.vue'
import TrackerPanel from './TrackerPanel.vue'

const corpus = useCorpus()
const newSpeaker = ref('')

async function assign(): Promise<void> {
  await ask('speaker.assign', { speaker: newSpeaker.value, recordings: corpus.shown.map(({ id }) => id) })
  newSpeaker.value = ''
}
</script>

<template>
  <aside class="side-panel stack" :aria-label="t('corpus.speakers.title')">
    <div>
      <h2>{{ t('corpus.speakers.title') }}</h2>
      <p class="muted small">{{ t('corpus.speakers.hint') }}</p>
    </div>
    <SpeakerCard
      v-for="speaker in corpus.speakers"
      :key="`${speaker.name} ${speaker.floorHz} ${speaker.ceilingHz}`"
      :speaker
    />
    <details>
      <summary>{{ t('corpus.speakers.assignTitle') }}</summary>
      <form class="stack" @submit.prevent="assign">
        <FormField
          :label="t('corpus.speakers.assignLabel', { count: corpus.shown.length })"
          :hint="t('corpus.speakers.assignHint')"
        >
          <input v-model="newSpeaker" required />
        </FormField>
        <button :disabled="corpus.shown.length === 0">{{ t('corpus.speakers.assign') }}</button>
      </form>
    </details>
    <TrackerPanel v-if="corpus.tracker" :tracker="corpus.tracker" />
  </aside>
</template>
