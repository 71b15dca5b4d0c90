<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, reactive, ref, watch } from 'vue'
import { DERIVED_TIER_NAMES } from '../../../core/methods/annotation/derived-tiers.ts'
import { formatQuery } from '../../../core/methods/annotation/search/query-text.ts'
import type { Condition, Term } from '../../../core/methods/annotation/search/query.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { t } from '../../i18n/index.ts'
import IconButton from '../../widgets/IconButton.vue'
import TermFields from './TermFields.vue'

const RELATIONS = ['in', 'not in', 'has', 'not has'] as const

const emit = defineEmits<{ search: [request: { query: string; replacement?: string }]; edit: [] }>()
const corpus = useCorpus()
const blankTerm = (): Term => ({ match: 'is', text: '' })
const sequence = reactive([blankTerm()])
const conditions = reactive<{ relation: (typeof RELATIONS)[number]; term: Term }[]>([])
const replacement = ref<string>()
const tiers = computed(() => [...corpus.tierNames, ...DERIVED_TIER_NAMES])

watch([sequence, conditions, replacement], () => emit('edit'))

function search(): void {
  const related = conditions.map(({ relation, term }): Condition => {
    return { relation: relation.endsWith('in') ? 'in' : 'has', negated: relation.startsWith('not'), term }
  })
  emit('search', { query: formatQuery({ sequence, conditions: related }), replacement: replacement.value })
}
</script>

<template>
  <form class="stack query" @submit.prevent="search">
    <div class="row">
      <TermFields v-model="sequence[0]" :tiers is-first />
      <button class="primary">{{ t(replacement === undefined ? 'drawer.find.search' : 'drawer.find.preview') }}</button>
    </div>
    <div v-for="step in sequence.length - 1" :key="step" class="row">
      <span class="muted">{{ t('drawer.find.then') }}</span>
      <TermFields v-model="sequence[step]" />
      <IconButton :icon="X" :label="t('drawer.find.removeRow')" @click="sequence.splice(step, 1)" />
    </div>
    <div v-for="(condition, index) in conditions" :key="index" class="row">
      <select v-model="condition.relation" :aria-label="t('drawer.find.relation')">
        <option v-for="relation in RELATIONS" :key="relation" :value="relation">
          {{ t(`drawer.find.relations.${relation}`) }}
        </option>
      </select>
      <TermFields v-model="condition.term" :tiers />
      <IconButton :icon="X" :label="t('drawer.find.removeRow')" @click="conditions.splice(index, 1)" />
    </div>
    <div v-if="replacement !== undefined" class="row">
      <label class="row grow"
        >{{ t('drawer.find.replacement') }}<input v-model="replacement" class="grow" spellcheck="false"
      /></label>
      <IconButton :icon="X" :label="t('drawer.find.removeRow')" @click="replacement = undefined" />
    </div>
    <div class="row small">
      <button type="button" class="quiet" :disabled="replacement !== undefined" @click="sequence.push(blankTerm())">
        {{ t('drawer.find.addStep') }}
      </button>
      <button type="button" class="quiet" @click="conditions.push({ relation: 'in', term: blankTerm() })">
        {{ t('drawer.find.addCondition') }}
      </button>
      <button
        type="button"
        class="quiet"
        :disabled="replacement !== undefined || sequence.length > 1"
        @click="replacement = ''"
      >
        {{ t('drawer.find.addReplacement') }}
      </button>
    </div>
  </form>
</template>

<style scoped>
.query,
.query .row {
  gap: 4px;
}
</style>
