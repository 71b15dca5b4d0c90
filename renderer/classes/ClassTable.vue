<script setup lang="ts">
import { computed, ref } from 'vue'
import { useCorpus } from '../corpus/corpus.ts'
import { figureText } from '../i18n/core-text/figure-text.ts'
import { t } from '../i18n/index.ts'
import { saveToFolder } from '../shell/export-to-folder.ts'
import { ask } from '../shell/project.ts'
import { useLoaded } from '../shell/use-loaded.ts'
import ConfusionTable from '../widgets/ConfusionTable.vue'
import { useInventories } from './inventories.ts'

const FIELDS = ['label', 'speaker', 'recording'] as const

const inventories = useInventories()
const corpus = useCorpus()
const against = ref('label')
const part = ref('')
const request = computed(() => ({ ...inventories.version, against: against.value, part: part.value || undefined }))
const { loaded: table } = useLoaded(
  () => request.value,
  (input) => ask('classes.table', input),
)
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
  <div class="card stack content">
    <div class="row">
      <label class="row">
        {{ t('classes.table.against') }}
        <select v-model="against">
          <option v-for="field in FIELDS" :key="field" :value="field">{{ t(`classes.table.fields.${field}`) }}</option>
          <option v-for="name in corpus.tierNames" :key="name" :value="name">{{ name }}</option>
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
    <template v-if="table">
      <p role="status">{{ figures }}</p>
      <ConfusionTable
        :rows="table.classNames"
        :columns="
          table.values.map(
            (value) =>
              (table?.pooled && value === table.values.at(-1) ? figureText(value) : value) ||
              `(${t('drawer.agreement.nothing')})`,
          )
        "
        :counts="table.counts"
      />
    </template>
  </div>
</template>

<style scoped>
.content {
  padding: 10px 12px;
}
</style>
