<script setup lang="ts">
import { computed, reactive, ref, shallowRef, watchEffect } from 'vue'
import type { OutputOf } from '../../../core/contract.ts'
import { printed } from '../../../core/output/figures/numbers.ts'
import { t } from '../../i18n/index.ts'
import { runAction } from '../../shell/actions/actions.ts'
import { saveToFolder } from '../../shell/export-to-folder.ts'
import { ask } from '../../shell/project.ts'
import ConfusionTable from '../../widgets/ConfusionTable.vue'
import DataTable from '../../widgets/DataTable.vue'
import FormField from '../../widgets/FormField.vue'
import SpotList from '../../widgets/SpotList.vue'
import GroupChoice from '../corpus/attributes/GroupChoice.vue'
import { useCorpus } from '../corpus/corpus.ts'
import DrawerLayout from './DrawerLayout.vue'
import SelectionDetails from './SelectionDetails.vue'

const corpus = useCorpus()
const VIEWS = ['disagreements', 'overall', 'labels', 'labellers', 'groups'] as const
const optional = undefined as string | undefined
const form = reactive({
  ...{ first: '', second: optional, unit: optional },
  ...{ tolerance: 0.1, speaker: [], label: [], by: optional },
})
watchEffect(() => (form.first ||= corpus.tiersWithVersions.at(0) ?? ''))
const view = ref<(typeof VIEWS)[number]>('disagreements')
const result = shallowRef<OutputOf<'labels.agreement'> & { asked: typeof form }>()
const isPair = computed(() => result.value?.labellers.length === 2)
/** Cohen's kappa is for two. */
const headline = computed(() => result.value?.coefficients[isPair.value ? 'cohen' : 'fleiss'])
const views = computed(() => VIEWS.filter((name) => name !== 'groups' || result.value?.groups.length))
const table = computed(() => (view.value === 'disagreements' ? undefined : result.value?.tables?.[view.value]))
const caption = computed(() => {
  const [first, second] = result.value?.labellers ?? []
  if (!result.value) return t(`drawer.agreement.${corpus.tiersWithVersions.length > 0 ? 'ready' : 'hint'}`)
  return isPair.value && !table.value
    ? t('drawer.agreement.confusion', { first, second })
    : result.value.labellers.join(' / ')
})
const percent = (share: number): string => `${(100 * share).toFixed(1)} %`
const named = (label: string | null): string => (label ?? '–') || `(${t('drawer.agreement.nothing')})`
/** The rarest labels are pooled after the others. */
function heading(label: string, place: number, all: string[]): string {
  const count = result.value?.pooled
  return count && place === all.findLastIndex(Boolean) ? t('drawer.agreement.pooled', { count }) : named(label)
}

async function compare(): Promise<void> {
  const asked = { ...form }
  result.value = undefined
  result.value = { ...(await ask('labels.agreement', { ...asked, tables: true })), asked }
  if (!views.value.includes(view.value)) view.value = 'overall'
}

async function regroup(): Promise<void> {
  if (!result.value) return
  await compare()
  if (form.by) view.value = 'groups'
}
</script>

<template>
  <DrawerLayout>
    <template #controls>
      <form class="row small choosing" @submit.prevent="compare">
        <FormField class="grow" :label="t('drawer.agreement.first')">
          <select v-model="form.first" required data-drawer-focus="agreement">
            <option v-for="name in corpus.tierNames" :key="name" :value="name">{{ name }}</option>
          </select>
        </FormField>
        <FormField class="grow" :label="t('drawer.agreement.second')">
          <select v-model="form.second">
            <option :value="undefined">{{ t('drawer.agreement.allVersions') }}</option>
            <option v-for="name in corpus.tierNames" :key="name" :value="name">{{ name }}</option>
          </select>
        </FormField>
        <FormField class="grow" :label="t('drawer.agreement.unit')" :title="t('drawer.agreement.unitHint')">
          <select v-model="form.unit">
            <option :value="undefined">{{ t('drawer.agreement.byLabel') }}</option>
            <option v-for="name in corpus.intervalTierNames" :key="name" :value="name">{{ name }}</option>
          </select>
        </FormField>
        <button class="primary">{{ t('drawer.agreement.compare') }}</button>
      </form>
      <dl v-if="result" class="facts">
        <dt>{{ t(isPair ? 'drawer.agreement.kappa' : 'drawer.agreement.fleiss', { n: result.labellers.length }) }}</dt>
        <dd>
          <strong>{{ typeof headline?.value === 'number' ? printed(headline.value, 3) : '–' }}</strong>
          <span v-if="headline?.interval" class="muted">
            (95 %: {{ headline.interval.map((limit) => printed(limit, 3)).join(' – ') }})</span
          >
        </dd>
        <dt>{{ t('drawer.agreement.observed') }}</dt>
        <dd>{{ percent(result.observed) }} / {{ result.places }}</dd>
        <dt :title="t('drawer.agreement.coverageHint')">{{ t('drawer.agreement.coverage') }}</dt>
        <dd>
          {{ result.coverage.recordings }} / {{ result.coverage.ofRecordings }}
          <span class="muted">{{
            t('drawer.agreement.ofTime', { share: percent(result.coverage.seconds / result.coverage.ofSeconds) })
          }}</span>
        </dd>
        <template v-if="result.timing">
          <dt>{{ t('drawer.agreement.timing') }}</dt>
          <dd>{{ result.timing.meanAbsoluteMs.toFixed(1) }} ms</dd>
          <dt>{{ t('drawer.agreement.within') }}</dt>
          <dd>{{ percent(result.timing.within20Ms) }}</dd>
        </template>
      </dl>
      <div class="row small">
        <GroupChoice v-model="form.by" class="grow" @change="regroup" />
        <label class="row">
          {{ t('drawer.agreement.tolerance') }}
          <input v-model.number="form.tolerance" class="tolerance" type="number" min="0" max="5" step="any" />
        </label>
      </div>
      <SelectionDetails :model-value="form" has-labels />
    </template>
    <template #heading>
      <select v-if="result" v-model="view" :aria-label="t('drawer.agreement.show')">
        <option v-for="name in views" :key="name" :value="name">{{ t(`drawer.agreement.views.${name}`) }}</option>
      </select>
      <p class="grow clip muted">{{ caption }}</p>
      <button v-if="result?.disagreements.length" @click="runAction('adjudicate')">
        {{ t('drawer.adjudication.start') }}
      </button>
      <button
        v-if="result"
        @click="saveToFolder((out) => ask('labels.agreement', { ...(result?.asked ?? form), out }))"
      >
        {{ t('drawer.saveCsv') }}
      </button>
    </template>
    <div v-if="table" class="grow flex-column figures small">
      <DataTable :table :label="t(`drawer.agreement.views.${view}`)" />
    </div>
    <template v-else-if="result">
      <ConfusionTable
        class="confusion"
        :rows="result.categories.map(heading)"
        :columns="result.categories.map(heading)"
        :counts="result.confusion"
      />
      <SpotList v-slot="{ row }" :rows="result.disagreements" :label="t('drawer.agreement.disagreements')">
        <span class="grow clip">{{ row.labels.map(named).join(' / ') }}</span>
      </SpotList>
    </template>
  </DrawerLayout>
</template>

<style scoped>
.choosing {
  align-items: end;
  gap: 6px;
  margin-bottom: 8px;
}

.tolerance {
  width: 64px;
}

.figures {
  overflow: auto;
  white-space: nowrap;
}

.confusion {
  max-width: 55%;
}
</style>
