<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { computed, ref, shallowRef, useTemplateRef, watchPostEffect } from 'vue'
import type { BlindTrial } from '../../../core/features/listening/listener-calls.ts'
import { causeOf } from '../../../core/errors.ts'
import type { Reply } from '../../../core/methods/listening/design.ts'
import { call } from '../../shell/host/api.ts'
import { say } from '../../i18n/messages.ts'
import { t } from '../../i18n/index.ts'
import TrialPanel from './TrialPanel.vue'

const { project, listener } = defineProps<{ project: string; listener: number }>()
defineEmits<{ leave: [] }>()

const trial = shallowRef<BlindTrial>()
const isRunning = ref(false)
const isPaused = ref(false)
const problem = ref<string>()
const isFinished = computed(() => trial.value !== undefined && trial.value.position === trial.value.trials)
const beginButton = useTemplateRef('begin')

function pause(cause?: string): void {
  isRunning.value = false
  isPaused.value = true
  problem.value = cause
}

/** The project knows where the listener is, also after an answer whose fate is in doubt. */
async function load(thenRuns: boolean): Promise<void> {
  try {
    trial.value = await call('listening.trial', { project, listener })
    problem.value = undefined
    isRunning.value = thenRuns
  } catch (error) {
    pause(say(causeOf(error)))
  }
}

async function answer(reply: Reply): Promise<void> {
  try {
    trial.value = await call('listening.answer', { project, listener, ...reply })
  } catch (error) {
    pause(t('listen.screen.notSaved', { cause: say(causeOf(error)) }))
  }
}

useEventListener('keydown', ({ key }) => key === 'Escape' && isRunning.value && pause())
watchPostEffect(() => beginButton.value?.focus())
void load(false)
</script>

<template>
  <main class="screen">
    <header class="row">
      <template v-if="trial && !isFinished">
        <progress :value="trial.position" :max="trial.trials" aria-labelledby="trial-number" />
        <span id="trial-number" class="muted">
          {{ t('listen.screen.progress', { trial: trial.position + 1, trials: trial.trials }) }}
        </span>
      </template>
      <span class="grow" />
      <button v-if="isRunning && !isFinished" key="pause" class="quiet" @click="pause()">
        {{ t('listen.screen.pause') }}<kbd aria-hidden="true">Esc</kbd>
      </button>
    </header>
    <section v-if="isFinished" class="stack middle" role="status">
      <h1>{{ t('listen.screen.thanks') }}</h1>
      <p>{{ t('listen.screen.finished') }}</p>
    </section>
    <section v-else-if="trial && isRunning" class="stack middle">
      <h1 class="wrap">{{ trial.question }}</h1>
      <TrialPanel :key="trial.position" :trial @answer="answer" @silent="pause(t('listen.screen.silent'))" />
    </section>
    <section v-else class="stack middle">
      <template v-if="trial">
        <p v-if="isPaused" role="status">
          <strong>{{ t('listen.screen.paused') }}</strong>
        </p>
        <h1 class="wrap">{{ trial.question }}</h1>
        <p>{{ t(`listen.screen.instructions.${trial.design}`) }}</p>
        <p class="muted">{{ t('listen.screen.freedom') }}</p>
      </template>
      <p v-if="problem" class="banner danger wrap" role="alert">{{ problem }}</p>
      <button v-if="trial || problem" ref="begin" class="primary begin" @click="load(true)">
        {{ t(trial?.position === 0 && !isPaused ? 'listen.screen.begin' : 'listen.screen.carryOn') }}
      </button>
    </section>
    <!-- Away from every other button, so that no double click leaves the test. -->
    <footer class="row">
      <button v-if="!isRunning || isFinished" class="quiet muted" @click="$emit('leave')">
        {{ t('listen.screen.leave') }}
      </button>
    </footer>
  </main>
</template>

<style scoped>
.screen {
  display: grid;
  grid-template-rows: 56px 1fr 56px;
  height: 100%;
  padding: 0 24px;
  overflow-y: auto;
  font-size: 16px;
  user-select: none;
}

progress {
  width: 220px;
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
