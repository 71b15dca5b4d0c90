<script setup lang="ts">
import { ArrowDown, ArrowUp, Download } from '@lucide/vue'
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, useTemplateRef } from 'vue'
import { printed } from '../../core/output/figures/numbers.ts'
import { shownCell, shownColumns, type ShownColumn, type Table } from '../../core/output/table.ts'
import { t } from '../i18n/index.ts'
import { say } from '../i18n/messages.ts'
import { saveTable } from '../shell/export-to-folder.ts'
import { sortedRows, type SortOrder } from './sorted-rows.ts'

/** A longer table scrolls by itself, and only its rows in sight are drawn. */
const MOST_DRAWN = 200
const ROW_PIXELS = 28

/** `file` is the name, without an extension, under which the table can be saved. */
const { table, file = undefined } = defineProps<{ table: Table; label: string; file?: string }>()
/** A slot named after a column's key draws its cells. `row` is a place in the table as given, however it is sorted. */
defineSlots<Record<string, (cell: { row: number; text: string }) => unknown>>()

const columns = computed(() => shownColumns(table))
const order = defineModel<SortOrder>('order')
const sorted = computed(() => sortedRows(table, order.value))
const isLong = computed(() => table.rows.length > MOST_DRAWN)
const textOf = (row: number, column: ShownColumn): string =>
  say(shownCell(table.rows[row][column.index], column, printed))

const scroller = useTemplateRef('scroller')
const virtualizer = useVirtualizer(
  computed(() => ({
    count: isLong.value ? table.rows.length : 0,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_PIXELS,
    overscan: 12,
  })),
)
const inSight = computed(() => virtualizer.value.getVirtualItems())
const first = computed(() => inSight.value[0]?.index ?? 0)
const drawn = computed(() =>
  isLong.value ? sorted.value.slice(first.value, first.value + inSight.value.length) : sorted.value,
)
const spacer = (rows: number): Record<string, string> => ({ height: `${rows * ROW_PIXELS}px` })

/** From a sample of all rows, so that columns keep their widths as others come into sight. */
const widths = computed(() => {
  const step = Math.ceil(table.rows.length / MOST_DRAWN)
  const sample = isLong.value ? [...table.rows.keys()].filter((row) => row % step === 0) : []
  return columns.value.map(
    (column) => `${Math.min(40, Math.max(0, ...sample.map((row) => textOf(row, column).length + 2)))}ch`,
  )
})

/** Ascending, descending, and then as given. */
function sortBy(key: string): void {
  if (order.value?.key !== key) order.value = { key, direction: 'ascending' }
  else order.value = order.value.direction === 'ascending' ? { key, direction: 'descending' } : undefined
}
</script>

<template>
  <div v-if="file" class="row">
    <h2 class="grow">{{ label }}</h2>
    <button @click="saveTable(file, { ...table, rows: sorted.map((row) => table.rows[row]) })">
      <Download />{{ t('drawer.saveCsv') }}
    </button>
  </div>
  <div ref="scroller" class="card scroller" :class="{ long: isLong }">
    <table class="plain" :aria-label="label" :aria-rowcount="table.rows.length + 1">
      <thead>
        <tr aria-rowindex="1">
          <th
            v-for="({ key, title, isNumeric }, place) in columns"
            :key="place"
            scope="col"
            :class="{ number: isNumeric }"
            :style="{ minWidth: widths[place] }"
            :aria-sort="order?.key === key ? order.direction : undefined"
          >
            <button type="button" class="quiet" @click="sortBy(key)">
              {{ say(title) }}
              <component :is="order.direction === 'ascending' ? ArrowUp : ArrowDown" v-if="order?.key === key" />
            </button>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-if="isLong" aria-hidden="true" :style="spacer(first)" />
        <tr v-for="(row, place) in drawn" :key="row" :aria-rowindex="first + place + 2" :style="spacer(1)">
          <td v-for="column in columns" :key="column.index" :class="{ number: column.isNumeric }">
            <slot :name="column.key" :row :text="textOf(row, column)">{{ textOf(row, column) }}</slot>
          </td>
        </tr>
        <tr v-if="isLong" aria-hidden="true" :style="spacer(sorted.length - first - drawn.length)" />
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  flex: none;
  padding-left: 10px;
  overflow: auto;
  overflow-anchor: none;
}

.long {
  flex: initial;
  max-height: 70vh;
}

.long td {
  max-width: 40ch;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

thead {
  position: sticky;
  top: 0;
  background: var(--surface);
}

th button {
  height: auto;
  padding: 0;
  color: inherit;
  text-align: inherit;
  white-space: normal;
}
</style>
