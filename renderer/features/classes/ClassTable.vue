<script setup lang="ts">
import { computed, toRefs } from 'vue'
import { TONE_KINDS, UNLABELLED } from '../../../core/methods/annotation/tone-kinds.ts'
import { sum } from '../../../core/methods/numerics/statistics.ts'
import { LEXICAL_TONE } from '../../../core/methods/skeleton/describe/peak-labels.ts'
import { msg } from '../../../core/output/message.ts'
import AttributeOptions from '../corpus/attributes/AttributeOptions.vue'
import { useCorpus } from '../corpus/corpus.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { saveToFolder } from '../../shell/export-to-folder.ts'
import { ask } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import ConfusionTable from '../../widgets/ConfusionTable.vue'
import { useInventories } from './inventories.ts'

const FIELDS = ['label', 'speaker', 'recording'] as const

const inventories = useInventories()
const corpus = useCorpus()
const { against, part } = toRefs(inventories.choices)
const request = computed(() => ({ ...inventories.version, against: against.value, part: part.value || undefined }))
const { loaded: table } = useLoaded(
  () => request.value,
  (input) => ask('classes.table', input),
)
const shownAgainst = computed({
  get: () => against.value ?? table.value?.against,
  set: (value) => (against.value = value),
})
/** The columns in the order of their labels, with the blank and the pooled one last; each heading has its total. */
const shown = computed(() => {
  if (!table.value) return undefined
  const { values, pooled, counts, classNames } = table.value
  const isPool = (column: number): boolean => pooled > 0 && column === values.length - 1
  const rankOf = (column: number): number => (isPool(column) ? 2 : Number(values[column] === ''))
  const order = [...values.keys()].sort(
    (a, b) => rankOf(a) - rankOf(b) || values[a].localeCompare(values[b], 'en', { numeric: true }),
  )
  const nameOf = (column: number): string =>
    isPool(column)
      ? t('classes.table.pooled', { count: pooled })
      : values[column] === UNLABELLED
        ? say(msg('(not labelled yet)'))
        : values[column] || `(${t('drawer.agreement.nothing')})`
  return {
    rows: classNames.map((name, row) => `${name} (${sum(counts[row])})`),
    columns: order.map((column) => `${nameOf(column)} (${sum(counts.map((row) => row[column]))})`),
    counts: counts.map((row) => order.map((column) => row[column])),
  }
})
const figures = computed(() => {
  const { purity = 0, mutualInformationBits: bits = 0, normalisedMutualInformation: normalised = 0 } = table.value ?? {}
  return t('classes.table.figures', {
    purity: purity.toFixed(3),
    bits: bits.toFixed(3),
    normalised: normalised.toFixed(3),
  })
})
</script>

<template>
  <div class="card stack padded">
    <div class="row">
      <label class="row">
        {{ t('classes.table.against') }}
        <select v-model="shownAgainst">
          <option v-for="field in FIELDS" :key="field" :value="field">{{ t(`classes.table.fields.${field}`) }}</option>
          <option v-if="table?.hasLexicalTones || against === LEXICAL_TONE" :value="LEXICAL_TONE">
            {{ t('skeletons.grouping.fields.lexical-tone') }}
          </option>
          <template v-if="table?.hasToneTier">
            <option v-for="name in TONE_KINDS" :key="name" :value="name">{{ t(`measures.factors.${name}`) }}</option>
          </template>
          <option v-for="name in corpus.tierNames" :key="name" :value="name">{{ name }}</option>
          <AttributeOptions />
        </select>
      </label>
      <input
        v-model.lazy="part"
        class="grow"
        spellcheck="false"
        :aria-label="t('classes.table.part')"
        :placeholder="`${t('classes.table.part')}: ${t('classes.table.partHint')}`"
      />
      <button @click="saveToFolder((out) => ask('classes.table', { ...request, out }))">
        {{ t('drawer.saveCsv') }}
      </button>
    </div>
    <template v-if="shown">
      <p role="status">{{ figures }}</p>
      <p v-for="(note, at) in table?.notes" :key="at" class="caution small">{{ say(note) }}</p>
      <ConfusionTable v-bind="shown" />
      <p class="muted small">{{ t('classes.table.totals') }} {{ t('classes.table.figuresHint') }}</p>
    </template>
  </div>
</template>
