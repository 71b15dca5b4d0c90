<script setup lang="ts">
import { AudioWaveform } from '@lucide/vue'
import { useCorpus } from '../features/corpus/corpus.ts'
import { t } from '../i18n/index.ts'
import TranscriptBanner from '../features/align/TranscriptBanner.vue'
import AudioBanners from '../features/backup/AudioBanners.vue'
import AdjudicationBar from '../features/labels/adjudication/AdjudicationBar.vue'
import { useLearningActions } from '../features/labels/learning/learning-actions.ts'
import { useJobs } from '../shell/jobs.ts'
import LoadFailure from '../shell/LoadFailure.vue'
import { useNavigation } from '../shell/navigation.ts'
import { useSettings } from '../shell/settings.ts'
import EmptyState from '../widgets/EmptyState.vue'
import { useArrival } from './arrival.ts'
import { useCursorActions } from './cursor-actions.ts'
import { useDoubtActions } from './doubt-actions.ts'
import { useMarkActions } from './editing/mark-actions.ts'
import { usePhraseActions } from './editing/phrase-actions.ts'
import { useRecordingActions } from './editing/recording-actions.ts'
import GoToTime from './GoToTime.vue'
import InspectorPanel from './inspector/InspectorPanel.vue'
import LabelToolbar from './LabelToolbar.vue'
import LaneFooter from './lanes/LaneFooter.vue'
import PaletteBar from './PaletteBar.vue'
import { useRecording } from './recording.ts'
import RecordingList from './RecordingList.vue'
import SignalEditor from './SignalEditor.vue'
import { useShownSkeleton } from '../features/skeleton/editor/shown-skeleton.ts'
import { useSkeletonActions } from '../features/skeleton/editor/skeleton-actions.ts'
import SkeletonBar from '../features/skeleton/editor/SkeletonBar.vue'
import { useContinuumActions } from '../features/stimuli/continuum/continuum-actions.ts'
import { useContinuum } from '../features/stimuli/continuum/continuum.ts'
import ContinuumPanel from '../features/stimuli/continuum/ContinuumPanel.vue'
import { useViewActions } from './view-actions.ts'

const corpus = useCorpus()
const recording = useRecording()
const navigation = useNavigation()
const skeleton = useShownSkeleton()
const continuum = useContinuum()
const jobs = useJobs()
const { values: settings } = useSettings()

useArrival()
useViewActions()
useContinuumActions()
useCursorActions()
useDoubtActions()
useLearningActions()
useMarkActions()
usePhraseActions()
useRecordingActions()
useSkeletonActions()
</script>

<template>
  <div class="view">
    <template v-if="recording.current">
      <LabelToolbar :recording="recording.current" />
      <div class="view-body">
        <RecordingList v-if="settings.showsList" />
        <div class="view grow centre">
          <AudioBanners :recording="recording.current" />
          <div v-if="recording.hasSound && recording.current.trackVersion === null" class="banner">
            <p class="grow">{{ t('label.notAnalysed') }}</p>
            <button class="primary" :disabled="jobs.of('corpus.analyse') !== undefined" @click="corpus.analyse">
              {{ t('corpus.analyse') }}
            </button>
          </div>
          <TranscriptBanner />
          <SkeletonBar v-if="skeleton.isShown && recording.current.trackVersion" :recording="recording.current" />
          <AdjudicationBar />
          <SignalEditor :recording="recording.current" />
          <LaneFooter />
          <PaletteBar />
        </div>
        <ContinuumPanel v-if="continuum.isOpen" :recording="recording.current" />
        <InspectorPanel v-else :recording="recording.current" />
      </div>
      <GoToTime :seconds="recording.current.seconds" />
    </template>
    <EmptyState
      v-else-if="corpus.isLoaded && corpus.recordings.length === 0"
      :icon="AudioWaveform"
      :title="t('label.emptyTitle')"
      :hint="t('label.emptyHint')"
    >
      <h1 class="for-readers">{{ t('shell.views.label') }}</h1>
      <button class="primary" @click="navigation.go('corpus')">{{ t('label.goToCorpus') }}</button>
    </EmptyState>
    <LoadFailure v-else-if="recording.hasFailed || corpus.hasFailed">
      <button @click="navigation.go('corpus')">{{ t('label.goToCorpus') }}</button>
    </LoadFailure>
  </div>
</template>

<style scoped>
.centre {
  overflow: hidden;
}
</style>
