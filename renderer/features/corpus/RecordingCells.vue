<script setup lang="ts">
import { computed } from 'vue'
import type { RecordingRow } from '../../../core/features/corpus/overview.ts'
import { clockTime, t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { useAudioFiles } from '../backup/audio.ts'
import { useShares } from '../team/shares.ts'
import SharesCell from '../team/SharesCell.vue'
import AttributeCell from './attributes/AttributeCell.vue'
import { useCorpus } from './corpus.ts'
import StatusIcon from './StatusIcon.vue'

// What a row of the table says after the recording's name.
const { row } = defineProps<{ row: RecordingRow }>()
const corpus = useCorpus()
const shares = useShares()
const audio = useAudioFiles()

const f0State = computed(() => {
  if (audio.missing.some(({ id }) => id === row.id)) return 'noAudio'
  if (!row.hasVoicing) return 'unvoiced'
  return row.needsF0 ? row.analysis : 'current'
})
const hasOldSyllables = computed(() => row.analysis === 'stale' && !row.needsF0)
/** The column is narrow, so the tiers that tell this recording from others come first, and then the newest. */
const tiers = computed(() => {
  const countOf = (name: string): number => corpus.tierCounts.get(name) ?? 0
  return row.tiers
    .toReversed()
    .sort((a, b) => countOf(a) - countOf(b))
    .join(', ')
})
</script>

<template>
  <span role="cell" class="clip">{{ row.speaker }}</span>
  <AttributeCell v-for="name in corpus.attributeNames" :key="name" :row :name />
  <SharesCell v-if="shares.labellers.length > 0" :recording-id="row.id" />
  <span role="cell" class="clip">{{ row.corpus }}</span>
  <span role="cell" class="number">{{ clockTime(row.seconds) }}</span>
  <span v-if="hasOldSyllables" role="cell" class="number caution" :title="t('corpus.oldSyllables')"
    >({{ row.syllables }})</span
  >
  <span v-else-if="row.whyNoSyllables" role="cell" class="number caution" :title="say(row.whyNoSyllables)">{{
    t('corpus.noSyllables')
  }}</span>
  <span v-else role="cell" class="number">{{ row.syllables || '–' }}</span>
  <span role="cell" class="clip muted" :title="tiers">{{ tiers }}</span>
  <span
    role="cell"
    class="clip"
    :class="f0State === 'current' ? 'muted' : 'caution'"
    :title="row.f0Origin ? t(`corpus.f0.origin.${row.f0Origin.voicing}`, { path: row.f0Origin.path }) : undefined"
  >
    {{ t(row.f0Origin && f0State === 'current' ? 'corpus.f0.imported' : `corpus.analysis.${f0State}`) }}
  </span>
  <span role="cell" class="number" :class="corpus.problemCounts.has(row.id) ? 'caution' : 'muted'">{{
    corpus.problemCounts.get(row.id) ?? '–'
  }}</span>
  <span role="cell" class="row clip" :title="row.note">
    <StatusIcon :status="row.status" aria-hidden="true" />{{ t(`corpus.statuses.${row.status}`) }}
    <em v-if="row.drafts > 0 && row.status !== 'done'" class="muted small">{{ t('corpus.hasDrafts') }}</em>
  </span>
</template>
