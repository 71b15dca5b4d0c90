<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { areScoredAlike, knowSameTones } from '../../../../core/methods/hsmm/describe/comparable.ts'
import { SKELETON_TIER } from '../../../../core/methods/hsmm/tier-tones.ts'
import { printed } from '../../../../core/output/figures/numbers.ts'
import { t } from '../../../i18n/index.ts'
import { saveToFolder } from '../../../shell/export-to-folder.ts'
import { ask } from '../../../shell/project.ts'
import { useModelSets } from '../model-sets.ts'
import { isFlattered, measuredOn, settingOf, SHOWN_SETTINGS, speechOf, systemOf } from '../wording.ts'
import { ADVANCED_GROUPS, MEASURE_GROUPS, type Measure } from './measures.ts'

const modelSets = useModelSets()
const { choices } = modelSets
const sets = computed(() => modelSets.summaries ?? [])
const isFair = computed(() => areScoredAlike(sets.value) && knowSameTones(sets.value))

/** Nothing where no model set has the figure. */
function rowOf({
  name,
  decimals,
  best,
  of,
  baseline,
}: Measure): { name: Measure['name']; cells: { text: string; isBest: boolean; plain?: string }[] }[] {
  const values = sets.value.map((summary) => of(summary, sets.value) ?? NaN)
  const known = values.filter(Number.isFinite)
  const winner = best && isFair.value && new Set(known).size > 1 ? printed(best(...known), decimals) : undefined
  const texts = values.map((value) => (Number.isFinite(value) ? printed(value, decimals) : '–'))
  const cells = texts.map((text, column) => {
    const figure = baseline?.(sets.value[column]) ?? NaN
    return { text, isBest: text === winner, plain: Number.isFinite(figure) ? printed(figure, decimals) : undefined }
  })
  return known.length > 0 ? [{ name, cells }] : []
}

const groups = computed(() =>
  (Object.keys(MEASURE_GROUPS) as (keyof typeof MEASURE_GROUPS)[])
    .filter((group) => choices.showsAdvancedRows || !ADVANCED_GROUPS.includes(group))
    .map((group) => ({ group, rows: (MEASURE_GROUPS[group] as Measure[]).flatMap(rowOf) }))
    .filter(({ rows }) => rows.length > 0),
)
const differingSettings = computed(() =>
  SHOWN_SETTINGS.filter((key) => new Set(sets.value.map((set) => settingOf(set, key))).size > 1),
)
const cautions = computed(() => {
  const applies = {
    unlike: !areScoredAlike(sets.value),
    tones: !knowSameTones(sets.value),
    flattered: sets.value.some(isFlattered),
    drafts: sets.value.some(({ draftTones }) => draftTones),
    skeleton: sets.value.some(({ settings }) => settings.tier === SKELETON_TIER),
    stale: sets.value.some(({ stale }) => stale),
  }
  return (Object.keys(applies) as (keyof typeof applies)[]).filter((caution) => applies[caution])
})
</script>

<template>
  <div class="row">
    <p class="grow muted">{{ t(sets.length > 1 ? 'models.compare.hint' : 'models.compare.hintAlone') }}</p>
    <label class="row"
      ><input v-model="choices.showsAdvancedRows" type="checkbox" />{{ t('models.compare.advanced') }}</label
    >
    <button @click="saveToFolder((out) => ask('models.compare', { out }))">{{ t('models.units.save') }}</button>
  </div>
  <div class="card scroller">
    <table :aria-label="t('models.compare.title')">
      <thead>
        <tr>
          <td colspan="2" />
          <th v-for="set in sets" :key="set.name" scope="col">
            <button
              class="quiet"
              :title="set.name"
              :aria-pressed="set === modelSets.summary"
              @click="modelSets.choose(set.name)"
            >
              <span class="clip">{{ set.name }}</span>
            </button>
            <p class="muted small">{{ systemOf(set) }}</p>
          </th>
        </tr>
      </thead>
      <tbody class="small">
        <tr>
          <th scope="row" colspan="2">{{ t('models.compare.speech') }}</th>
          <td v-for="set in sets" :key="set.name">
            {{ speechOf(set) }}
            <p v-if="set.draftTones" class="caution">{{ t('models.compare.drafts') }}</p>
            <p v-if="set.stale" class="caution">{{ t('models.compare.stale') }}</p>
          </td>
        </tr>
        <tr>
          <th scope="row" colspan="2">{{ t('models.compare.measuredOn') }}</th>
          <td v-for="set in sets" :key="set.name" :class="{ caution: isFlattered(set) }">{{ measuredOn(set) }}</td>
        </tr>
      </tbody>
      <tbody v-for="{ group, rows } in groups" :key="group">
        <tr v-for="({ name, cells }, index) in rows" :key="name">
          <th v-if="index === 0" scope="rowgroup" class="group" :rowspan="rows.length">
            <strong>{{ t(`models.compare.groups.${group}`) }}</strong>
            <p class="muted small">{{ t(`models.compare.groupHints.${group}`) }}</p>
          </th>
          <th scope="row" class="measure" :title="t(`models.compare.measureHints.${name}`)">
            {{ t(`models.compare.measures.${name}`) }}
          </th>
          <td v-for="({ text, isBest, plain }, column) in cells" :key="column">
            <component :is="isBest ? 'strong' : 'span'">{{ text }}</component>
            <p v-if="plain" class="muted small">{{ t('models.compare.baseline', { figure: plain }) }}</p>
          </td>
        </tr>
      </tbody>
      <tbody v-if="choices.showsAdvancedRows && differingSettings.length > 0" class="small">
        <tr v-for="key in differingSettings" :key>
          <th scope="row" colspan="2">{{ t(`models.settings.${key}`) }}</th>
          <td v-for="set in sets" :key="set.name">{{ settingOf(set, key) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
  <ul class="small">
    <li v-for="caution in cautions" :key="caution" class="row note">
      <TriangleAlert class="caution" />{{ t(`models.cautions.${caution}`) }}
    </li>
  </ul>
  <p class="muted small">
    {{ sets.length > 1 && isFair ? t('models.compare.bold') : '' }}
    {{ t('models.compare.baselineHint') }}
    {{
      sets.some((set) => set.settings.unit !== 'phone' && !set.voicingLeaves) ? t('models.compare.prosodicVoicing') : ''
    }}
  </p>
</template>

<style scoped>
.scroller {
  flex: none;
  width: fit-content;
  max-width: 100%;
  padding: 4px 12px;
  overflow-x: auto;
}

table {
  border-collapse: collapse;
}

tbody {
  border-top: 1px solid var(--line);
}

th,
td {
  padding: 3px 0 3px 18px;
  font-weight: normal;
  text-align: right;
  vertical-align: top;
}

thead th {
  min-width: 140px;
}

thead button {
  max-width: 200px;
  margin-right: -6px;
  padding: 0 5px;
  font-weight: 650;
}

tbody th {
  padding-left: 0;
  text-align: left;
}

.group {
  min-width: 205px;
  padding-right: 6px;
}

/* Stays in sight when there are more model sets than fit. */
.measure {
  position: sticky;
  left: -12px;
  padding: 3px 8px;
  background: var(--surface);
  white-space: nowrap;
}

.caution {
  color: var(--warning);
}

.note {
  align-items: start;
  padding: 1px 0;
}
</style>
