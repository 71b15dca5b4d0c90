<script setup lang="ts">
import { ArrowRight } from '@lucide/vue'
import { computed, ref } from 'vue'
import { t } from '../i18n/index.ts'
import { saveToFolder } from '../shell/export-to-folder.ts'
import { ask } from '../shell/project.ts'
import { useLoaded } from '../shell/use-loaded.ts'
import ClassPlot from './ClassPlot.vue'
import { useInventories, type Inventory } from './inventories.ts'
import { plotScaleOf } from './plot-scale.ts'

const { inventory } = defineProps<{ inventory: Inventory }>()
const inventories = useInventories()
const chosen = ref<string>()
const others = computed(() =>
  (inventories.summaries ?? []).map(({ name }) => name).filter((name) => name !== inventory.summary.name),
)
const request = computed(() => ({
  from: inventory.summary.name,
  to: others.value.find((name) => name === chosen.value) ?? others.value[0],
}))

const { loaded: mapping } = useLoaded(
  () => (others.value.length > 0 ? { ...request.value, version: inventories.version } : undefined),
  async (input) => ({ ...(await ask('classes.map', input)), other: await ask('classes.get', { name: input.to }) }),
)
const rows = computed(() => {
  if (!mapping.value) return []
  const { pairs, other } = mapping.value
  const scales = [inventory, other].map(plotScaleOf)
  return pairs.flatMap(({ from, to, distance }) => {
    const [own, nearest] = [inventory.classes.find(({ id }) => id === from), other.classes.find(({ id }) => id === to)]
    return own && nearest ? { own, nearest, distance, scales } : []
  })
})
</script>

<template>
  <p v-if="others.length === 0" class="muted">{{ t('classes.map.needsAnother') }}</p>
  <div v-else class="stack">
    <div class="row">
      <label class="row grow">
        {{ t('classes.map.to') }}
        <select :value="request.to" @change="chosen = ($event.target as HTMLSelectElement).value">
          <option v-for="name in others" :key="name" :value="name">{{ name }}</option>
        </select>
      </label>
      <button @click="saveToFolder((out) => ask('classes.map', { ...request, out }))">{{ t('drawer.saveCsv') }}</button>
    </div>
    <ul class="pairs">
      <li v-for="{ own, nearest, distance, scales } in rows" :key="own.id" class="card pair">
        <p class="row heading">
          <strong class="clip">{{ own.name }}</strong><ArrowRight /><strong class="grow clip">{{
            nearest.name
          }}</strong>
          <span class="muted small">{{ t('classes.map.distance', { distance: distance.toFixed(2) }) }}</span>
        </p>
        <ClassPlot :contour-class="own" :scale="scales[0]" :width="140" :height="100" />
        <ClassPlot :contour-class="nearest" :scale="scales[1]" :width="140" :height="100" />
      </li>
    </ul>
  </div>
</template>

<style scoped>
.pairs {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
  gap: 10px;
}

.pair {
  gap: 4px;
  padding: 7px 10px;
}

.heading {
  grid-column: 1 / -1;
}
</style>
