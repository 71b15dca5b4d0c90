<script setup lang="ts">
import { computed } from 'vue'
import { printed } from '../../../core/output/figures/numbers.ts'
import {
  largestGroups,
  PARAMETERS,
  SOURCES,
  type ParameterGroup,
} from '../../../core/methods/skeleton/describe/parameter-table.ts'
import { t } from '../../i18n/index.ts'

const MOST_GROUPS = 100

const { overall, groups } = defineProps<{ overall: ParameterGroup; groups: ParameterGroup[] }>()
const shown = computed(() => [{ ...overall, label: t('skeletons.table.all') }, ...largestGroups(groups, MOST_GROUPS)])
const figure = (value: number | null | undefined): string => (typeof value === 'number' ? printed(value, 3) : '–')
</script>

<template>
  <p v-if="overall.movedByHand > 0" class="note">{{ t('skeletons.table.byHand', { count: overall.movedByHand }) }}</p>
  <p v-if="groups.length > MOST_GROUPS" class="note">
    {{ t('skeletons.table.largest', { shown: MOST_GROUPS, count: groups.length }) }}
  </p>
  <table class="card" :aria-label="t('skeletons.table.title')">
    <thead>
      <tr>
        <th scope="col" rowspan="2" class="text">{{ t('skeletons.table.group') }}</th>
        <th scope="col" rowspan="2">{{ t('skeletons.table.count') }}</th>
        <th scope="col" rowspan="2" class="text">{{ t('skeletons.table.parameter') }}</th>
        <th v-for="source in SOURCES" :key="source" scope="colgroup" colspan="2" class="source">
          {{ t(`skeletons.table.sources.${source}`) }}
        </th>
      </tr>
      <tr class="muted">
        <template v-for="source in SOURCES" :key="source">
          <th scope="col" class="mean">{{ t('skeletons.table.mean') }}</th>
          <th scope="col">{{ t('skeletons.table.sd') }}</th>
        </template>
      </tr>
    </thead>
    <tbody v-for="(group, place) in shown" :key="place">
      <tr v-for="(name, index) in PARAMETERS" :key="name">
        <template v-if="index === 0">
          <th scope="rowgroup" :rowspan="PARAMETERS.length" class="text wrap group">
            {{ group.label || t('skeletons.table.unlabelled') }}
          </th>
          <td :rowspan="PARAMETERS.length">
            {{ printed(group.peaks) }}
            <p v-if="group.movedByHand > 0" class="muted small">
              {{ t('skeletons.table.ofThemByHand', { count: group.movedByHand }) }}
            </p>
          </td>
        </template>
        <th scope="row" class="text">{{ t(`skeletons.table.parameters.${name}`) }}</th>
        <template v-for="source in SOURCES" :key="source">
          <td class="mean">{{ figure(group.parameters[name][source]?.mean) }}</td>
          <td class="muted">{{ figure(group.parameters[name][source]?.sd) }}</td>
        </template>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.note {
  margin-bottom: 8px;
}

table {
  border-spacing: 0;
}

thead {
  position: sticky;
  top: 0;
  background: var(--surface);
}

th,
td {
  padding: 2px 12px;
  font-weight: normal;
  text-align: right;
  vertical-align: top;
}

tbody > tr:first-child > * {
  border-top: 1px solid var(--line);
}

.text {
  text-align: left;
}

.mean {
  padding-left: 36px;
}

thead > tr:first-child > th,
.group {
  font-weight: 650;
}

.group {
  max-width: 200px;
}
</style>
