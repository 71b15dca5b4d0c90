<script setup lang="ts">
import { ArrowUpRight } from '@lucide/vue'
import { computed } from 'vue'
import { t } from '../../i18n/index.ts'
import { useShownSkeleton } from './editor/shown-skeleton.ts'
import SpotList from '../../widgets/SpotList.vue'
import { useSkeletonChoice, type SkeletonTable } from './skeleton-choice.ts'

const { examples } = defineProps<{ examples: SkeletonTable['examples'] }>()
const choice = useSkeletonChoice()
const shownSkeleton = useShownSkeleton()
const shown = computed(() => examples.find(({ label }) => label === choice.exampleGroup) ?? examples[0])
</script>

<template>
  <div class="card stack examples padded">
    <label v-if="examples.length > 1" class="row">
      {{ t('skeletons.table.group') }}
      <select :value="shown.label" @change="choice.exampleGroup = ($event.target as HTMLSelectElement).value">
        <option v-for="{ label } in examples" :key="label" :value="label">
          {{ label || t('skeletons.table.unlabelled') }}
        </option>
      </select>
    </label>
    <SpotList v-slot="{ row }" :rows="shown.peaks" :label="t('skeletons.tabs.examples')" @open="shownSkeleton.show()">
      <span class="grow number">{{ Math.round(row.hz) }} Hz</span><ArrowUpRight />
    </SpotList>
  </div>
</template>

<style scoped>
.examples {
  max-width: 420px;
  height: 400px;
}
</style>
