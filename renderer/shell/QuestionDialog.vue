<script setup lang="ts">
import { computed } from 'vue'
import ModalDialog from '../widgets/ModalDialog.vue'
import { useQuestions } from './questions.ts'

const questions = useQuestions()
const question = computed(() => questions.waiting.at(0))
</script>

<template>
  <ModalDialog v-if="question" :key="question.id" :title="question.title" :width="540" @close="question.settle()">
    <p v-for="line in question.lines" :key="line" class="wrap">{{ line }}</p>
    <template #buttons>
      <button
        v-for="([answer, label], index) in Object.entries(question.answers)"
        :key="answer"
        type="button"
        :class="{ primary: index === Object.keys(question.answers).length - 1 }"
        @click="question.settle(answer)"
      >
        {{ label }}
      </button>
    </template>
  </ModalDialog>
</template>
