<script setup lang="ts">
import { AudioLines, FileMusic, Music2, Speech } from '@lucide/vue'
import { keysOf } from '../../shell/actions/actions.ts'
import { chordLabel } from '../../shell/actions/keys.ts'
import { t } from '../../i18n/index.ts'
import DropDown from '../../widgets/DropDown.vue'
import IconButton from '../../widgets/IconButton.vue'
import {
  hear,
  HEARING_ACTIONS,
  playingKind,
  saveSound,
  SAVING_ACTIONS,
  SOUND_KINDS,
  type Audible,
  type SoundKind,
} from './hearing.ts'

const ICONS = { original: Speech, resynthesis: AudioLines, hum: Music2 }

const { audible } = defineProps<{ audible: Audible | undefined; captioned?: boolean }>()

const labelOf = (kind: SoundKind): string =>
  audible ? t(`hearing.hear.${kind}`, { label: audible.label }) : t(`actions.${HEARING_ACTIONS[kind]}`)
</script>

<template>
  <div class="buttons" role="group" :aria-label="t('hearing.title')">
    <IconButton
      v-for="kind in SOUND_KINDS"
      :key="kind"
      :icon="ICONS[kind]"
      :label="labelOf(kind)"
      :caption="captioned ? t(`hearing.captions.${kind}`) : undefined"
      :title="`${labelOf(kind)} (${chordLabel(keysOf(HEARING_ACTIONS[kind])[0])})`"
      :aria-pressed="playingKind(audible) === kind"
      :disabled="!audible"
      @mousedown.prevent
      @click="audible && hear(audible, kind)"
    />
    <DropDown
      class="icon"
      :class="{ captioned }"
      :items="audible ? [...SOUND_KINDS] : []"
      :aria-label="t('hearing.save')"
      :title="t('hearing.save')"
      @choose="audible && saveSound(audible, $event)"
    >
      <FileMusic />{{ captioned ? 'WAV' : '' }}
      <template #item="{ item }">{{ t(`actions.${SAVING_ACTIONS[item]}`) }}</template>
    </DropDown>
  </div>
</template>

<style scoped>
.buttons {
  display: flex;
  flex: none;
}
</style>
