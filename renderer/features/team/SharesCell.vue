<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../../i18n/index.ts'
import { useShares } from './shares.ts'

const { recordingId } = defineProps<{ recordingId: number }>()
const shares = useShares()
const text = computed(() =>
  (shares.byRecording.get(recordingId) ?? [])
    .map(({ labeller, stage }) => t(`team.stages.${stage}`, { labeller }))
    .join(', '),
)
</script>

<template>
  <span role="cell" class="clip" :title="text">{{ text }}</span>
</template>
