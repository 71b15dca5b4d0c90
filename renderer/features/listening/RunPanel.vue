<script setup lang="ts">
import { computed, ref, toRef } from 'vue'
import type { TestSummary } from '../../../core/features/listening/summaries.ts'
import { soundsOf } from '../../../core/methods/listening/design.ts'
import { isSameListener } from '../../../core/methods/listening/listener-name.ts'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import { useListenerSession } from './listener-session.ts'
import RemoteListeners from './RemoteListeners.vue'
import { useShownTest } from './shown-test.ts'

/** Of a quick answer. */
const ANSWER_SECONDS = 1.5

/** Shows no condition and no result, since listeners may see it as they sit down and get up. */
const { test } = defineProps<{ test: TestSummary }>()
const session = useListenerSession()
const typed = toRef(useShownTest().choicesFor(test), 'typed')
const isBlank = ref(false)
const known = computed(() => test.listeners.find(({ name }) => isSameListener(name, typed.value)))
const hasFinished = computed(() => known.value?.answered === test.trials)
const hint = computed(() =>
  hasFinished.value
    ? t('listen.run.alreadyFinished')
    : known.value && t('listen.run.known', { trial: known.value.answered + 1 }),
)
const facts = computed(() => {
  const sounds = test.design === 'best-worst' ? 3 : soundsOf(test.design, { item: 0, a: 0, b: 0 }).length
  const trialSeconds = sounds * test.itemSeconds + (sounds - 1) * test.gapSeconds + ANSWER_SECONDS
  const seconds = (test.trials + test.practice) * trialSeconds
  const design = t(`listen.designs.${test.design}`)
  return t('listen.run.facts', { design, trials: test.trials, minutes: Math.ceil(seconds / 60) })
})

async function start(): Promise<void> {
  isBlank.value = typed.value === ''
  if (isBlank.value) return
  await session.start(test.name, typed.value)
  typed.value = ''
}
</script>

<template>
  <div class="ways">
    <form class="card stack panel" @submit.prevent="start">
      <h2>{{ t('listen.run.title') }}</h2>
      <p>{{ facts }}</p>
      <p class="muted">{{ t('listen.run.hint') }}</p>
      <FormField :label="t('listen.run.listener')" :hint>
        <input v-model.trim="typed" maxlength="100" autocomplete="off" />
      </FormField>
      <p v-if="isBlank && !typed" class="banner danger" role="alert">{{ t('listen.screen.blankName') }}</p>
      <div>
        <button class="primary" :disabled="hasFinished">
          {{ t(known ? 'listen.run.resume' : 'listen.run.start') }}
        </button>
      </div>
    </form>
    <RemoteListeners :test />
  </div>
  <section v-if="test.listeners.length > 0" class="card stack panel">
    <h2>{{ t('listen.results.listeners') }}</h2>
    <table class="plain">
      <tbody>
        <tr v-for="{ name, answered } in test.listeners" :key="name">
          <td class="wrap">{{ name }}</td>
          <td class="number">{{ t('listen.run.progress', { answered, trials: test.trials }) }}</td>
          <td class="number">
            <span v-if="answered === test.trials" class="muted">{{ t('listen.run.finished') }}</span>
            <button v-else :aria-label="t('listen.run.resumeFor', { name })" @click="session.start(test.name, name)">
              {{ t('listen.run.resume') }}
            </button>
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.ways {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 520px));
  gap: 12px;
}

.panel {
  max-width: 520px;
  padding: 14px;
}
</style>
