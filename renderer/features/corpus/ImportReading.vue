<script setup lang="ts">
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue'
import type { OutputOf } from '../../../core/contract.ts'
import { isAttributeName, tidyAttribute } from '../../../core/methods/annotation/attributes.ts'
import { patternOf, SPEAKER } from '../../../core/methods/speakers/path-table.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { useImporting, type ImportRequest } from './importing.ts'

type Options = Omit<ImportRequest, 'paths' | 'tier'>
type Preview = OutputOf<'corpus.preview'>

const { preview } = defineProps<{ preview: Preview }>()
const options = defineModel<Options>({ required: true })

/** Once a field has been changed the columns stay as they are, since another reading may cut the paths otherwise. */
const changed = shallowRef<{ table: Preview['pathTable']; names?: string }>()
const table = computed(() =>
  changed.value && changed.value.names === options.value.names ? changed.value.table : preview.pathTable,
)
const picked = ref<number>()
const attribute = ref('')
const attributeField = useTemplateRef('attributeField')
const pickedUse = computed(() => (picked.value === undefined ? undefined : table.value?.columns[picked.value]?.use))
const typedName = computed(() => tidyAttribute(attribute.value))

const importing = useImporting()
watch(
  () => importing.paths,
  () => (changed.value = picked.value = undefined),
)

async function pick(column: number): Promise<void> {
  const use = table.value?.columns[column].use
  picked.value = column
  attribute.value = use && use !== SPEAKER ? use : ''
  await nextTick()
  attributeField.value?.focus()
}

function useAs(given: string | null): void {
  if (!table.value) return
  const use = given?.toLowerCase() === SPEAKER ? SPEAKER : given
  const columns = table.value.columns.map((column, index) => {
    if (index === picked.value) return { ...column, use }
    return column.use === use ? { ...column, use: null } : column
  })
  apply(columns, use === SPEAKER || pickedUse.value === SPEAKER)
}

function addToSpeaker(): void {
  apply(table.value?.columns.map((it, index) => (index === picked.value ? { ...it, use: SPEAKER } : it)) ?? [], true)
}

function apply(columns: NonNullable<Preview['pathTable']>['columns'], isOfSpeaker: boolean): void {
  if (!table.value) return
  const names = patternOf(columns)
  const named = columns.some(({ use }) => use === SPEAKER) ? undefined : table.value.folder
  changed.value = { table: { ...table.value, columns }, names }
  options.value = { ...options.value, names, ...(isOfSpeaker && { speaker: named }) }
  picked.value = undefined
}

const titleOf = (use: string | null): string =>
  use === SPEAKER ? t('corpus.reading.speaker') : (use ?? t('corpus.reading.nothing'))
</script>

<template>
  <section v-if="table" class="stack gap-6" :aria-label="t('corpus.reading.title')">
    <p class="wrap">
      <strong>{{
        t('corpus.reading.speakers', { count: new Set(preview.speakers.map(({ name }) => name)).size })
      }}</strong>
      {{ [...new Set(preview.speakerReadings.map(({ summary }) => say(summary)))].join(' ') }}
      <span class="muted">{{ t('corpus.reading.hint') }}</span>
    </p>
    <div class="paths">
      <table class="plain">
        <thead>
          <tr>
            <th v-for="({ use }, column) in table.columns" :key="column" scope="col">
              <button
                type="button"
                :class="{ primary: use === SPEAKER, muted: use === null }"
                :aria-expanded="picked === column"
                :aria-label="t('corpus.reading.change', { text: table.examples[0][column], use: titleOf(use) })"
                @click="pick(column)"
              >
                {{ titleOf(use) }}
              </button>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(texts, row) in table.examples" :key="row">
            <td
              v-for="({ before, use }, column) in table.columns"
              :key="column"
              :class="{ muted: use === null, picked: picked === column }"
              @click="pick(column)"
            >
              <span v-if="column > 0" class="muted mark" aria-hidden="true">{{ before }}</span>{{ texts[column] }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <div v-if="picked !== undefined" class="banner" role="group" aria-labelledby="picked-field">
      <p id="picked-field" class="grow clip">{{ t('corpus.reading.question', { text: table.examples[0][picked] }) }}</p>
      <button type="button" @click="useAs(SPEAKER)">{{ t('corpus.reading.speaker') }}</button>
      <button
        v-if="pickedUse !== SPEAKER && table.columns.some(({ use }) => use === SPEAKER)"
        type="button"
        @click="addToSpeaker"
      >
        {{ t('corpus.reading.partOfSpeaker') }}
      </button>
      <input
        ref="attributeField"
        v-model="attribute"
        size="14"
        maxlength="60"
        :placeholder="t('corpus.reading.attributeName')"
        :aria-label="t('corpus.reading.attributeName')"
        @keydown.enter.prevent="!$event.isComposing && isAttributeName(typedName) && useAs(typedName)"
      />
      <button type="button" :disabled="!isAttributeName(typedName)" @click="useAs(typedName)">
        {{ t('corpus.reading.attribute') }}
      </button>
      <button type="button" @click="useAs(null)">{{ t('corpus.reading.nothing') }}</button>
    </div>
  </section>
</template>

<style scoped>
.paths {
  overflow-x: auto;
}
table {
  width: auto;
}
td {
  cursor: pointer;
  white-space: nowrap;
}
.picked {
  background: var(--accent-soft);
}
.mark {
  display: inline-block;
  width: 1em;
}
</style>
