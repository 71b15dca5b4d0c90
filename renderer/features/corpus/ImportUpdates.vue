<script setup lang="ts">
import { computed } from 'vue'
import type { OutputOf } from '../../../core/contract.ts'
import { t } from '../../i18n/index.ts'
import VirtualList from '../../widgets/VirtualList.vue'
import FileNoteList from './FileNoteList.vue'
import type { ImportRequest } from './importing.ts'

type Preview = OutputOf<'corpus.preview'>

const ROW_HEIGHT = 40
const MOST_ROWS = 4.5

const { preview } = defineProps<{ preview: Preview }>()
const edits = defineModel<ImportRequest['edits']>()

const updates = computed(() => preview.updates.toSorted((a, b) => Number(b.edited) - Number(a.edited)))
const editedCount = computed(() => preview.updates.filter(({ edited }) => edited).length)
const speakerNotes = computed(() =>
  preview.speakerUpdates.map(({ path, speaker, moved, range }) => ({
    path,
    reason: moved
      ? t('corpus.importing.moved', { ...moved, speaker })
      : t('corpus.importing.range', { ...range, speaker }),
  })),
)

function detailsOf({ action, added, changed, removed, examples }: Preview['updates'][number]): string {
  const shown = (action === 'change' ? examples : []).map(({ time, before, after }) => {
    return `${time.toFixed(2)} s ${before === after ? `${before} ↔` : `${before ?? '∅'} → ${after ?? '∅'}`}`
  })
  return [t('corpus.importing.counts', { added, changed, removed }), ...shown].join(' · ')
}
</script>

<template>
  <div class="stack updates">
    <div v-if="editedCount > 0" class="banner warning" role="radiogroup" aria-labelledby="edits-at-risk">
      <p id="edits-at-risk" class="grow wrap">{{ t('corpus.importing.editsAtRisk', { count: editedCount }) }}</p>
      <label v-for="choice in ['keep', 'replace'] as const" :key="choice" class="row">
        <input v-model="edits" type="radio" name="edits" :value="choice" />{{ t(`corpus.importing.${choice}Edits`) }}
      </label>
    </div>
    <details v-if="updates.length > 0" open>
      <summary>{{ t('corpus.importing.updates', { count: updates.length }) }}</summary>
      <VirtualList
        v-slot="{ item }"
        tabindex="0"
        :items="updates"
        :row-height="ROW_HEIGHT"
        :style="{ height: `${Math.min(MOST_ROWS, updates.length) * ROW_HEIGHT}px` }"
      >
        <div class="row">
          <p class="clip grow">{{ item.recording }} ({{ item.speaker }}) · {{ item.tier }}</p>
          <strong v-if="item.edited">{{ t(`corpus.importing.${item.kept ? 'kept' : 'edited'}`) }}</strong>
          <span v-else class="muted">{{ t(`corpus.importing.actions.${item.action}`) }}</span>
        </div>
        <p class="clip muted small" :title="detailsOf(item)">{{ detailsOf(item) }}</p>
      </VirtualList>
    </details>
    <FileNoteList
      open
      :title="t('corpus.importing.speakerUpdates', { count: speakerNotes.length })"
      :notes="speakerNotes"
      is-worded
    />
  </div>
</template>

<style scoped>
.updates:not(:has(*)) {
  display: none;
}

label {
  white-space: nowrap;
}
</style>
