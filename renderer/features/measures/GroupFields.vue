<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed } from 'vue'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { saveToFolder } from '../../shell/export-to-folder.ts'
import { ask } from '../../shell/project.ts'
import FormField from '../../widgets/FormField.vue'
import FactorSelect from './FactorSelect.vue'
import { SIDE_BY_SIDE, useMeasureChoice, type Figures, type Means } from './measure-choice.ts'

const { means } = defineProps<{ means: Means; offered: Figures['offered'] }>()
const choice = useMeasureChoice()
const by = computed({ get: () => choice.by ?? means.by, set: (value) => (choice.by = value) })
/** The hits of a search have no neighbours of their kind. */
const layouts = computed(() => SIDE_BY_SIDE.filter((it) => it !== 'neighbours' || choice.tier !== null))

function save(): Promise<void> {
  return saveToFolder((out) => ask('measures.means', { ...choice.meansRequest, out }))
}
</script>

<template>
  <div class="row fields">
    <FactorSelect
      v-model="by"
      :label="t('skeletons.grouping.by')"
      :tiers="offered.tiers"
      :tone-kinds="offered.toneKinds"
    />
    <FormField :label="t('classes.table.part')">
      <input
        v-model.lazy="choice.part"
        spellcheck="false"
        :placeholder="t('measures.wholeLabel')"
        :title="t('measures.labelPartHint')"
      />
    </FormField>
    <FactorSelect
      v-model="choice.panels"
      :label="t('measures.panels')"
      :tiers="offered.tiers"
      :tone-kinds="offered.toneKinds"
    />
    <FormField v-if="choice.tab === 'distributions'" class="wide" :label="t('measures.measure')">
      <select v-model="choice.measure">
        <option v-for="{ key, title } in offered.measures" :key :value="key">{{ say(title) }}</option>
      </select>
    </FormField>
    <template v-else-if="!means.arePoints">
      <FormField :label="t('measures.time.title')">
        <select v-model="choice.time">
          <option value="normalised">{{ t('measures.time.normalised') }}</option>
          <option value="real">{{ t('measures.time.real') }}</option>
        </select>
      </FormField>
      <FormField :label="t('measures.sideBySide.title')">
        <select v-model="choice.sideBySide">
          <option v-for="name in layouts" :key="name" :value="name">{{ t(`measures.sideBySide.${name}`) }}</option>
        </select>
      </FormField>
    </template>
    <button class="save" :title="t('measures.saveHint')" @click="save"><Download />{{ t('measures.save') }}</button>
  </div>
</template>

<style scoped>
.fields {
  flex-wrap: wrap;
  align-items: end;
  padding: 10px 14px 0;
}

.fields > div {
  flex: 1 1 110px;
  max-width: 170px;
}

.fields > .wide {
  flex-grow: 2;
  max-width: 300px;
}

.save {
  margin-left: auto;
}
</style>
