<script setup lang="ts">
import { ChartBar, Download } from '@lucide/vue'
import { computed, ref, toRef, watch } from 'vue'
import type { TestSummary } from '../../../../core/features/listening/summaries.ts'
import { curveColumns } from '../../../../core/methods/listening/sound-layout.ts'
import type { Table } from '../../../../core/output/table.ts'
import { t } from '../../../i18n/index.ts'
import { saveToFolder } from '../../../shell/export-to-folder.ts'
import { ask } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import DataTable from '../../../widgets/DataTable.vue'
import EmptyState from '../../../widgets/EmptyState.vue'
import SvgFigure from '../../../widgets/SvgFigure.vue'
import GroupChoice from '../../corpus/attributes/GroupChoice.vue'
import { useShownTest } from '../shown-test.ts'

/** In the order in which they are shown, with the ends of their files' names. */
const FILES = {
  crossovers: 'crossovers',
  responses: 'responses',
  discrimination: 'd-prime',
  bestWorst: 'best-and-worst',
  ratings: 'ratings',
  signTests: 'pairs',
  preferences: 'pairs',
}

const { test } = defineProps<{ test: TestSummary }>()
const shown = useShownTest()
const by = toRef(shown.choicesFor(test), 'by')
/** Ahead of the project, so that a second tick need not wait for the first to be stored. */
const leftOut = ref<string[]>([])
const { loaded: scores, reload } = useLoaded(
  () => ({ name: test.name, by: by.value, figures: true, tables: true }),
  (input) => ask('listening.score', input),
)
watch(() => test.listeners, reload)
watch(
  () => test.listeners,
  (listeners) => (leftOut.value = listeners.filter(({ isLeftOut }) => isLeftOut).map(({ name }) => name)),
  { immediate: true },
)

const ownTables = computed(() => {
  const { comparisons, ...others } = scores.value?.tables ?? {}
  const pairs = ['ab', 'xab'].includes(test.design) ? { preferences: comparisons } : { signTests: comparisons }
  const tables: Partial<Record<keyof typeof FILES, Table>> = { ...others, ...pairs }
  return (Object.keys(FILES) as (keyof typeof FILES)[]).flatMap((kind) => {
    const table = tables[kind]
    return table?.rows.length ? { kind, table } : []
  })
})
const notes = computed(() => {
  const kinds = ownTables.value.map(({ kind }) => kind)
  const applies = {
    crossovers: kinds.includes('crossovers'),
    abrupt: scores.value?.curves?.some(({ boundaries }) =>
      boundaries.some((it) => it.byListener.some(({ outcome }) => outcome === 'abrupt')),
    ),
    discrimination: kinds.includes('discrimination'),
    bestWorst: kinds.includes('bestWorst'),
    method: Boolean(scores.value?.comparisons.length),
    caution: !test.layout,
  }
  return (Object.keys(applies) as (keyof typeof applies)[]).filter((note) => applies[note])
})
const columns = computed(() => (test.layout ? curveColumns(test.layout) : []))

async function toggle(name: string): Promise<void> {
  leftOut.value = leftOut.value.includes(name) ? leftOut.value.filter((it) => it !== name) : [...leftOut.value, name]
  await ask('listening.leaveOut', { name: test.name, listeners: [...leftOut.value] })
}

const save = (): Promise<void> => saveToFolder((out) => ask('listening.score', { name: test.name, by: by.value, out }))
</script>

<template>
  <EmptyState
    v-if="test.answers === 0"
    :icon="ChartBar"
    :title="t('listen.results.empty.title')"
    :hint="t('listen.results.empty.hint')"
  >
    <button class="primary" @click="shown.tab = 'run'">{{ t('listen.results.goToRun') }}</button>
  </EmptyState>
  <template v-else-if="scores?.tables">
    <template v-if="scores.answers > 0">
      <div class="row overview">
        <SvgFigure v-if="scores.figure" class="card chart" :figure="scores.figure" />
        <div class="grow stack notes">
          <p v-for="note in notes" :key="note" class="muted">{{ t(`listen.results.notes.${note}`) }}</p>
          <button @click="save"><Download />{{ t('listen.results.save') }}</button>
        </div>
      </div>
      <label v-if="test.design === 'identification' && columns.length > 0" class="row">
        {{ t('listen.results.curves') }}
        <select v-model="by">
          <option :value="undefined">{{ test.layout?.within.join(', ') || t('listen.results.oneCurve') }}</option>
          <option v-if="test.layout?.within.length" value="none">{{ t('listen.results.oneCurve') }}</option>
          <option v-for="column in columns.filter((it) => it !== test.layout?.within.join())" :key="column">
            {{ column }}
          </option>
        </select>
      </label>
      <DataTable
        v-for="{ kind, table } in ownTables"
        :key="kind"
        :table
        :label="t(`listen.results.${kind}`)"
        :file="`${test.name}-${FILES[kind]}`"
      />
      <GroupChoice v-if="!test.layout" v-model="by" />
      <DataTable
        v-if="scores.groupTable"
        :table="scores.groupTable"
        :label="t('listen.results.groups')"
        :file="`${test.name}-groups`"
      />
      <DataTable
        :table="scores.tables.listeners"
        :label="t('listen.results.listeners')"
        :file="`${test.name}-listeners`"
      />
    </template>
    <p v-else class="banner warning">{{ t('listen.results.allLeftOut') }}</p>
    <div class="row listeners">
      <span class="muted">{{ t('listen.results.listenersHint') }}</span>
      <label v-for="{ name } in test.listeners.filter(({ answered }) => answered > 0)" :key="name" class="row wrap">
        <input type="checkbox" :checked="!leftOut.includes(name)" @change="toggle(name)" />{{ name }}
      </label>
    </div>
  </template>
</template>

<style scoped>
.overview,
.notes {
  align-items: start;
}

.overview {
  gap: 16px;
}

.listeners {
  flex-wrap: wrap;
}

.chart {
  padding: 8px;
}
</style>
