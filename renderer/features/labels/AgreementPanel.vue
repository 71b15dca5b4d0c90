<script setup lang="ts">
import { reactive, shallowRef } from 'vue'
import type { OutputOf } from '../../../core/contract.ts'
import { t } from '../../i18n/index.ts'
import { saveToFolder } from '../../shell/export-to-folder.ts'
import { ask } from '../../shell/project.ts'
import ConfusionTable from '../../widgets/ConfusionTable.vue'
import FormField from '../../widgets/FormField.vue'
import SpotList from '../../widgets/SpotList.vue'
import GroupChoice from '../corpus/attributes/GroupChoice.vue'
import { useCorpus } from '../corpus/corpus.ts'
import DrawerLayout from './DrawerLayout.vue'
import SelectionDetails from './SelectionDetails.vue'

const corpus = useCorpus()
const form = reactive({ first: '', second: '', tolerance: 0.1, speaker: [], by: undefined as string | undefined })
const result = shallowRef<OutputOf<'labels.agreement'> & { asked: typeof form }>()
const percent = (share: number): string => `${(100 * share).toFixed(1)} %`
const named = (label: string): string => label || `(${t('drawer.agreement.nothing')})`
/** The rarest labels are pooled after the others. */
function heading(label: string, place: number, all: string[]): string {
  const count = result.value?.pooled
  return count && place === all.findLastIndex(Boolean) ? t('drawer.agreement.pooled', { count }) : named(label)
}

async function compare(): Promise<void> {
  const asked = { ...form }
  result.value = undefined
  result.value = { ...(await ask('labels.agreement', asked)), asked }
}
</script>

<template>
  <DrawerLayout>
    <template #controls>
      <form class="row small choosing" @submit.prevent="compare">
        <FormField
          v-for="side in ['first', 'second'] as const"
          :key="side"
          class="grow"
          :label="t(`drawer.agreement.${side}`)"
        >
          <select v-model="form[side]" required :data-drawer-focus="side === 'first' ? 'agreement' : undefined">
            <option v-for="name in corpus.tierNames" :key="name" :value="name">{{ name }}</option>
          </select>
        </FormField>
        <FormField class="tolerance" :label="t('drawer.agreement.tolerance')">
          <input v-model.number="form.tolerance" type="number" min="0" max="5" step="any" required />
        </FormField>
        <button class="primary">{{ t('drawer.agreement.compare') }}</button>
      </form>
      <dl v-if="result" class="facts">
        <dt>{{ t('drawer.agreement.kappa') }}</dt>
        <dd>
          <strong>{{ result.kappa?.toFixed(3) ?? '–' }}</strong>
        </dd>
        <dt>{{ t('drawer.agreement.observed') }}</dt>
        <dd>{{ percent(result.observed) }} / {{ result.pairs }}</dd>
        <dt :title="t('drawer.agreement.coverageHint')">{{ t('drawer.agreement.coverage') }}</dt>
        <dd>
          {{ result.coverage.recordings }} / {{ result.coverage.ofRecordings }} ({{
            percent(result.coverage.seconds / result.coverage.ofSeconds)
          }})
        </dd>
        <template v-if="result.timing">
          <dt>{{ t('drawer.agreement.timing') }}</dt>
          <dd>{{ result.timing.meanAbsoluteMs.toFixed(1) }} ms</dd>
          <dt>{{ t('drawer.agreement.within') }}</dt>
          <dd>{{ percent(result.timing.within20Ms) }}</dd>
        </template>
      </dl>
      <GroupChoice v-model="form.by" class="small" @change="result && compare()" />
      <dl v-if="result?.groups.length" class="facts">
        <template v-for="{ value, kappa, observed, pairs } in result.groups" :key="value">
          <dt class="clip">{{ value || t('corpus.attributes.none') }}</dt>
          <dd>κ {{ kappa?.toFixed(3) ?? '–' }} · {{ percent(observed) }} / {{ pairs }}</dd>
        </template>
      </dl>
      <SelectionDetails :model-value="form" />
    </template>
    <template #heading>
      <p class="grow clip muted">
        {{
          result
            ? t('drawer.agreement.confusion', { first: result.asked.first, second: result.asked.second })
            : t('drawer.agreement.hint')
        }}
      </p>
      <button
        v-if="result"
        @click="saveToFolder((out) => ask('labels.agreement', { ...(result?.asked ?? form), out }))"
      >
        {{ t('drawer.saveCsv') }}
      </button>
    </template>
    <template v-if="result">
      <ConfusionTable
        class="confusion"
        :rows="result.categories.map(heading)"
        :columns="result.categories.map(heading)"
        :counts="result.confusion"
      />
      <SpotList v-slot="{ row }" :rows="result.disagreements" :label="t('drawer.agreement.disagreements')">
        <span class="grow clip">{{ named(row.first) }} / {{ named(row.second) }}</span>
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
  width: 78px;
}

.confusion {
  max-width: 55%;
}
</style>
