<script setup lang="ts">
import { Pencil } from '@lucide/vue'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import type { SpeakerRow } from '../../../core/features/corpus/overview.ts'
import { lengthInUnits, t } from '../../i18n/index.ts'
import { ask } from '../../shell/project.ts'
import FormField from '../../widgets/FormField.vue'
import IconButton from '../../widgets/IconButton.vue'
import SpeakerAttributes from './attributes/SpeakerAttributes.vue'
import { useCorpus } from './corpus.ts'
import RegisterForm from './RegisterForm.vue'
import { giveToSpeaker } from './speaker-changes.ts'

const { speaker } = defineProps<{ speaker: SpeakerRow }>()

const stored = [speaker.floorHz, speaker.ceilingHz].map((hz) => (hz === null ? undefined : Math.round(hz)))
const floor = ref(stored[0])
const ceiling = ref(stored[1])
const isEdited = computed(() => floor.value !== stored[0] || ceiling.value !== stored[1])
const isUpsideDown = computed(() => !!floor.value && !!ceiling.value && floor.value >= ceiling.value)
const origin = computed(() => (speaker.floorHz === null ? 'unknown' : speaker.rangeChosen ? 'chosen' : 'estimated'))

const nameField = useTemplateRef('nameField')
/** Undefined unless the name is being edited. */
const newName = ref<string>()

async function editName(): Promise<void> {
  newName.value = speaker.name
  await nextTick()
  nameField.value?.select()
}

async function rename(): Promise<void> {
  const own = useCorpus().recordings.filter((row) => row.speaker === speaker.name)
  await giveToSpeaker(own, newName.value ?? speaker.name)
  newName.value = undefined
}
</script>

<template>
  <div class="card stack speaker">
    <div>
      <div v-if="newName === undefined" class="row">
        <h3 class="grow clip">{{ speaker.name }}</h3>
        <IconButton :icon="Pencil" :label="t('corpus.speakers.renameOne', { name: speaker.name })" @click="editName" />
      </div>
      <form v-else class="row" @submit.prevent="rename" @keydown.esc.prevent="newName = undefined">
        <input
          ref="nameField"
          v-model="newName"
          class="grow"
          required
          pattern=".*\S.*"
          :title="t('corpus.speakers.nameHint')"
          maxlength="200"
          :aria-label="t('corpus.speakers.newName')"
        />
        <button class="primary">{{ t('corpus.speakers.rename') }}</button>
      </form>
      <p class="muted small">
        {{ t('corpus.recordings', { count: speaker.recordings }) }} · {{ lengthInUnits(speaker.seconds) }}
      </p>
    </div>
    <SpeakerAttributes :speaker />
    <form
      class="stack gap-6"
      :aria-label="speaker.name"
      @submit.prevent="ask('speaker.range', { speaker: speaker.name, floor, ceiling })"
    >
      <div class="pair small">
        <FormField :label="t('corpus.speakers.floor')"
          ><input v-model.number="floor" type="number" min="30" max="1600" required
        /></FormField>
        <FormField :label="t('corpus.speakers.ceiling')"
          ><input v-model.number="ceiling" type="number" min="30" max="1600" required
        /></FormField>
      </div>
      <div class="row small">
        <span class="grow muted">{{ t(`corpus.speakers.${isUpsideDown ? 'upsideDown' : origin}`) }}</span>
        <button v-if="isEdited" class="primary" :disabled="isUpsideDown">{{ t('corpus.speakers.apply') }}</button>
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
</style>
