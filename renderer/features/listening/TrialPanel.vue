<script setup lang="ts">
import { RotateCcw, Volume2 } from '@lucide/vue'
import { useEventListener } from '@vueuse/core'
import { computed, onMounted, ref } from 'vue'
import type { BlindTrial } from '../../../core/features/listening/listener-calls.ts'
import type { Reply } from '../../../core/methods/listening/design.ts'
import { chordOf } from '../../shell/actions/keys.ts'
import { t } from '../../i18n/index.ts'
import { useStimulusPlayer } from './stimulus-player.ts'

/** Lives for one trial, so that nothing heard or pressed carries over to the next. */
const { trial } = defineProps<{ trial: BlindTrial }>()
const emit = defineEmits<{ answer: [reply: Reply]; silent: [] }>()

const { playing, play, stop } = useStimulusPlayer()
const sounds = ['X', 'A', 'B'].slice(-trial.sounds.length).map((key, index) => ({ key, wav: trial.sounds[index] }))
const choices =
  trial.design === 'similarity'
    ? trial.scale.map((text, point) => ({ text, key: String(point) }))
    : ['A', 'B', t('listen.screen.noPreference')]
        .slice(0, sounds.length)
        .map((text, at) => ({ text, key: `${at + 1}` }))

const heardAtMs = ref<number>()
const chosen = ref<number>()
const isOpen = computed(() => heardAtMs.value !== undefined && chosen.value === undefined)
let replays = 0

function hear(wanted: typeof sounds): Promise<boolean> {
  return play(wanted).catch(() => (emit('silent'), false))
}

function replay(wanted: typeof sounds): void {
  if (!isOpen.value) return
  replays += wanted.length
  void hear(wanted)
}

function choose(choice: number): void {
  if (!isOpen.value) return
  chosen.value = choice
  stop()
  const responseSeconds = (performance.now() - (heardAtMs.value ?? 0)) / 1000
  emit('answer', { position: trial.position, choice, replays, responseSeconds })
}

useEventListener('keydown', (event) => {
  if (event.repeat) return
  // By its place, since some layouts give digits only with Shift.
  const digit = /^(?:Digit|Numpad)(\d)$/.exec(event.code)?.[1]
  const pressed = digit && !event.ctrlKey && !event.altKey && !event.metaKey ? digit : chordOf(event)
  const choice = choices.findIndex(({ key }) => key === pressed)
  const wanted = sounds.filter(({ key }) => pressed === key || pressed === 'R')
  if (choice >= 0) choose(choice)
  else if (wanted.length > 0) replay(wanted)
})

onMounted(async () => {
  if (await hear(sounds)) heardAtMs.value = performance.now()
})
</script>

<template>
  <div class="row sounds" :class="trial.design">
    <button
      v-for="sound in sounds"
      :key="sound.key"
      class="sound"
      :class="{ playing: playing === sound.key }"
      :disabled="!isOpen"
      :aria-label="t('listen.screen.play', { sound: sound.key })"
      :aria-keyshortcuts="sound.key"
      @click="replay([sound])"
    >
      <Volume2 />{{ sound.key }}
    </button>
  </div>
  <button class="quiet" :disabled="!isOpen" aria-keyshortcuts="R" @click="replay(sounds)">
    <RotateCcw />{{ t('listen.screen.playAll') }}<kbd aria-hidden="true">R</kbd>
  </button>
  <p class="muted" role="status">
    {{ t(heardAtMs === undefined ? 'listen.screen.listening' : 'listen.screen.answerNow') }}
  </p>
  <div class="row choices" :class="trial.design" role="group" :aria-label="trial.question">
    <button
      v-for="({ text, key }, choice) in choices"
      :key
      class="wrap"
      :class="{ primary: chosen === choice }"
      :disabled="!isOpen"
      :aria-keyshortcuts="key"
      @click="choose(choice)"
    >
      {{ text }}<kbd aria-hidden="true">{{ key }}</kbd>
    </button>
  </div>
</template>

<style scoped>
.sounds,
.choices {
  flex-wrap: wrap;
  align-items: stretch;
  justify-content: center;
  gap: 16px;
}

.ab,
.xab {
  display: grid;
  grid-template-columns: 180px 180px;
  justify-items: center;
}

/* X and “no preference” stand between the sides, so that each answer lies under its own sound. */
.sounds.xab > :first-child,
.choices.xab > :last-child {
  grid-column: span 2;
}

.sound {
  flex-direction: column;
  gap: 0;
  width: 96px;
  height: 96px;
  border-radius: 50%;
  font-size: 26px;
}

.sound.playing {
  border: 4px solid var(--accent);
  background: var(--accent-soft);
  color: var(--accent);
  opacity: 1;
}

.choices button {
  flex-direction: column;
  width: 180px;
  height: auto;
  min-height: 72px;
  padding: 10px;
  border-color: var(--line-strong);
  font-size: 18px;
  font-weight: 600;
  white-space: normal;
}

kbd {
  color: var(--text);
}
</style>
