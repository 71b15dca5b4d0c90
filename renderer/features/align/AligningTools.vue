<script setup lang="ts">
import { useActions } from '../../shell/actions/actions.ts'
import { useRowSelection } from '../corpus/row-selection.ts'
import AlignDialog from './AlignDialog.vue'
import { useAligning } from './aligning.ts'
import { useUncertainWordActions } from './uncertain-words.ts'

// The actions that align and check words, from any view.
const aligning = useAligning()
const rows = useRowSelection()

useActions({ alignCorpus: () => (aligning.asked = rows.chosen.map(({ id }) => id)) }, () => rows.chosen.length > 0)
useUncertainWordActions()
</script>

<template>
  <AlignDialog v-if="aligning.asked" :recordings="aligning.asked" />
</template>
