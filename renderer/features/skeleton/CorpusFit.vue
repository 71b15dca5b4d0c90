<script setup lang="ts">
import { ArrowUpRight, Download } from '@lucide/vue'
import { printed } from '../../../core/output/figures/numbers.ts'
import { AMPLITUDE_SCALES } from '../../../core/methods/skeleton/describe/parameter-table.ts'
import { t } from '../../i18n/index.ts'
import { runAction } from '../../shell/actions/actions.ts'
import { saveTable } from '../../shell/export-to-folder.ts'
import { useNavigation } from '../../shell/navigation.ts'
import FormField from '../../widgets/FormField.vue'
import IconButton from '../../widgets/IconButton.vue'
import VirtualList from '../../widgets/VirtualList.vue'
import { useCorpus } from '../corpus/corpus.ts'
import SelectionFields from '../corpus/SelectionFields.vue'
import { useShownSkeleton } from './editor/shown-skeleton.ts'
import { useSkeletonChoice, type SkeletonTable } from './skeleton-choice.ts'

const { table } = defineProps<{ table: SkeletonTable }>()
const corpus = useCorpus()
const choice = useSkeletonChoice()
const navigation = useNavigation()
const shownSkeleton = useShownSkeleton()

const figure = (value: number | null | undefined): string => (typeof value === 'number' ? printed(value, 2) : '–')

function open(recordingId: number): void {
  shownSkeleton.show()
  navigation.go('label', { recordingId })
}
</script>

<template>
  <aside class="side-panel stack" :aria-label="t('skeletons.fit.title')">
    <SelectionFields v-model="choice.speech" />
    <div class="row">
      <h2 class="grow">{{ t('skeletons.fit.title') }}</h2>
      <button :disabled="table.recordings.length === 0" @click="runAction('exportSkeletons')">
        <Download />{{ t('skeletons.export') }}
      </button>
    </div>
    <dl class="facts">
      <dt>{{ t('skeletons.fit.recordings') }}</dt>
      <dd>{{ printed(table.recordings.length) }}</dd>
      <dt>{{ t('skeletons.fit.peaks') }}</dt>
      <dd>{{ printed(table.peaks) }}</dd>
      <dt>{{ t('skeletons.fit.density') }}</dt>
      <dd>{{ figure(table.peaksPerSyllable) }}</dd>
    </dl>
    <h2>{{ t('skeletons.fit.errors') }}</h2>
    <dl class="facts">
      <dt>{{ t('skeletons.fit.recovered') }}</dt>
      <dd>{{ figure(table.errors.recovered?.per100Hz) }}</dd>
      <template v-if="choice.comparesFits">
        <dt>{{ t('skeletons.fit.fitted') }}</dt>
        <dd>{{ figure(table.errors.fitted?.per100Hz) }}</dd>
      </template>
    </dl>
    <details>
      <summary>{{ t('skeletons.advanced') }}</summary>
      <div class="stack">
        <FormField :label="t('skeletons.scale')" :hint="t('skeletons.rondoHint')">
          <select v-model="choice.scale">
            <option v-for="value in AMPLITUDE_SCALES" :key="value" :value>{{ t(`skeletons.scales.${value}`) }}</option>
          </select>
        </FormField>
        <label class="row"
          ><input v-model="choice.comparesFits" type="checkbox" />{{ t('skeletons.tabs.agreement') }}</label
        >
        <p class="muted small">{{ t('skeletons.comparisonHint') }}</p>
      </div>
    </details>
    <div class="row">
      <h2 class="grow">{{ t('skeletons.fit.worst') }}</h2>
      <IconButton
        v-if="table.tables"
        :icon="Download"
        :label="t('skeletons.fit.save')"
        @click="saveTable('skeleton-worst', table.tables.errors)"
      />
    </div>
    <VirtualList
      v-slot="{ item }"
      class="grow worst"
      role="list"
      :aria-label="t('skeletons.fit.worst')"
      :items="table.recordings"
      :row-height="28"
    >
      <div role="listitem">
        <button
          class="entry"
          :title="
            t('skeletons.fit.open', {
              name: `${item.recording} (${item.speaker})`,
              error: figure(item.errors.recovered?.per100Hz),
            })
          "
          @click="open(item.recordingId)"
        >
          <span class="grow clip">{{ corpus.distinctName(item.recordingId, item.recording) }}</span>
          <span class="muted">{{ figure(item.errors.recovered?.per100Hz) }}</span>
          <ArrowUpRight />
        </button>
      </div>
    </VirtualList>
  </aside>
</template>

<style scoped>
.worst {
  min-height: 112px;
  margin: -4px -11px 0;
}
</style>
