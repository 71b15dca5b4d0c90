<script setup lang="ts">
import { computed, ref, shallowRef, watchEffect } from 'vue'
import type { OutputOf } from '../../../../core/contract.ts'
import { t } from '../../../i18n/index.ts'
import { exportToFolder, saveToFolder } from '../../../shell/export-to-folder.ts'
import { usePathPicker } from '../../../shell/host/path-picker.ts'
import { useJobs } from '../../../shell/jobs.ts'
import { ask } from '../../../shell/project.ts'
import { showWarnings } from '../../../shell/show-warnings.ts'
import FormField from '../../../widgets/FormField.vue'
import SpotList from '../../../widgets/SpotList.vue'
import DrawerLayout from '../DrawerLayout.vue'
import { useLearning } from './learning.ts'
import LearningSummary from './LearningSummary.vue'
import { orNone, percentOf } from './wording.ts'

const MOST_LISTED = 500

const learning = useLearning()
const jobs = useJobs()
const tier = ref('')
const own = computed(() => learning.learning.find((it) => it.tier === tier.value))
const looked = shallowRef<OutputOf<'labels.secondLook'>>()
const unlikely = computed(() => (looked.value?.tier === tier.value ? looked.value : undefined))
watchEffect(() => {
  if (!learning.tiers.includes(tier.value)) tier.value = learning.tiers.at(0) ?? ''
})

const lookOver = (out?: string): Promise<OutputOf<'labels.secondLook'>> =>
  ask('labels.secondLook', { tier: tier.value, limit: MOST_LISTED, out })

async function importLabeller(): Promise<void> {
  const [file] = await usePathPicker().choose({ kind: 'files', title: t('learning.importTitle') })
  if (!file) return
  const { learnt, warnings } = await ask('labeller.import', { file })
  showWarnings(warnings)
  await learning.reload()
  tier.value = learnt.tier
}
</script>

<template>
  <DrawerLayout>
    <template #controls>
      <div class="stack controls">
        <form class="row small choosing" @submit.prevent="learning.learn(tier)">
          <FormField class="grow" :label="t('learning.tier')">
            <select v-model="tier" required data-drawer-focus="learning" @focus="learning.reload">
              <option v-for="name in learning.tiers" :key="name" :value="name">{{ name }}</option>
            </select>
          </FormField>
          <button class="primary" :disabled="learning.isBusy">{{ t('learning.learn') }}</button>
        </form>
        <LearningSummary v-if="own" :tier />
        <p v-else class="small muted">{{ t('learning.hint') }}</p>
        <div class="row small">
          <button v-if="own?.learnt" @click="exportToFolder({ what: 'labeller', name: tier })">
            {{ t('learning.export') }}
          </button>
          <button @click="importLabeller">{{ t('learning.import') }}</button>
          <button v-if="own" :disabled="learning.isBusy" @click="ask('labeller.remove', { tier })">
            {{ t('learning.stop') }}
          </button>
        </div>
      </div>
    </template>
    <template #heading>
      <p class="grow clip" role="status">
        {{ unlikely ? t('learning.unlikely', { count: unlikely.total }) : t('learning.secondLookHint') }}
      </p>
      <button
        :disabled="!tier || jobs.of('labels.secondLook') !== undefined"
        @click="async () => (looked = await lookOver())"
      >
        {{ t('learning.secondLook') }}
      </button>
      <button v-if="unlikely?.total" @click="saveToFolder(lookOver)">{{ t('drawer.saveCsv') }}</button>
    </template>
    <SpotList v-if="unlikely" v-slot="{ row }" :rows="unlikely.labels" :label="t('learning.secondLook')">
      <span class="grow clip">{{
        t('learning.instead', { label: orNone(row.label), suggested: orNone(row.suggested) })
      }}</span>
      <span class="number muted" :title="t('learning.chanceHint')">{{ percentOf(row.probability) }} %</span>
    </SpotList>
  </DrawerLayout>
</template>

<style scoped>
.controls {
  gap: 6px;
}

.choosing {
  align-items: end;
}
</style>
