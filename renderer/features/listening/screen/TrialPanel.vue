<script setup lang="ts">
import { RotateCcw, Volume2 } from '@lucide/vue'
import { computed, onMounted, ref } from 'vue'
import type { BlindTrial, Reply } from '../../../../core/methods/listening/blind-test.ts'
import type { Design } from '../../../../core/methods/listening/design.ts'
import { useStimulusPlayer } from '../stimulus-player.ts'
import ExtremesChoice from './ExtremesChoice.vue'
import { onPressedKey } from './pressed-key.ts'
import { filled, type ScreenWords } from './screen-words.ts'

/** A letter for each sound. That of a lone sound is only its key. */
const LETTERS: Record<Design, string> = {
  ab: 'AB',
  xab: 'XAB',
  similarity: 'AB',
  'best-worst': 'ABC',
  identification: 'R',
  ax: 'AX',
}

/** Lives for one trial, so that nothing heard or pressed carries over to the next. */
const { trial, words } = defineProps<{ trial: BlindTrial; words: ScreenWords }>()
const emit = defineEmits<{ answer: [reply: Reply]; silent: [] }>()

const { playing, play, stop } = useStimulusPlayer()
const sounds = trial.sounds.map((wav, index) => ({ key: LETTERS[trial.design][index], wav }))
const isAlone = sounds.length === 1
const choices = {
  ...{ ab: ['A', 'B'], xab: ['A', 'B', words.noPreference], ax: [words.same, words.different] },
  ...{ similarity: trial.scale, identification: trial.scale, 'best-worst': [] },
}[trial.design].map((text, at) => ({ text, key: String(trial.design === 'similarity' ? at : at + 1) }))

const heardAtMs = ref<number>()
const chosen = ref<number>()
const isOpen = computed(() => heardAtMs.value !== undefined && chosen.value === undefined)
let replays = 0

function hear(wanted: typeof sounds): Promise<boolean> {
  return play(wanted, trial.gapMs).catch(() => (emit('silent'), false))
}

function replay(wanted: typeof sounds): void {
  if (!isOpen.value || !trial.mayReplay) return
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

onPressedKey((pressed) => {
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
      :disabled="!isOpen || !trial.mayReplay"
      :aria-label="isAlone ? words.playAgain : filled(words.play, { sound: sound.key })"
      :aria-keyshortcuts="sound.key"
      @click="replay([sound])"
    >
      <Volume2 />{{ isAlone ? '' : sound.key }}
    </button>
  </div>
  <button v-if="trial.mayReplay" class="quiet" :disabled="!isOpen" aria-keyshortcuts="R" @click="replay(sounds)">
    <RotateCcw />{{ isAlone ? words.playAgain : words.playAll }}<kbd aria-hidden="true">R</kbd>
  </button>
  <p class="muted" role="status">
    {{ heardAtMs === undefined ? words.listening : trial.mayReplay ? words.answerNow : words.answerOnly }}
  </p>
  <ExtremesChoice v-if="trial.design === 'best-worst'" :is-open :words @choose="choose" />
  <div v-else class="row choices" :class="trial.design" role="group" :aria-label="trial.question">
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
  grid-template-columns: repeat(2, min(180px, 40vw));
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
  width: min(180px, 40vw);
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
