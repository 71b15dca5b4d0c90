<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { computed, ref, shallowRef, useTemplateRef, watchPostEffect } from 'vue'
import { stopBefore, type BlindTrial, type Reply } from '../../../../core/methods/listening/blind-test.ts'
import { filled, type ScreenWords } from './screen-words.ts'
import TrialPanel from './TrialPanel.vue'

/** Runs the trials, in the window and in an exported page. The host keeps the answers; its errors are shown as they stand. */
const props = defineProps<{
  words: ScreenWords
  /** In place of the test's own. */
  wording?: Pick<BlindTrial, 'question' | 'scale'>
  finished: string
  nextTrial: () => BlindTrial | Promise<BlindTrial>
  answer: (reply: Reply) => BlindTrial | Promise<BlindTrial>
}>()
defineEmits<{ leave: [] }>()

const loaded = shallowRef<BlindTrial>()
const trial = computed(() => loaded.value && { ...loaded.value, ...props.wording })
const isRunning = ref(false)
const isPaused = ref(false)
const problem = ref<string>()
const isFinished = computed(() => trial.value !== undefined && trial.value.position === trial.value.trials)
const stop = computed(() => trial.value && stopBefore(trial.value))
const beginButton = useTemplateRef('begin')

const progress = computed(() => {
  if (!trial.value || isFinished.value) return undefined
  const { position, trials, practice } = trial.value
  const [done, all] = position < practice ? [position, practice] : [position - practice, trials - practice]
  const wording = position < practice ? props.words.practice : props.words.progress
  return { done, all, text: filled(wording, { trial: done + 1, trials: all }) }
})

function pause(cause?: string): void {
  isRunning.value = false
  isPaused.value = true
  problem.value = cause
}

/** The host knows where the listener is, also after an answer whose fate is in doubt. */
async function load(thenRuns: boolean): Promise<void> {
  try {
    loaded.value = await props.nextTrial()
    problem.value = undefined
    isRunning.value = thenRuns
  } catch (error) {
    pause((error as Error).message)
  }
}

async function store(reply: Reply): Promise<void> {
  try {
    loaded.value = await props.answer(reply)
    if (stop.value) pause()
  } catch (error) {
    pause(filled(props.words.notSaved, { cause: (error as Error).message }))
  }
}

useEventListener('keydown', ({ key }) => key === 'Escape' && isRunning.value && pause())
watchPostEffect(() => beginButton.value?.focus())
void load(false)
</script>

<template>
  <main class="screen">
    <header class="row">
      <template v-if="progress">
        <progress :value="progress.done" :max="progress.all" aria-labelledby="trial-number" />
        <span id="trial-number" class="muted">{{ progress.text }}</span>
      </template>
      <span class="grow" />
      <button v-if="isRunning && !isFinished" key="pause" class="quiet" @click="pause()">
        {{ words.pause }}<kbd aria-hidden="true">Esc</kbd>
      </button>
      <slot v-else name="corner" />
    </header>
    <section v-if="isFinished" class="stack middle" role="status">
      <h1>{{ words.thanks }}</h1>
      <p>{{ finished }}</p>
      <slot name="stopped" :is-finished />
    </section>
    <section v-else-if="trial && isRunning" class="stack middle">
      <h1 class="wrap">{{ trial.question }}</h1>
      <TrialPanel :key="trial.position" :trial :words @answer="store" @silent="pause(words.silent)" />
    </section>
    <section v-else class="stack middle">
      <template v-if="trial">
        <p v-if="isPaused || stop" role="status">
          <strong>{{ stop ? words.stops[stop] : words.paused }}</strong>
        </p>
        <h1 class="wrap">{{ trial.question }}</h1>
        <p>{{ words.instructions[trial.design] }}</p>
        <p class="muted">{{ trial.mayReplay ? words.freedom : words.heardOnce }}</p>
        <p v-if="trial.position === 0 && trial.practice > 0" class="muted">{{ words.practiceFirst }}</p>
      </template>
      <p v-if="problem" class="banner danger wrap" role="alert">{{ problem }}</p>
      <button v-if="trial || problem" ref="begin" class="primary begin" @click="load(true)">
        {{ trial?.position === 0 && !isPaused ? words.begin : words.carryOn }}
      </button>
    </section>
    <!-- Away from every other button, so that no stray click leaves the test. -->
    <footer class="row">
      <button v-if="!isRunning || isFinished" class="quiet muted" @click="$emit('leave')">{{ words.leave }}</button>
      <span class="grow" />
      <slot v-if="!isRunning && !isFinished" name="stopped" :is-finished />
    </footer>
  </main>
</template>

<style scoped>
.screen {
  display: grid;
  grid-template-rows: 56px 1fr minmax(56px, auto);
  height: 100%;
  padding: 0 24px;
  overflow-y: auto;
  font-size: 16px;
  user-select: none;
}

progress {
  width: min(220px, 25vw);
}

.middle {
  align-items: center;
  justify-content: center;
  gap: 18px;
  text-align: center;
}

h1 {
  max-width: 860px;
  font-size: 26px;
}

p {
  max-width: 620px;
}

.begin {
  width: 180px;
  height: 48px;
}
</style>
