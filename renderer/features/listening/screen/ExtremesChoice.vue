<script setup lang="ts">
import { computed, ref } from 'vue'
import { choiceOfExtremes, type Extremes } from '../../../../core/methods/listening/blind-test.ts'
import { onPressedKey } from './pressed-key.ts'
import type { ScreenWords } from './screen-words.ts'

const ENDS = ['best', 'worst'] as const
const SOUNDS = ['A', 'B', 'C']

const { isOpen } = defineProps<{ isOpen: boolean; words: ScreenWords }>()
const emit = defineEmits<{ choose: [choice: number] }>()
const marked = ref<Extremes>({})
const choice = computed(() => choiceOfExtremes(marked.value))
const keyOf = (row: number, place: number): string => String(3 * row + place + 1)

/** A second press takes the mark away, and a sound has only one. */
function mark(end: keyof Extremes, place: number): void {
  const wasMarked = marked.value[end] === place
  for (const either of ENDS) if (marked.value[either] === place) marked.value[either] = undefined
  if (!wasMarked) marked.value[end] = place
}

onPressedKey((key) => {
  if (!isOpen) return
  if (key === '0') emit('choose', 0)
  if (key === '7' && choice.value > 0) emit('choose', choice.value)
  ENDS.forEach((end, row) => SOUNDS.forEach((_, place) => key === keyOf(row, place) && mark(end, place)))
})
</script>

<template>
  <div v-for="(end, row) in ENDS" :key="end" class="row marks" role="group" :aria-label="words[end]">
    <strong>{{ words[end] }}</strong>
    <button
      v-for="(sound, place) in SOUNDS"
      :key="sound"
      :class="{ marked: marked[end] === place }"
      :disabled="!isOpen"
      :aria-pressed="marked[end] === place"
      :aria-keyshortcuts="keyOf(row, place)"
      @click="mark(end, place)"
    >
      {{ sound }}<kbd aria-hidden="true">{{ keyOf(row, place) }}</kbd>
    </button>
  </div>
  <div class="row ends">
    <button :disabled="!isOpen" aria-keyshortcuts="0" @click="emit('choose', 0)">
      {{ words.noDifference }}<kbd aria-hidden="true">0</kbd>
    </button>
    <button class="primary" :disabled="!isOpen || choice === 0" aria-keyshortcuts="7" @click="emit('choose', choice)">
      {{ words.confirm }}<kbd aria-hidden="true">7</kbd>
    </button>
  </div>
</template>

<style scoped>
.row {
  position: relative;
  gap: 16px;
}

/* Beside the row, so that each button lies under its own sound. */
strong {
  position: absolute;
  right: calc(100% + 12px);
  white-space: nowrap;
}

button {
  width: 96px;
  height: 44px;
  border-color: var(--line-strong);
  font-weight: 600;
}

button.marked {
  border: 3px solid var(--accent);
}

.ends button {
  width: auto;
  min-width: 152px;
}

kbd {
  color: var(--text);
}
</style>
