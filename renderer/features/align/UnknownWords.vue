<script setup lang="ts">
import { ref, watch } from 'vue'
import { failureOf } from '../../../core/errors.ts'
import type { UnknownWord } from '../../../core/features/align/word-calls.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { ask } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import VirtualList from '../../widgets/VirtualList.vue'
import type { AlignRequest } from './aligning.ts'

const ROW_HEIGHT = 32
const MOST_ROWS = 6.5

const { request } = defineProps<{ request: AlignRequest }>()
const words = ref<UnknownWord[]>()
/** Shown here, since a notice would lie behind the dialog. */
const failure = ref('')
const showFailure = (error: unknown): undefined => void (failure.value = say(failureOf(error).message))
const { loaded, reload } = useLoaded(
  () => request,
  (input) => {
    ;[words.value, failure.value] = [undefined, '']
    return ask('align.unknownWords', input).catch(showFailure)
  },
)
watch(loaded, (now) => (words.value = now?.words))

async function correct(entry: UnknownWord, field: HTMLInputElement): Promise<void> {
  const { language, dictionary } = request
  failure.value = ''
  const set = await ask('align.pronounce', { word: entry.word, phones: [field.value], language, dictionary }).catch(
    showFailure,
  )
  if (set?.pronunciation) Object.assign(entry, { pronunciation: set.pronunciation, isCorrected: true })
  else if (set) await reload()
}
</script>

<template>
  <section class="stack gap-4">
    <p v-if="!words && !failure" class="muted">{{ t('aligning.lookingUp') }}</p>
    <p v-else-if="words?.length === 0" class="muted">{{ t('aligning.allKnown') }}</p>
    <template v-else-if="words">
      <h3>{{ t('aligning.unknown', { count: words.length }) }}</h3>
      <p class="muted small wrap">{{ t('aligning.unknownHint') }}</p>
      <VirtualList
        v-slot="{ item }"
        :items="words"
        :row-height="ROW_HEIGHT"
        :style="{ height: `${Math.min(MOST_ROWS, words.length) * ROW_HEIGHT}px` }"
      >
        <div class="word">
          <span class="clip" :title="item.recording">{{ item.word }}</span>
          <span class="muted">{{ item.count }}×</span>
          <input
            :value="item.pronunciation"
            :aria-label="t('aligning.pronunciationOf', { word: item.word })"
            spellcheck="false"
            @change="correct(item, $event.target as HTMLInputElement)"
            @keydown.enter="$event.isComposing || ($event.preventDefault(), ($event.target as HTMLInputElement).blur())"
          />
          <span class="muted small">{{
            t(`aligning.states.${item.isCorrected ? 'corrected' : item.pronunciation ? 'guessed' : 'none'}`)
          }}</span>
        </div>
      </VirtualList>
    </template>
    <p v-if="failure" class="banner danger wrap" role="alert">{{ failure }}</p>
  </section>
</template>

<style scoped>
.word {
  display: grid;
  grid-template-columns: 140px 40px 1fr 72px;
  gap: 8px;
  align-items: center;
  padding-top: 2px;
}
</style>
