<script setup lang="ts">
import { useEventListener, useStorage } from '@vueuse/core'
import { computed, ref, watchEffect } from 'vue'
import type { BlindTrial, Reply } from '../../../../core/methods/listening/blind-test.ts'
import { chooseLanguage } from '../../../i18n/language-choice.ts'
import FormField from '../../../widgets/FormField.vue'
import { useSingleClicks } from '../../../widgets/use-single-clicks.ts'
import ListenerScreen from '../screen/ListenerScreen.vue'
import { filled, SCREEN_WORDS } from '../screen/screen-words.ts'
import { soundNumbered, test, wordingIn } from './page-content.ts'
import { useSittings } from './sittings.ts'

const { current, isKept, ...sittings } = useSittings(test)
const language = useStorage<'en' | 'ja'>('listening-test language', chooseLanguage(navigator.languages), undefined, {
  onError: () => undefined,
})
const words = computed(() => SCREEN_WORDS[language.value])
const typed = ref('')
const isBlank = ref(false)
const saved = ref<{ file: string; answers: number }>()
const isSaved = computed(() => saved.value?.answers === current.value?.answers.length)

function start(): void {
  isBlank.value = typed.value === ''
  if (isBlank.value) return
  sittings.start(typed.value)
  typed.value = ''
  saved.value = undefined
}

function nextTrial(): BlindTrial {
  const { sounds, ...place } = sittings.next()
  return { ...test, ...place, sounds: sounds.map(soundNumbered) }
}

const answer = (reply: Reply): BlindTrial => (sittings.answer(reply), nextTrial())

function save(): void {
  if (!current.value) return
  const { listener, answers } = current.value
  const file = `answers-${test.id.slice(0, 6)}-${listener.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')}.json`
  const href = URL.createObjectURL(new Blob([JSON.stringify(current.value, null, 1)], { type: 'application/json' }))
  Object.assign(document.createElement('a'), { href, download: file }).click()
  saved.value = { file, answers: answers.length }
}

useSingleClicks()
useEventListener('beforeunload', (event) => current.value && !isKept.value && !isSaved.value && event.preventDefault())
watchEffect(() => {
  document.documentElement.lang = language.value
  document.title = words.value.title
})
</script>

<template>
  <div class="view">
    <p v-if="!isKept" class="banner warning" role="alert">{{ words.page.notKept }}</p>
    <ListenerScreen
      v-if="current"
      :key="current.listener"
      class="grow"
      :words
      :wording="wordingIn(language)"
      :finished="words.page.finished"
      :next-trial
      :answer
      @leave="sittings.leave"
    >
      <template #stopped="{ isFinished }">
        <template v-if="current.answers.length > 0">
          <button class="save" :class="{ primary: isFinished }" @click="save">{{ words.page.save }}</button>
          <p v-if="saved && isSaved" class="muted wrap" role="status">
            {{ filled(words.page.saved, { file: saved.file }) }}
          </p>
        </template>
      </template>
      <template #corner>
        <button class="quiet" @click="language = language === 'en' ? 'ja' : 'en'">
          {{ words.page.otherLanguage }}
        </button>
      </template>
    </ListenerScreen>
    <main v-else class="grow stack welcome">
      <h1>{{ words.title }}</h1>
      <p>{{ words.page.intro }}</p>
      <form class="stack" @submit.prevent="start">
        <FormField :label="words.page.name" :hint="words.page.resume">
          <input v-model.trim="typed" maxlength="100" autocomplete="off" />
        </FormField>
        <p v-if="isBlank" class="banner danger" role="alert">{{ words.blankName }}</p>
        <button class="primary">{{ words.page.start }}</button>
      </form>
      <button class="quiet" @click="language = language === 'en' ? 'ja' : 'en'">{{ words.page.otherLanguage }}</button>
    </main>
  </div>
</template>

<style scoped>
.welcome {
  --control-height: 40px;
  justify-content: safe center;
  gap: 18px;
  max-width: 480px;
  margin: 0 auto;
  padding: 24px;
  overflow-y: auto;
  font-size: 16px;
}

h1 {
  font-size: 26px;
}

.save {
  min-width: 180px;
  height: 48px;
}
</style>
