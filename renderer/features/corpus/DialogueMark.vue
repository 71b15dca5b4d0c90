<script setup lang="ts">
import { MessagesSquare } from '@lucide/vue'
import { computed } from 'vue'
import type { RecordingRow } from '../../../core/features/corpus/overview.ts'
import { t } from '../../i18n/index.ts'
import { useCorpus } from './corpus.ts'

const { row } = defineProps<{ row: RecordingRow }>()
const corpus = useCorpus()
const label = computed(() => {
  const speakers = (corpus.sides.get(row.dialogue ?? row.id) ?? []).map(({ speaker }) => speaker).join(', ')
  return t('corpus.dialogues.mark', { speakers, speaker: row.speaker, channel: row.channel })
})
</script>

<template>
  <span class="row muted" role="img" :aria-label="label" :title="label"><MessagesSquare /></span>
</template>

<style scoped>
span {
  margin-right: 5px;
}
</style>
