<script setup lang="ts">
import { useActions } from '../../shell/actions/actions.ts'
import { useCorpus } from '../corpus/corpus.ts'
import DifferencesDialog from './DifferencesDialog.vue'
import { useLabellerName } from './labeller-name.ts'
import MergeDialog from './MergeDialog.vue'
import NameDialog from './NameDialog.vue'
import ShareDialog from './ShareDialog.vue'
import { useTeam } from './team.ts'

const [team, name, corpus] = [useTeam(), useLabellerName(), useCorpus()]

useActions({ changeName: name.change })
useActions(
  {
    shareWork: team.beginShare,
    sendWorkBack: team.sendBack,
    mergeWork: team.beginMerge,
    listDifferences: () => (team.dialog = 'differences'),
  },
  () => corpus.recordings.length > 0,
)
</script>

<template>
  <NameDialog v-if="name.asking" @answer="name.asking" />
  <ShareDialog v-if="team.dialog === 'share'" />
  <DifferencesDialog v-if="team.dialog === 'differences'" />
  <MergeDialog v-if="team.preview" :preview="team.preview" />
</template>
