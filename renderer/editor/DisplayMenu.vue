<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue'
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'
import { t, type MessageKey } from '../i18n/index.ts'
import { useSettings } from '../shell/settings.ts'
import FormField from '../widgets/FormField.vue'
import InventoryChoice from '../features/classes/editor/InventoryChoice.vue'
import { backToSignals } from './focus-signals.ts'
import ModelChoice from '../features/models/editor/ModelChoice.vue'
import { TIER_PERCENT } from './lanes/tier-percent.ts'

const CHOICES = {
  band: ['wide', 'narrow', 'cepstrogram', 'none'],
  pitchUnit: ['Hz', 'st'],
  pitchRange: ['recording', 'speaker'],
  snap: ['landmarks', 'zero', 'off'],
} as const
const SWITCHES = ['showsIntensity', 'showsFundamental', 'showsDerived', 'showsFrames'] as const

const { values } = useSettings()
const choiceText = (setting: string, value: string): string => t(`label.display.${setting}s.${value}` as MessageKey)
</script>

<template>
  <PopoverRoot>
    <PopoverTrigger class="icon captioned"><SlidersHorizontal />{{ t('label.display.title') }}</PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="card drop-down" align="end" :side-offset="6" @close-auto-focus="backToSignals">
        <div class="stack choices">
          <FormField v-for="(options, setting) in CHOICES" :key="setting" :label="t(`label.display.${setting}`)">
            <select v-model="values[setting]">
              <option v-for="value in options" :key="value" :value>{{ choiceText(setting, value) }}</option>
            </select>
          </FormField>
          <InventoryChoice />
          <ModelChoice />
          <FormField :label="t('label.display.tierPercent')">
            <input v-model.number="values.tierPercent" type="range" v-bind="TIER_PERCENT" />
          </FormField>
          <label v-for="setting in SWITCHES" :key="setting" class="row"
            ><input v-model="values[setting]" type="checkbox" />{{ t(`label.display.${setting}`) }}</label
          >
        </div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
.choices {
  gap: 6px;
  max-height: calc(100vh - 80px);
  padding: 8px;
  overflow-y: auto;
}
</style>
