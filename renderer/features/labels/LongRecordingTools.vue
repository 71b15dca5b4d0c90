<script setup lang="ts">
import { ref } from 'vue'
import { useRecording } from '../../editor/recording.ts'
import { useActions } from '../../shell/actions/actions.ts'
import { useNavigation } from '../../shell/navigation.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { useRowSelection } from '../corpus/row-selection.ts'
import CutDialog from './CutDialog.vue'
import { findSpeech } from './find-speech.ts'

// The actions that cut long recordings up, from any view.
const corpus = useCorpus()
const rows = useRowSelection()
const navigation = useNavigation()
const recording = useRecording()
/** Those that the dialog starts with, while it is open. None stands for all. */
const toCut = ref<number[]>()

function cutIntervals(): void {
  const shown = navigation.place.view === 'label' && recording.current
  toCut.value = (shown ? [shown] : rows.selected).map(({ id }) => id)
}

useActions({ findSpeech: () => findSpeech(rows.chosen.map(({ id }) => id)) }, () => rows.chosen.length > 0)
useActions({ cutIntervals }, () => corpus.intervalTierNames.length > 0)
</script>

<template>
  <CutDialog v-if="toCut" :recordings="toCut" @close="toCut = undefined" />
</template>
