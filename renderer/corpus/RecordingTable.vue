<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue'
import type { RecordingRow } from '../../core/api/corpus/overview.ts'
import { clockTime, t } from '../i18n/index.ts'
import { useNavigation } from '../shell/navigation.ts'
import VirtualList from '../widgets/VirtualList.vue'
import type { Column } from './arrange.ts'
import { useCorpus } from './corpus.ts'
import StatusIcon from './StatusIcon.vue'

const COLUMNS: Column[] = [
  'name',
  'speaker',
  'corpus',
  'seconds',
  'syllables',
  'tiers',
  'analysis',
  'problems',
  'status',
]
const NUMERIC: Column[] = ['seconds', 'syllables', 'problems']

const corpus = useCorpus()
const navigation = useNavigation()

function f0State({ analysis, hasVoicing, f0Origin }: RecordingRow): string {
  if (!hasVoicing) return t('corpus.analysis.unvoiced')
  return t(f0Origin && analysis === 'current' ? 'corpus.f0.imported' : `corpus.analysis.${analysis}`)
}

function sortBy(column: Column): void {
  corpus.order = { column, descending: corpus.order.column === column && !corpus.order.descending }
}
</script>

<template>
  <div class="table" role="table" :aria-label="t('label.recordings')" :aria-rowcount="corpus.shown.length + 1">
    <div class="line head" role="row">
      <div
        v-for="column in COLUMNS"
        :key="column"
        role="columnheader"
        :class="{ number: NUMERIC.includes(column) }"
        :aria-sort="corpus.order.column !== column ? undefined : corpus.order.descending ? 'descending' : 'ascending'"
      >
        <button class="quiet muted" @click="sortBy(column)">
          {{ t(`corpus.columns.${column}`) }}
          <component :is="corpus.order.descending ? ArrowDown : ArrowUp" v-if="corpus.order.column === column" />
        </button>
      </div>
    </div>
    <p v-if="corpus.shown.length === 0" class="muted nothing">{{ t('corpus.noMatch') }}</p>
    <VirtualList v-slot="{ item, index }" class="grow body" role="rowgroup" :items="corpus.shown" :row-height="30">
      <div class="line" role="row" :aria-rowindex="index + 2" @click="navigation.go('label', { recordingId: item.id })">
        <span role="cell" class="clip"
          ><button class="quiet name">{{ item.name }}</button></span
        >
        <span role="cell" class="clip">{{ item.speaker }}</span>
        <span role="cell" class="clip">{{ item.corpus }}</span>
        <span role="cell" class="number">{{ clockTime(item.seconds) }}</span>
        <span role="cell" class="number">{{ item.syllables || '–' }}</span>
        <span role="cell" class="clip muted">{{ item.tiers.join(', ') }}</span>
        <span
          role="cell"
          class="clip"
          :class="item.analysis === 'current' && item.hasVoicing ? 'muted' : 'attention'"
          :title="
            item.f0Origin ? t(`corpus.f0.origin.${item.f0Origin.voicing}`, { path: item.f0Origin.path }) : undefined
          "
        >
          {{ f0State(item) }}
        </span>
        <span role="cell" class="number" :class="corpus.problemCounts.has(item.id) ? 'attention' : 'muted'">{{
          corpus.problemCounts.get(item.id) ?? '–'
        }}</span>
        <span role="cell" class="row clip" :title="item.note">
          <StatusIcon :status="item.status" aria-hidden="true" />{{ t(`corpus.statuses.${item.status}`) }}
          <em v-if="item.drafts > 0" class="muted small">{{ t('corpus.hasDrafts') }}</em>
        </span>
      </div>
    </VirtualList>
  </div>
</template>

<style scoped>
.table {
  display: flex;
  flex-direction: column;
  background: var(--surface);
}

.line {
  display: grid;
  grid-template-columns:
    minmax(80px, 2fr) minmax(50px, 1.2fr) minmax(50px, 1.2fr) 58px 70px minmax(40px, 2fr)
    82px 72px 116px;
  align-items: center;
  gap: 12px;
  height: 30px;
  padding: 0 14px;
  border-bottom: 1px solid var(--line);
}

.head,
.body {
  overflow: hidden auto;
  scrollbar-gutter: stable;
}

.head {
  flex: none;
}

.line button {
  gap: 2px;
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

.attention {
  color: var(--warning);
}

.nothing {
  padding: 14px;
}
</style>
