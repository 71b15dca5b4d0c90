<script setup lang="ts">
import { ref } from 'vue'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import AttributePanel from './attributes/AttributePanel.vue'
import { useCorpus } from './corpus.ts'
import { useRowSelection } from './row-selection.ts'
import { giveToSpeaker } from './speaker-changes.ts'
import SpeakerCard from './SpeakerCard.vue'
import TrackerPanel from './TrackerPanel.vue'

const corpus = useCorpus()
const selection = useRowSelection()
const newSpeaker = ref('')

async function assign(): Promise<void> {
  await giveToSpeaker(selection.chosen, newSpeaker.value)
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
          :label="
            t(`corpus.speakers.${selection.selected.length > 0 ? 'assignSelected' : 'assignLabel'}`, {
              count: selection.chosen.length,
            })
          "
          :hint="t('corpus.speakers.assignHint')"
        >
          <input
            v-model="newSpeaker"
            required
            pattern=".*\S.*"
            :title="t('corpus.speakers.nameHint')"
            maxlength="200"
          />
        </FormField>
        <button :disabled="corpus.shown.length === 0">{{ t('corpus.speakers.assign') }}</button>
      </form>
    </details>
    <AttributePanel />
    <TrackerPanel v-if="corpus.tracker" :tracker="corpus.tracker" />
  </aside>
</template>
