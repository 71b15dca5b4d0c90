<script setup lang="ts">
import type { InventorySummary } from '../../../core/features/classes/summaries.ts'
import { t } from '../../i18n/index.ts'
import { useInventories } from './inventories.ts'

defineProps<{ summary: InventorySummary }>()
const inventories = useInventories()
</script>

<template>
  <div v-if="summary.stale" class="banner warning">
    <p class="grow">{{ t('classes.stale') }}</p>
    <button v-if="!summary.origin" :disabled="inventories.isTraining" @click="inventories.trainAgain">
      {{ t(summary.edited ? 'classes.trainAnother' : 'classes.trainAgain') }}
    </button>
  </div>
</template>
