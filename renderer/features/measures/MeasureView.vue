<script setup lang="ts">
import { Download } from '@lucide/vue'
import { TabsContent, TabsRoot } from 'reka-ui'
import { t } from '../../i18n/index.ts'
import { exportToFolder } from '../../shell/export-to-folder.ts'
import TabStrip from '../../widgets/TabStrip.vue'
import { useCorpus } from '../corpus/corpus.ts'
import SkeletonsPart from '../skeleton/SkeletonsPart.vue'
import { MEASURE_TABS, useMeasureChoice } from './measure-choice.ts'
import MeasuredPart from './MeasuredPart.vue'

const choice = useMeasureChoice()
const corpus = useCorpus()
</script>

<template>
  <TabsRoot v-model="choice.tab" class="view">
    <header class="view-header">
      <h1>{{ t('shell.views.measure') }}</h1>
      <TabStrip :tabs="MEASURE_TABS" :text-of="(tab) => t(`measures.tabs.${tab}`)" />
      <span class="grow" />
      <button
        v-if="choice.tab !== 'skeletons'"
        :disabled="!choice.units || corpus.recordings.length === 0"
        :title="t('measures.exportHint')"
        @click="exportToFolder({ what: 'measures', ...choice.units })"
      >
        <Download />{{ t('measures.export') }}
      </button>
    </header>
    <!-- One panel serves every tab, so that those which share a result need not load it again. -->
    <TabsContent :value="choice.tab" class="view-body">
      <SkeletonsPart v-if="choice.tab === 'skeletons'" class="grow" />
      <MeasuredPart v-else />
    </TabsContent>
  </TabsRoot>
</template>

<style scoped>
h1 {
  margin-right: 12px;
}

.view-body:focus-visible {
  outline-offset: -2px;
}
</style>
