<script setup lang="ts">
import { computed } from 'vue'
import type { Recording } from '../../editor/recording.ts'
import { t } from '../../i18n/index.ts'
import { useJobs } from '../../shell/jobs.ts'
import { firstNames } from '../../shell/paths.ts'
import { useAudioFiles } from './audio.ts'

// About one recording, or else about the corpus.
const { recording = undefined } = defineProps<{ recording?: Recording }>()
const audio = useAudioFiles()
const jobs = useJobs()

function bannerOn(state: 'missing' | 'changed'): { text: string; ids: number[] } | undefined {
  if (recording) {
    const applies = state === 'missing' ? !recording.audioFound : recording.audioChanged
    return applies
      ? { text: t(`safety.audio.${state}Here`, { path: recording.audioPath }), ids: [recording.id] }
      : undefined
  }
  const notes = audio[state]
  if (notes.length === 0) return undefined
  const values = { count: notes.length, names: firstNames(notes.map(({ name }) => name)) }
  return { text: t(`safety.audio.${state}`, values), ids: notes.map(({ id }) => id) }
}
const missing = computed(() => bannerOn('missing'))
const changed = computed(() => bannerOn('changed'))
const isBusy = computed(() => jobs.list.some(({ call }) => call.startsWith('audio.')))
</script>

<template>
  <div v-if="missing" class="banner danger">
    <p class="grow wrap">{{ missing.text }}</p>
    <button :disabled="isBusy" @click="audio.relink">{{ t('safety.audio.find') }}</button>
  </div>
  <div v-if="changed" class="banner warning">
    <p class="grow wrap">{{ changed.text }}</p>
    <button :disabled="isBusy" @click="audio.relink">{{ t('safety.audio.findOriginal') }}</button>
    <button :disabled="isBusy" :title="t('safety.audio.acceptHint')" @click="audio.accept(changed.ids)">
      {{ t('safety.audio.accept', { count: changed.ids.length }) }}
    </button>
  </div>
  <div v-if="recording?.hasStaleF0" class="banner warning">{{ t('safety.audio.staleF0') }}</div>
</template>
