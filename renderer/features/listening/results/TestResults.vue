<script setup lang="ts">
import { ChartBar, Download } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import type { TestSummary } from '../../../../core/features/listening/summaries.ts'
import { t } from '../../../i18n/index.ts'
import { saveToFolder } from '../../../shell/export-to-folder.ts'
import { ask } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import DataTable from '../../../widgets/DataTable.vue'
import EmptyState from '../../../widgets/EmptyState.vue'
import SvgFigure from '../../../widgets/SvgFigure.vue'
import GroupChoice from '../../corpus/attributes/GroupChoice.vue'
import { useShownTest } from '../shown-test.ts'

const { test } = defineProps<{ test: TestSummary }>()
const shown = useShownTest()
const leaveOut = ref<string[]>([])
const by = ref<string>()
const { loaded: scores, reload } = useLoaded(
  () => ({ name: test.name, leaveOut: leaveOut.value, by: by.value, figures: true, tables: true }),
  (input) => ask('listening.score', input),
)
watch(() => test.answers, reload)

const isRated = computed(() => test.design === 'similarity')

function toggle(name: string): void {
  leaveOut.value = leaveOut.value.includes(name)
    ? leaveOut.value.filter((it) => it !== name)
    : [...leaveOut.value, name]
}

const save = (): Promise<void> =>
  saveToFolder((out) => ask('listening.score', { name: test.name, leaveOut: leaveOut.value, by: by.value, out }))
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
          <p v-if="scores.comparisons.length > 0" class="muted">{{ t('listen.results.method') }}</p>
          <p class="muted">{{ t('listen.results.caution') }}</p>
          <button @click="save"><Download />{{ t('listen.results.save') }}</button>
        </div>
      </div>
      <DataTable
        v-if="isRated"
        :table="scores.tables.ratings"
        :label="t('listen.results.ratings')"
        :file="`${test.name}-ratings`"
      />
      <DataTable
        v-if="scores.comparisons.length > 0"
        :table="scores.tables.comparisons"
        :label="t(isRated ? 'listen.results.signTests' : 'listen.results.preferences')"
        :file="`${test.name}-pairs`"
      />
      <GroupChoice v-model="by" />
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
        <input type="checkbox" :checked="!leaveOut.includes(name)" @change="toggle(name)" />{{ name }}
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
