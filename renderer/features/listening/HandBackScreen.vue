<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import { useListenerSession } from './listener-session.ts'

const session = useListenerSession()
const nextListener = ref('')
const problem = ref<'listen.handBack.notStarted' | 'listen.screen.blankName'>()
const isExperimenter = ref(false)
const heading = useTemplateRef('title')

/** The cause is not shown, since it may name the test. */
async function startNext(): Promise<void> {
  if (nextListener.value === '') problem.value = 'listen.screen.blankName'
  else await session.startNext(nextListener.value).catch(() => (problem.value = 'listen.handBack.notStarted'))
}

// Not a button, so that a key that is still held down presses nothing.
onMounted(() => heading.value?.focus())
</script>

<template>
  <main class="stack screen">
    <h1 ref="title" tabindex="-1">{{ t('listen.handBack.title') }}</h1>
    <button @click="session.comeBack">{{ t('listen.handBack.back') }}</button>
    <section class="card stack panel">
      <h2>{{ t('listen.handBack.experimenter') }}</h2>
      <form class="stack" @submit.prevent="startNext">
        <FormField :label="t('listen.handBack.next')">
          <input v-model.trim="nextListener" maxlength="100" autocomplete="off" />
        </FormField>
        <p v-if="problem" class="banner danger wrap" role="alert">{{ t(problem) }}</p>
        <div>
          <button>{{ t('listen.run.start') }}</button>
        </div>
      </form>
      <div class="stack taking-back">
        <label class="row"><input v-model="isExperimenter" type="checkbox" />{{ t('listen.handBack.confirm') }}</label>
        <div>
          <button :disabled="!isExperimenter" @click="session.end">{{ t('listen.handBack.takeBack') }}</button>
        </div>
      </div>
    </section>
  </main>
</template>

<style scoped>
.screen {
  align-items: center;
  justify-content: safe center;
  gap: 18px;
  height: 100%;
  padding: 24px;
  overflow-y: auto;
  user-select: none;
}

h1 {
  font-size: 26px;
  outline: none;
}

.panel {
  width: 440px;
  margin-top: 36px;
  padding: 14px;
}

.taking-back {
  padding-top: 12px;
  border-top: 1px solid var(--line);
}
</style>
