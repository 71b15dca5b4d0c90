<script setup lang="ts">
import { TabsContent, TabsRoot } from 'reka-ui'
import { computed } from 'vue'
import type { SkeletonFigures } from '../../../core/features/skeleton/figures/skeleton-figures.ts'
import type { AmplitudeScale, ParameterGroup } from '../../../core/methods/skeleton/describe/parameter-table.ts'
import type { Figure, Series } from '../../../core/output/figures/figure.ts'
import { isMessage, verbatim } from '../../../core/output/message.ts'
import { t } from '../../i18n/index.ts'
import { saveToFolder } from '../../shell/export-to-folder.ts'
import { ask } from '../../shell/project.ts'
import DataTable from '../../widgets/DataTable.vue'
import SvgFigure from '../../widgets/SvgFigure.vue'
import TabStrip from '../../widgets/TabStrip.vue'
import PeakExamples from './PeakExamples.vue'
import { SKELETON_PLOTS, SKELETON_TABS, useSkeletonChoice, type SkeletonTable } from './skeleton-choice.ts'

const { tables } = defineProps<{
  overall: ParameterGroup
  tables: NonNullable<SkeletonTable['tables']>
  figures: SkeletonFigures
  scale: AmplitudeScale
  examples: SkeletonTable['examples']
}>()
const choice = useSkeletonChoice()
const tabs = computed(() => SKELETON_TABS.filter((tab) => choice.comparesFits || tab !== 'agreement'))
/** Unless fits are compared, the table has only what the peaks and valleys give. */
const parameters = computed(() => {
  if (choice.comparesFits) return tables.parameters
  const columns = tables.parameters.columns.map((column) => {
    if (column.key === 'predicted_mean') return { ...column, title: verbatim(t('skeletons.table.mean')) }
    return /^(fitted|error|moved)_/.test(column.key) ? { key: column.key } : column
  })
  return { ...tables.parameters, columns }
})

/** So do the figures. */
function shown(figure: Figure): Figure {
  if (choice.comparesFits) return figure
  const nameOf = ({ name }: Series): string | false => isMessage(name) && name.messageKey
  const plain = (series: Series): Series | [] =>
    nameOf(series) === 'Fitted' ? [] : nameOf(series) === 'Predicted' ? { ...series, name: undefined } : series
  return { ...figure, panels: figure.panels.map((panel) => ({ ...panel, series: panel.series.flatMap(plain) })) }
}

function save(): Promise<void> {
  return saveToFolder((out) => ask('skeleton.table', { ...choice.request, out }))
}
</script>

<template>
  <TabsRoot v-model="choice.tab" class="grow stack results">
    <slot />
    <div class="row">
      <TabStrip :tabs :text-of="(tab) => t(`skeletons.tabs.${tab}`)" />
      <span class="grow" />
      <button v-if="choice.tab !== 'examples'" @click="save">
        {{ t('skeletons.table.save') }}
      </button>
    </div>
    <p class="muted">
      {{ t(`skeletons.hints.${choice.tab}`) }} {{ choice.tab === 'table' ? t(`skeletons.scaleHints.${scale}`) : '' }}
    </p>
    <TabsContent value="table">
      <p v-if="choice.comparesFits && overall.movedByHand > 0">
        {{ t('skeletons.table.byHand', { count: overall.movedByHand }) }}
      </p>
      <DataTable :table="parameters" :label="t('skeletons.table.title')" />
    </TabsContent>
    <TabsContent value="examples"><PeakExamples :examples /></TabsContent>
    <TabsContent v-for="name in SKELETON_PLOTS" :key="name" :value="name">
      <SvgFigure class="card plot" :figure="shown(figures[name])" />
    </TabsContent>
  </TabsRoot>
</template>

<style scoped>
.results {
  gap: 8px;
  padding: 10px 14px;
}

.results > [role='tabpanel'] {
  min-height: 0;
  overflow: auto;
}

.plot {
  max-width: 1000px;
  padding: 10px;
}

.plot :deep(svg) {
  width: 100%;
}
</style>
