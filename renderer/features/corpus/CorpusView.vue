<script setup lang="ts">
import { Download, FolderInput, Library, ShieldCheck, Tags, Users } from '@lucide/vue'
import { computed } from 'vue'
import ActionMenu from '../../shell/actions/ActionMenu.vue'
import { runAction } from '../../shell/actions/actions.ts'
import LoadFailure from '../../shell/LoadFailure.vue'
import { useProblems } from '../labels/problems.ts'
import { lengthInUnits, t } from '../../i18n/index.ts'
import AudioBanners from '../backup/AudioBanners.vue'
import TeamBanners from '../team/TeamBanners.vue'
import EmptyState from '../../widgets/EmptyState.vue'
import { FORMAT_ACTIONS } from './corpus-exports.ts'
import { useCorpus } from './corpus.ts'
import NextStep from './NextStep.vue'
import RecordingTable from './RecordingTable.vue'
import SpeakerPanel from './SpeakerPanel.vue'
import VoicesBanner from './VoicesBanner.vue'

const corpus = useCorpus()
// The table counts each recording's problems.
useProblems()
const summary = computed(() =>
  t('corpus.summary', {
    recordings: t('corpus.recordings', { count: corpus.sides.size }),
    length: lengthInUnits([...corpus.sides.values()].reduce((sum, [{ seconds }]) => sum + seconds, 0)),
    syllables: t('corpus.syllables', { count: corpus.syllables }),
  }),
)
</script>

<template>
  <div class="view">
    <header class="view-header">
      <h1>{{ t('shell.views.corpus') }}</h1>
      <template v-if="corpus.recordings.length > 0">
        <span class="muted grow clip">{{ summary }}</span>
        <input
          v-model="corpus.filter"
          type="search"
          size="28"
          :placeholder="t('corpus.filter')"
          :title="t('corpus.filterHint')"
          :aria-label="t('corpus.filter')"
        />
        <ActionMenu
          :label="t('corpus.labels')"
          :icon="Tags"
          :actions="[
            'find',
            'listProblems',
            'compareLabellers',
            'adjudicate',
            'learnLabels',
            'alignCorpus',
            'nextUncertainWord',
            'draftCorpus',
            'findSpeech',
          ]"
        />
        <ActionMenu
          :label="t('corpus.import')"
          :icon="FolderInput"
          :actions="['importFolder', 'importFiles', 'importMetadata', 'importF0Folder', 'importF0Files']"
        />
        <ActionMenu
          :label="t('corpus.export')"
          :icon="Download"
          :actions="[...FORMAT_ACTIONS, 'cutIntervals', 'exportRecordingTable']"
        />
        <ActionMenu
          :label="t('team.menu')"
          :icon="Users"
          :actions="['shareWork', 'sendWorkBack', 'mergeWork', 'listDifferences', 'changeName']"
        />
      </template>
      <span v-else class="grow" />
      <ActionMenu
        :label="t('safety.menu')"
        :icon="ShieldCheck"
        :actions="['showBackups', 'verifyProject', 'relinkAudio', 'packProject']"
      />
    </header>
    <template v-if="corpus.recordings.length > 0">
      <AudioBanners />
      <VoicesBanner />
      <TeamBanners />
      <NextStep />
      <div class="view-body">
        <RecordingTable class="grow" />
        <SpeakerPanel />
      </div>
    </template>
    <EmptyState
      v-else-if="corpus.isLoaded"
      :icon="Library"
      :title="t('corpus.emptyTitle')"
      :hint="t('corpus.emptyHint')"
    >
      <button class="primary" @click="runAction('importFolder')">{{ t('actions.importFolder') }}</button>
      <button @click="runAction('importFiles')">{{ t('actions.importFiles') }}</button>
    </EmptyState>
    <LoadFailure v-else-if="corpus.hasFailed" />
  </div>
</template>
