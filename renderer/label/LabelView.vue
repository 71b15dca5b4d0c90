<script setup lang="ts">
import { ArrowLeft, AudioWaveform, Maximize2, Play, ScanSearch, Square, ZoomIn, ZoomOut } from '@lucide/vue'
import ActionButton from '../actions/ActionButton.vue'
import { useCorpus } from '../corpus/corpus.ts'
import { t } from '../i18n/index.ts'
import { useJobs } from '../shell/jobs.ts'
import { useNavigation } from '../shell/navigation.ts'
import EmptyState from '../widgets/EmptyState.vue'
import { useArrival } from './arrival.ts'
import InspectorPanel from './InspectorPanel.vue'
import { useRecording } from './recording.ts'
import RecordingList from './RecordingList.vue'
import SignalEditor from './SignalEditor.vue'
import { useViewActions } from './view-actions.ts'

const corpus = useCorpus()
const recording = useRecording()
const navigation = useNavigation()
const jobs = useJobs()

useArrival()
useViewActions()
</script>

<template>
  <div class="view">
    <header class="view-header">
      <ActionButton action="back" :icon="ArrowLeft" />
      <h1 class="grow clip">{{ recording.current?.name ?? t('shell.views.label') }}</h1>
      <ActionButton action="playSelection" :icon="Play" />
      <ActionButton action="stop" :icon="Square" />
      <ActionButton action="zoomIn" :icon="ZoomIn" />
      <ActionButton action="zoomOut" :icon="ZoomOut" />
      <ActionButton action="zoomSelection" :icon="ScanSearch" />
      <ActionButton action="zoomAll" :icon="Maximize2" />
    </header>
    <div v-if="recording.current" class="view-body">
      <RecordingList />
      <div class="view grow">
        <p v-if="!recording.current.audioFound" class="banner danger wrap">
          {{ t('label.audioMissing', { path: recording.current.audioPath }) }}
        </p>
        <div v-else-if="recording.current.trackId === null" class="banner">
          <p class="grow">{{ t('label.notAnalysed') }}</p>
          <button class="primary" :disabled="jobs.of('corpus.analyse') !== undefined" @click="corpus.analyse">
            {{ t('corpus.analyse') }}
          </button>
        </div>
        <SignalEditor :recording="recording.current" />
      </div>
      <InspectorPanel :recording="recording.current" />
    </div>
    <EmptyState
      v-else-if="corpus.isLoaded && corpus.recordings.length === 0"
      :icon="AudioWaveform"
      :title="t('label.emptyTitle')"
      :hint="t('label.emptyHint')"
    >
      <button class="primary" @click="navigation.go('corpus')">{{ t('label.goToCorpus') }}</button>
    </EmptyState>
  </div>
</template>
