<script setup lang="ts">
import { computed, ref } from 'vue'
import type { TestSummary } from '../../../core/features/listening/summaries.ts'
import { isSameListener } from '../../../core/methods/listening/listener-name.ts'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import { useListenerSession } from './listener-session.ts'

/** The gaps between a trial's sounds, and a quick answer. */
const ANSWER_SECONDS = 2

/** Shows no condition and no result, since listeners may see it as they sit down and get up. */
const { test } = defineProps<{ test: TestSummary }>()
const session = useListenerSession()
const typed = ref('')
const known = computed(() => test.listeners.find(({ name }) => isSameListener(name, typed.value)))
const hasFinished = computed(() => known.value?.answered === test.trials)
const hint = computed(() =>
  hasFinished.value
    ? t('listen.run.alreadyFinished')
    : known.value && t('listen.run.known', { trial: known.value.answered + 1 }),
)
const facts = computed(() => {
  const seconds = test.trials * ((test.design === 'xab' ? 3 : 2) * test.itemSeconds + ANSWER_SECONDS)
  const design = t(`listen.designs.${test.design}`)
  return t('listen.run.facts', { design, trials: test.trials, minutes: Math.ceil(seconds / 60) })
})
</script>

<template>
  <form class="card stack panel" @submit.prevent="session.start(test.name, typed)">
    <h2>{{ t('listen.run.title') }}</h2>
    <p>{{ facts }}</p>
    <p class="muted">{{ t('listen.run.hint') }}</p>
    <FormField :label="t('listen.run.listener')" :hint>
      <input v-model.trim="typed" maxlength="100" required autocomplete="off" />
    </FormField>
    <div>
      <button class="primary" :disabled="hasFinished">{{ t(known ? 'listen.run.resume' : 'listen.run.start') }}</button>
    </div>
  </form>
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
.panel {
  max-width: 520px;
  padding: 14px;
}
</style>
