<script setup lang="ts">
import type { OutputOf } from '../../../core/contract.ts'
import { t } from '../../i18n/index.ts'
import { fileNameOf } from '../../shell/paths.ts'
import VirtualList from '../../widgets/VirtualList.vue'
import { ENCODINGS } from './importing.ts'

const ROW_HEIGHT = 34
const MOST_ROWS = 4.5

const { files } = defineProps<{ files: OutputOf<'corpus.preview'>['encodings'] }>()
/** By path; a blank stands for the guess. */
const chosen = defineModel<Record<string, string>>({ required: true })

function choose(some: { path: string }[], event: Event): void {
  const { value } = event.target as HTMLSelectElement
  chosen.value = { ...chosen.value, ...Object.fromEntries(some.map(({ path }) => [path, value])) }
}
</script>

<template>
  <details v-if="files.length > 0" open>
    <summary>{{ t('corpus.importing.guesses', { count: files.length }) }}</summary>
    <VirtualList
      v-slot="{ item }"
      :items="files"
      :row-height="ROW_HEIGHT"
      :style="{ height: `${Math.min(MOST_ROWS, files.length) * ROW_HEIGHT}px` }"
    >
      <div class="file">
        <p class="clip muted" :title="item.path">{{ fileNameOf(item.path) }}</p>
        <p class="clip" :title="item.text ?? ''">{{ item.text ?? t('corpus.importing.invalid') }}</p>
        <select
          :value="chosen[item.path] ?? ''"
          :aria-label="t('corpus.importing.encodingOf', { name: fileNameOf(item.path) })"
          @change="choose([item], $event)"
        >
          <option value="">
            {{ t('corpus.importing.guessed') }}{{ chosen[item.path] ? '' : `: ${item.encoding}` }}
          </option>
          <option v-for="encoding in ENCODINGS" :key="encoding">{{ encoding }}</option>
        </select>
      </div>
    </VirtualList>
    <div v-if="files.length > 1" class="file">
      <p class="muted">{{ t('corpus.importing.allFiles') }}</p>
      <select :aria-label="t('corpus.importing.encodingOfAll')" @change="choose(files, $event)">
        <option value="">{{ t('corpus.importing.guessed') }}</option>
        <option v-for="encoding in ENCODINGS" :key="encoding">{{ encoding }}</option>
      </select>
    </div>
  </details>
</template>

<style scoped>
.file {
  display: grid;
  grid-template-columns: 170px minmax(0, 1fr) 210px;
  gap: 10px;
  align-items: center;
  height: 34px;
}

select {
  grid-column: 3;
}
</style>
