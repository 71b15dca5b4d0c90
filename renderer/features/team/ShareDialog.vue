<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import { t } from '../../i18n/index.ts'
import { ask } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import FormField from '../../widgets/FormField.vue'
import ModalDialog from '../../widgets/ModalDialog.vue'
import { useCorpus } from '../corpus/corpus.ts'
import { useRowSelection } from '../corpus/row-selection.ts'
import { useTeam } from './team.ts'

const team = useTeam()
const [corpus, rows] = [useCorpus(), useRowSelection()]
const typed = ref('')
const overlapPercent = ref(10)
const blind = ref(true)
/** By the tier's name; absent for its default. */
const choices = reactive(new Map<string, string>())
const { loaded: tiers } = useLoaded(
  () => true,
  () => ask('team.tiers', {}),
)
const names = computed(() => [...new Set(typed.value.split(/[,、，]/).flatMap((name) => name.trim() || []))])
const isAll = computed(() => rows.chosen.length === corpus.recordings.length)

function submit(): Promise<void> {
  const chosenAs = (way: string): string[] =>
    [...choices].flatMap(([name, it]) => (blind.value && it === way ? name : []))
  return team.deal({
    ...{ for: names.value, overlap: overlapPercent.value / 100, blind: blind.value },
    ...{
      keep: chosenAs('keep'),
      hide: chosenAs('hide'),
      recordings: isAll.value ? [] : rows.chosen.map(({ id }) => id),
    },
  })
}
</script>

<template>
  <ModalDialog
    :title="t('team.share.title', { count: rows.chosen.length })"
    :width="520"
    @close="team.dialog = undefined"
    @submit="submit"
  >
    <p v-if="isAll" class="muted small">{{ t('team.share.tickHint') }}</p>
    <FormField :label="t('team.share.names')" :hint="t('team.share.namesHint')">
      <input v-model="typed" required spellcheck="false" />
    </FormField>
    <FormField v-if="names.length > 1" :label="t('team.share.overlap')" :hint="t('team.share.overlapHint')">
      <input v-model.number="overlapPercent" type="number" min="0" max="100" step="any" required />
    </FormField>
    <label class="row"><input v-model="blind" type="checkbox" />{{ t('team.share.blind') }}</label>
    <p class="muted small">{{ t(blind ? 'team.share.blindHint' : 'team.share.openHint') }}</p>
    <template v-if="blind">
      <label v-for="{ name, usual } in tiers" :key="name" class="row">
        <span class="grow clip">{{ name }}</span>
        <select
          :value="choices.get(name) ?? ''"
          @change="choices.set(name, ($event.target as HTMLSelectElement).value)"
        >
          <option value="">{{ t(`team.share.${usual}`) }}</option>
          <option v-if="usual !== 'keep'" value="keep">{{ t('team.share.keep') }}</option>
          <option v-if="usual !== 'hide'" value="hide">{{ t('team.share.hide') }}</option>
        </select>
      </label>
    </template>
    <template #buttons>
      <button class="primary" :disabled="names.length === 0 || rows.chosen.length === 0">
        {{ t('team.share.confirm') }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
select {
  width: 240px;
}
</style>
