<script setup lang="ts">
import { computed } from 'vue'
import type { OutputOf } from '../../../core/contract.ts'
import { t } from '../../i18n/index.ts'
import { fileNameOf } from '../../shell/paths.ts'
import DataTable from '../../widgets/DataTable.vue'
import ModalDialog from '../../widgets/ModalDialog.vue'
import FileNoteList from '../corpus/FileNoteList.vue'
import { differenceTable } from './difference-table.ts'
import { useTeam } from './team.ts'

const PARTS = ['labels', 'corrections', 'peaks', 'status', 'note', 'attributes'] as const

const { preview } = defineProps<{ preview: OutputOf<'team.merge'> & { file: string } }>()
const team = useTeam()
const lines = computed(() => [
  ...PARTS.flatMap((part) =>
    preview.taken[part] > 0 ? t(`team.merge.taken.${part}`, { count: preview.taken[part] }) : [],
  ),
  ...preview.addedTiers.map(({ name, recordings }) => t('team.merge.tier', { name, count: recordings })),
  ...preview.replacedDrafts.map(({ name, recordings }) => t('team.merge.drafts', { name, count: recordings })),
])
const table = computed(() => differenceTable(preview.differences))
</script>

<template>
  <ModalDialog
    :title="t('team.merge.title', { name: fileNameOf(preview.file) })"
    :width="preview.differences.length > 0 ? 920 : 520"
    @close="team.preview = undefined"
    @submit="team.merge(preview.file)"
  >
    <p v-if="!preview.changed">{{ t('team.merge.nothing') }}</p>
    <p v-for="{ labeller, edits, recordings } in preview.labellers" :key="labeller">
      <strong>{{ labeller }}</strong>
      {{ t('team.merge.edits', { count: edits, recordings: t('corpus.recordings', { count: recordings }) }) }}
    </p>
    <ul v-if="lines.length > 0">
      <li v-for="line in lines" :key="line">{{ line }}</li>
    </ul>
    <template v-if="preview.differences.length > 0">
      <p class="banner warning wrap">{{ t('team.merge.both', { count: preview.differences.length }) }}</p>
      <DataTable :table :label="t('team.differences.title')" />
    </template>
    <FileNoteList open :title="t('team.merge.skipped', { count: preview.leftOut })" :notes="preview.skipped" />
    <template v-if="preview.changed" #buttons>
      <button class="primary">{{ t('team.merge.confirm') }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
ul {
  margin: 0;
  padding-left: 20px;
  list-style: disc;
}
</style>
