<script setup lang="ts">
import { computed, ref } from 'vue'
import type { SpeakerRow } from '../../core/api/corpus/overview.ts'
import { clockTime, t } from '../i18n/index.ts'
import { ask } from '../shell/project.ts'
import FormField from '../widgets/FormField.vue'
import RegisterForm from './RegisterForm.vue'

const { speaker } = defineProps<{ speaker: SpeakerRow }>()

const stored = [speaker.floorHz, speaker.ceilingHz].map((hz) => (hz === null ? undefined : Math.round(hz)))
const floor = ref(stored[0])
const ceiling = ref(stored[1])
const isEdited = computed(() => floor.value !== stored[0] || ceiling.value !== stored[1])
const origin = computed(() => (speaker.floorHz === null ? 'unknown' : speaker.rangeChosen ? 'chosen' : 'estimated'))
</script>

<template>
  <div class="card stack speaker">
    <form
      class="stack range"
      :aria-label="speaker.name"
      @submit.prevent="ask('speaker.range', { speaker: speaker.name, floor, ceiling })"
    >
      <div>
        <h3 class="clip">{{ speaker.name }}</h3>
        <p class="muted small">
          {{ t('corpus.recordings', { count: speaker.recordings }) }} · {{ clockTime(speaker.seconds) }}
        </p>
      </div>
      <div class="pair small">
        <FormField :label="t('corpus.speakers.floor')"
          ><input v-model.number="floor" type="number" min="30" max="1600" required
        /></FormField>
        <FormField :label="t('corpus.speakers.ceiling')"
          ><input v-model.number="ceiling" type="number" min="30" max="1600" required
        /></FormField>
      </div>
      <div class="row small">
        <span class="grow muted">{{ t(`corpus.speakers.${origin}`) }}</span>
        <button v-if="isEdited" class="primary">{{ t('corpus.speakers.apply') }}</button>
        <button v-else-if="speaker.rangeChosen" type="button" @click="ask('speaker.range', { speaker: speaker.name })">
          {{ t('corpus.speakers.reset') }}
        </button>
      </div>
    </form>
    <RegisterForm
      v-if="speaker.register"
      :key="`${speaker.register.bottomHz} ${speaker.register.topHz}`"
      :speaker="speaker.name"
      :register="speaker.register"
    />
  </div>
</template>

<style scoped>
.speaker {
  gap: 6px;
  padding: 10px;
}
.range {
  gap: 6px;
}
</style>
