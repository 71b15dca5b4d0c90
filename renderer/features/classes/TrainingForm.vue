<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { computed } from 'vue'
import { CRITERIA, LINKAGES, METHODS } from '../../../core/methods/classes/inventory.ts'
import { PRESET_NAMES, PRESETS, type PresetName } from '../../../core/methods/classes/presets.ts'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import { useInventories } from './inventories.ts'
import UnitFields from './UnitFields.vue'

const SPLITS = { one: 1, two: 2, all: 'all' } as const
const WINDOW_FIELDS = { trimStart: 0.49, trimEnd: 0.49, tailSeconds: 2 }

const inventories = useInventories()
const { settings } = storeToRefs(inventories)
const preset = computed(() => PRESETS[settings.value.preset ?? 'shapes'])
const namesake = computed(() => inventories.summaries?.find(({ name }) => name === inventories.newName))
const nameHint = computed(
  () => namesake.value && t(namesake.value.edited ? 'classes.form.edited' : 'classes.form.replaces'),
)
const canTrain = computed(() => inventories.summaries && !inventories.isTraining && !namesake.value?.edited)
const startText = computed(() => {
  if (inventories.job?.status === 'waiting') return t('classes.form.waiting')
  return t(inventories.isTraining ? 'classes.form.running' : 'classes.form.start')
})
const isOpen = ({ target }: Event): boolean => (target as HTMLDetailsElement).open
</script>

<template>
  <form class="stack" :aria-label="t('classes.form.title')" @submit.prevent="inventories.train(inventories.newName)">
    <h2>{{ t('classes.form.title') }}</h2>
    <FormField :label="t('classes.form.preset')" :hint="t(`classes.form.presetHints.${settings.preset ?? 'shapes'}`)">
      <select
        :value="settings.preset"
        @change="inventories.choosePreset(($event.target as HTMLSelectElement).value as PresetName)"
      >
        <option v-for="value in PRESET_NAMES" :key="value" :value>{{ t(`classes.form.presets.${value}`) }}</option>
      </select>
    </FormField>
    <FormField :label="t('classes.form.classes')">
      <input
        v-model.number="settings.classes"
        type="number"
        min="1"
        max="1024"
        :placeholder="String(preset.classes ?? t('classes.form.classesHint'))"
      />
    </FormField>
    <FormField :label="t('classes.form.name')" :hint="nameHint">
      <input v-model="settings.name" maxlength="150" :placeholder="inventories.newName" />
    </FormField>
    <button class="primary" :disabled="!canTrain">{{ startText }}</button>
    <details :open="inventories.choices.showsUnits" @toggle="inventories.choices.showsUnits = isOpen($event)">
      <summary>{{ t('classes.units.title') }}</summary>
      <UnitFields v-model="settings" />
    </details>
    <details :open="inventories.choices.showsAdvanced" @toggle="inventories.choices.showsAdvanced = isOpen($event)">
      <summary>{{ t('classes.form.advanced') }}</summary>
      <div class="stack">
        <FormField
          :label="t('classes.form.method')"
          :hint="t(`classes.form.methodHints.${settings.method ?? 'sloped'}`)"
        >
          <select v-model="settings.method">
            <option v-for="value in METHODS" :key="value" :value>{{ t(`classes.form.methods.${value}`) }}</option>
          </select>
        </FormField>
        <FormField
          v-if="settings.method === 'split'"
          :label="t('classes.form.split')"
          :hint="t('classes.form.splitHint')"
        >
          <select v-model="settings.split">
            <option v-for="(value, key) in SPLITS" :key :value>{{ t(`classes.form.splits.${key}`) }}</option>
          </select>
        </FormField>
        <FormField
          v-if="settings.method === 'split'"
          :label="t('classes.form.twins')"
          :hint="t('classes.form.twinsHint')"
        >
          <select v-model="settings.twins">
            <option :value="undefined">{{ t('classes.form.twinTrainings.restarted') }}</option>
            <option value="published">{{ t('classes.form.twinTrainings.published') }}</option>
          </select>
        </FormField>
        <FormField
          v-if="settings.method === 'split'"
          :label="t('classes.form.criterion')"
          :hint="t('classes.form.criterionHint')"
        >
          <select v-model="settings.criterion">
            <option v-for="value in CRITERIA" :key="value" :value>{{ t(`classes.form.criteria.${value}`) }}</option>
          </select>
        </FormField>
        <FormField
          v-if="settings.method === 'hierarchical'"
          :label="t('classes.form.linkage')"
          :hint="t('classes.form.linkageHint')"
        >
          <select v-model="settings.linkage">
            <option v-for="value in LINKAGES" :key="value" :value>{{ t(`classes.form.linkages.${value}`) }}</option>
          </select>
        </FormField>
        <FormField
          v-if="settings.method === 'kmeans' || settings.method === 'hierarchical'"
          :label="t('classes.form.levelWeight')"
          :hint="t('classes.form.levelWeightHint')"
        >
          <input
            v-model.number="settings.levelWeight"
            type="number"
            min="0"
            max="10"
            step="any"
            :placeholder="String(preset.levelWeight ?? 1)"
          />
        </FormField>
        <FormField
          v-for="(max, field) in WINDOW_FIELDS"
          :key="field"
          :label="t(`classes.form.${field}`)"
          :hint="t(`classes.form.${field}Hint`)"
        >
          <input
            v-model.number="settings[field]"
            type="number"
            min="0"
            :max
            step="any"
            :placeholder="String(preset[field] ?? 0)"
          />
        </FormField>
        <FormField
          v-for="set in ['train', 'validation'] as const"
          :key="set"
          :label="t(`classes.form.${set}`)"
          :hint="t(`classes.form.${set}Hint`)"
        >
          <input v-model.number="settings[set]" type="number" min="1" />
        </FormField>
        <FormField :label="t('classes.form.seed')" :hint="t('classes.form.seedHint')">
          <input v-model.number="settings.seed" type="number" />
        </FormField>
      </div>
    </details>
  </form>
</template>
