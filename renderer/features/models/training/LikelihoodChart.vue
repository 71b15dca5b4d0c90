<script setup lang="ts">
import type { LikelihoodStep } from '../../../../core/methods/hsmm/training.ts'
import { call } from '../../../shell/host/api.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import ChartFigure from '../../../widgets/ChartFigure.vue'

const { steps } = defineProps<{ steps: LikelihoodStep[] }>()
const { loaded: figure } = useLoaded(
  () => ({ steps }),
  (input) => call('models.likelihood', input),
)
</script>

<template>
  <ChartFigure :figure />
</template>
