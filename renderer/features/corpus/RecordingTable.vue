<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue'
import { computed, nextTick } from 'vue'
import { ATTRIBUTE_PREFIX, attributeOf } from '../../../core/methods/annotation/attributes.ts'
import { t } from '../../i18n/index.ts'
import { useNavigation } from '../../shell/navigation.ts'
import VirtualList from '../../widgets/VirtualList.vue'
import { useShares } from '../team/shares.ts'
import type { Column, Order } from './arrange.ts'
import AttributeForm from './attributes/AttributeForm.vue'
import { useCorpus } from './corpus.ts'
import DialogueMark from './DialogueMark.vue'
import RecordingCells from './RecordingCells.vue'
import { useRowSelection } from './row-selection.ts'
import { useTableKeys } from './table-keys.ts'

const COLUMNS = [
  'name',
  'speaker',
  'corpus',
  'seconds',
  'syllables',
  'tiers',
  'analysis',
  'problems',
  'status',
] as const satisfies Column[]
const NUMERIC: Order['column'][] = ['seconds', 'syllables', 'problems']
/** In pixels: the columns beside the name's, with their gaps, a gap, and about one letter. */
const [OTHERS_WIDTH, GAP, LETTER] = [750, 12, 7.5]
const SHARES_WIDTH = 100

const corpus = useCorpus()
const shares = useShares()
const navigation = useNavigation()
const selection = useRowSelection()
const { active, lastRow, awaited, onKey, remove } = useTableKeys()
const isAllSelected = computed(() => corpus.shown.length > 0 && selection.selected.length === corpus.shown.length)

const columns = computed((): { column: Order['column']; title: string }[] => {
  const own = COLUMNS.map((column) => ({ column, title: t(`corpus.columns.${column}`) }))
  const attributes = corpus.attributeNames.map((name) => ({
    column: `${ATTRIBUTE_PREFIX}${name}` as const,
    title: name,
  }))
  const shared = shares.labellers.length > 0 ? [{ column: 'labellers' as const, title: t('team.sharedWith') }] : []
  return [...own.slice(0, 2), ...attributes, ...shared, ...own.slice(2)]
})
/** Attributes take the room that they need, and the table scrolls sideways if that is too much. */
const layout = computed(() => {
  const widths = corpus.attributeNames.map((name) => {
    const letters = corpus.recordings.reduce(
      (most, it) => Math.max(most, attributeOf(it.attributes, name).length),
      name.length + 2,
    )
    return Math.min(150, Math.max(48, Math.ceil(letters * LETTER)))
  })
  if (shares.labellers.length > 0) widths.push(SHARES_WIDTH)
  if (widths.length === 0) return {}
  // With the shares alone, the whole table still fits the smallest window.
  const nameWidth = corpus.attributeNames.length > 0 ? 130 : 96
  return {
    '--attribute-columns': widths.map((width) => `${width}px`).join(' '),
    '--name-width': `${nameWidth}px`,
    '--owner-width': '70px',
    '--least-width': `${widths.reduce((sum, width) => sum + width + GAP, OTHERS_WIDTH + nameWidth)}px`,
  }
})

function tick({ shiftKey, target }: MouseEvent, index: number): void {
  if (shiftKey) selection.extendTo(index)
  else selection.toggle(index)
  // A click always flips the box, even at the end of a range that held it already.
  if (target instanceof HTMLInputElement) target.checked = selection.ids.has(corpus.shown[index].id)
}

function press(event: MouseEvent, index: number): void {
  if (event.shiftKey || event.ctrlKey || event.metaKey) tick(event, index)
  else navigation.go('label', { recordingId: corpus.shown[index].id })
}

/** A new row's button is handed over before it is in the page. */
async function focus(button: unknown): Promise<void> {
  if (!(button instanceof HTMLElement)) return
  await nextTick()
  button.focus({ preventScroll: true })
  awaited.value = undefined
}

function sortBy(column: Order['column']): void {
  corpus.order = { column, descending: corpus.order.column === column && !corpus.order.descending }
}
</script>

<template>
  <div class="recordings">
    <div
      class="grow table"
      :style="layout"
      role="table"
      :aria-label="t('label.recordings')"
      :aria-rowcount="corpus.shown.length + 1"
    >
      <div class="line head" role="row">
        <div
          v-for="{ column, title } in columns"
          :key="column"
          role="columnheader"
          :class="{ number: NUMERIC.includes(column) }"
          :aria-sort="corpus.order.column !== column ? undefined : corpus.order.descending ? 'descending' : 'ascending'"
        >
          <button class="quiet muted" @click="sortBy(column)">
            <span class="clip" :title>{{ title }}</span>
            <component :is="corpus.order.descending ? ArrowDown : ArrowUp" v-if="corpus.order.column === column" />
          </button>
        </div>
        <div role="columnheader" class="tick">
          <input
            type="checkbox"
            :checked="isAllSelected"
            :indeterminate="!isAllSelected && selection.selected.length > 0"
            :aria-label="t('corpus.selecting.all')"
            @change="selection.selectAll(!isAllSelected)"
          />
        </div>
      </div>
      <p v-if="corpus.shown.length === 0" class="muted nothing">{{ t('corpus.noMatch') }}</p>
      <VirtualList
        v-slot="{ item, index }"
        class="grow body"
        role="rowgroup"
        :items="corpus.shown"
        :row-height="30"
        :reveal="awaited"
        @keydown="onKey"
      >
        <div
          class="line"
          :class="{ selected: selection.ids.has(item.id) }"
          role="row"
          :aria-rowindex="index + 2"
          @click="press($event, index)"
          @focusin="lastRow = index"
        >
          <span role="cell" class="clip"
            ><button
              :ref="index === awaited ? focus : undefined"
              class="quiet name"
              :tabindex="index === active ? 0 : -1"
            >
              <DialogueMark v-if="item.dialogue" :row="item" />{{ item.name }}
            </button></span
          >
          <RecordingCells :row="item" />
          <span role="cell" class="tick" @click.stop="tick($event, index)">
            <input
              type="checkbox"
              tabindex="-1"
              :checked="selection.ids.has(item.id)"
              :aria-label="t('corpus.selecting.one', { name: item.name })"
            />
          </span>
        </div>
      </VirtualList>
    </div>
    <div v-if="selection.selected.length > 0" class="banner">
      <p role="status">{{ t('corpus.selecting.count', { count: selection.selected.length }) }}</p>
      <button @click="selection.selectAll(false)">{{ t('corpus.selecting.clear') }}</button>
      <AttributeForm :target="{ recordings: selection.selected.map(({ id }) => id) }" />
      <button @click="remove">{{ t('corpus.removing.action') }}</button>
    </div>
  </div>
</template>

<style scoped>
.recordings,
.table {
  display: flex;
  flex-direction: column;
  min-height: 0;
  background: var(--surface);
}

.table {
  --name-width: 80px;
  --owner-width: 50px;

  overflow: auto hidden;
}

.line {
  display: grid;
  grid-template-columns:
    16px minmax(var(--name-width), 2fr) minmax(var(--owner-width), 1.2fr) var(--attribute-columns,) minmax(
      var(--owner-width),
      1.2fr
    )
    58px 70px minmax(40px, 2fr)
    82px 72px 116px;
  align-items: center;
  gap: 12px;
  height: 30px;
  padding: 0 14px;
  border-bottom: 1px solid var(--line);
}

.head,
.body {
  min-width: var(--least-width);
  overflow: hidden auto;
  scrollbar-gutter: stable;
}

.head {
  flex: none;
}

.line button {
  gap: 2px;
  max-width: 100%;
  height: 26px;
  padding: 0;
}

.body .line:hover {
  background: var(--hover);
  cursor: pointer;
}

.name {
  color: var(--accent);
  font-weight: 550;
}

.body .line {
  user-select: none;
}

.body .line.selected {
  background: var(--accent-soft);
}

/* Last in the page, so that a row is read from its name, and wide, so that a near miss opens nothing. */
.tick {
  display: grid;
  order: -1;
  place-items: center;
  height: 100%;
  margin: 0 -12px;
}

.nothing {
  padding: 14px;
}
</style>
