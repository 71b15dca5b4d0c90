<script setup lang="ts">
import { computed, nextTick, useTemplateRef, watch } from 'vue'
import type { ModelSummary } from '../../../../core/features/models/outputs.ts'
import { unitTitle } from '../../../../core/methods/hsmm/describe/unit-meanings.ts'
import { fixedMessage } from '../../../../core/output/message.ts'
import { t } from '../../../i18n/index.ts'
import { say } from '../../../i18n/messages.ts'
import { saveToFolder } from '../../../shell/export-to-folder.ts'
import { ask } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import SvgFigure from '../../../widgets/SvgFigure.vue'
import { useModelSets } from '../model-sets.ts'
import UnitDetail from './UnitDetail.vue'

const { summary } = defineProps<{ summary: ModelSummary }>()
const modelSets = useModelSets()
const gallery = useTemplateRef('gallery')
const { loaded: inventory } = useLoaded(
  () => modelSets.version,
  ({ name }) => ask('models.units', { name, figures: true }),
)
const units = computed(() => inventory.value?.units ?? [])
const titleOf = (name: string): string => say(unitTitle(name, inventory.value?.unit ?? 'phone'))
const chosen = computed(() => units.value.find(({ name }) => name === modelSets.unitName) ?? units.value.at(0))

watch(inventory, async () => {
  await nextTick()
  gallery.value?.querySelector('[aria-pressed=true]')?.scrollIntoView({ block: 'nearest' })
})
</script>

<template>
  <p v-if="!inventory || !chosen" class="muted">{{ t(inventory ? 'models.units.none' : 'models.loading') }}</p>
  <template v-else>
    <div class="row">
      <p class="grow muted small">{{ t('models.units.hint') }}</p>
      <button @click="saveToFolder((out) => ask('models.units', { name: summary.name, out }))">
        {{ t('models.units.save') }}
      </button>
    </div>
    <div class="grow list-and-detail">
      <div class="grow stack scrolling">
        <ul ref="gallery" class="gallery" :aria-label="t('models.tabs.units')">
          <li v-for="(unit, index) in units" :key="unit.name">
            <button
              class="tile"
              :title="say(unit.meaning)"
              :aria-pressed="unit === chosen"
              @click="modelSets.unitName = unit.name"
            >
              <span class="row">
                <strong class="wrap">{{ titleOf(unit.name) }}</strong>
                <span v-if="inventory.unit === 'phone'" class="grow clip muted small">{{
                  say(fixedMessage(unit.group))
                }}</span>
              </span>
              <span class="muted small">
                {{ t('classes.members', { count: unit.count }) }} ·
                {{ t('models.units.milliseconds', { count: Math.round(1000 * unit.meanSeconds) }) }}
              </span>
              <SvgFigure
                v-if="inventory.figures && unit.meanCents.length > 0"
                :figure="inventory.figures[index]"
                :width="190"
                :height="125"
              />
              <span v-else class="grow muted small shapeless">{{ t('models.units.shapeless') }}</span>
            </button>
          </li>
        </ul>
        <p v-if="inventory.absent.length > 0" class="muted small">
          {{ t('models.units.absent', { names: inventory.absent.map(titleOf).join(', ') }) }}
        </p>
      </div>
      <UnitDetail :unit="chosen" :title="titleOf(chosen.name)" :set-name="inventory.name" />
    </div>
  </template>
</template>

<style scoped>
.gallery .tile {
  justify-content: start;
  gap: 0;
  height: 100%;
  padding: 6px 8px;
}

.shapeless {
  align-content: center;
  min-height: 40px;
  text-align: center;
}
</style>
