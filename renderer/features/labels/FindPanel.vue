<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import type { OutputOf } from '../../../core/contract.ts'
import { useEditor } from '../../editor/editing/editor.ts'
import { t } from '../../i18n/index.ts'
import { saveToFolder } from '../../shell/export-to-folder.ts'
import { ask } from '../../shell/project.ts'
import { useUndo } from '../../shell/undo.ts'
import SpotList from '../../widgets/SpotList.vue'
import type { SelectionInput } from '../corpus/follow-recordings.ts'
import DrawerLayout from './DrawerLayout.vue'
import QueryForm from './QueryForm.vue'
import SelectionDetails from './SelectionDetails.vue'

const MOST_LISTED = 20_000

interface Search {
  query: string
  replacement?: string
}

const editor = useEditor()
const result = shallowRef<Search & { among: SelectionInput } & Omit<OutputOf<'labels.find'>, 'files'>>()
const selection = ref<SelectionInput>({ speaker: [] })
const replaced = shallowRef<{ batch: string; count: number }>()

const summary = computed(() => {
  if (!result.value) return replaced.value ? t('drawer.find.replaced', replaced.value) : t('drawer.find.hint')
  const { total, recordings, hits } = result.value
  const counts = {
    hits: t('drawer.find.hits', { count: total }),
    recordings: t('corpus.recordings', { count: recordings }),
  }
  return `${t('drawer.find.inRecordings', counts)} ${total > hits.length ? t('drawer.find.firstShown', { count: hits.length }) : ''}`
})

async function search({ query, replacement }: Search): Promise<void> {
  result.value = replaced.value = undefined
  const among = { ...selection.value }
  const input = { ...among, query, limit: MOST_LISTED }
  const found = await (replacement === undefined
    ? ask('labels.find', input)
    : ask('labels.replace', { ...input, replacement }))
  result.value = { query, replacement, among, ...found }
}

async function replace({ query, replacement = '', among }: Search & { among: SelectionInput }): Promise<void> {
  const { total, batch } = await ask('labels.replace', {
    ...among,
    query,
    replacement,
    apply: true,
    limit: 0,
  })
  result.value = undefined
  replaced.value = batch ? { batch, count: total } : undefined
}

async function undo(batch: string): Promise<void> {
  replaced.value = undefined
  await useUndo().undoBatch(batch)
}

/** A preview is of the form as it was. */
function dropPreview(): void {
  if (result.value?.replacement !== undefined) result.value = undefined
}
</script>

<template>
  <DrawerLayout>
    <template #controls
      ><QueryForm @search="search" @edit="dropPreview" /><SelectionDetails v-model="selection" @change="dropPreview"
    /></template>
    <template #heading>
      <p class="grow clip" :class="{ muted: !result && !replaced }" role="status">{{ summary }}</p>
      <button v-if="replaced" @click="editor.inTurn(() => replaced && undo(replaced.batch))">
        {{ t('actions.undo') }}
      </button>
      <template v-if="result && result.total > 0">
        <button
          v-if="result.replacement !== undefined"
          class="primary"
          @click="editor.inTurn(() => result && replace(result))"
        >
          {{ t('drawer.find.apply', { count: result.total }) }}
        </button>
        <button
          v-else
          @click="
            saveToFolder((out) => ask('labels.find', { ...result?.among, query: result?.query ?? '', limit: 0, out }))
          "
        >
          {{ t('drawer.saveCsv') }}
        </button>
      </template>
    </template>
    <SpotList v-if="result" v-slot="{ row }" :rows="result.hits" :label="t('drawer.find.results')">
      <span class="clip muted tier">{{ row.tier }}</span>
      <span class="grow clip before"
        ><bdi>{{ row.before }}</bdi></span
      >
      <strong class="clip hit">{{ row.text }}{{ row.replaced === undefined ? '' : ` → ${row.replaced}` }}</strong>
      <span class="grow clip">{{ row.after }}</span>
    </SpotList>
  </DrawerLayout>
</template>

<style scoped>
.tier {
  flex: 0 1 110px;
}

/* Cut at its far end, so that the labels next to the hit stay. */
.before {
  direction: rtl;
  text-align: right;
}

.hit {
  max-width: 30%;
  color: var(--accent);
}
</style>
