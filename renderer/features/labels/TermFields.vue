<script setup lang="ts">
import { MATCHES, type Term } from '../../../core/methods/annotation/search/query.ts'
import { t } from '../../i18n/index.ts'

/** Without `tiers`, the term has no tier of its own. */
defineProps<{ tiers?: string[]; isFirst?: boolean }>()
const term = defineModel<Term>({ required: true })
</script>

<template>
  <select v-if="tiers" v-model="term.tier" :aria-label="t('drawer.find.tier')">
    <option :value="undefined">{{ t('drawer.find.anyTier') }}</option>
    <option v-for="tier in tiers" :key="tier" :value="tier">{{ tier }}</option>
  </select>
  <select v-model="term.match" :aria-label="t('drawer.find.match')">
    <option v-for="match in MATCHES" :key="match" :value="match">{{ t(`drawer.find.matches.${match}`) }}</option>
  </select>
  <input
    v-model="term.text"
    class="grow"
    spellcheck="false"
    :aria-label="t('drawer.find.text')"
    :data-drawer-focus="isFirst ? 'find' : undefined"
  />
</template>

<style scoped>
select {
  flex: none;
  width: 96px;
}
</style>
