<script setup lang="ts">
import { computed, toRefs } from 'vue'
import { t } from '../../i18n/index.ts'
import HearingHint from '../voice/HearingHint.vue'
import { saveToFolder } from '../../shell/export-to-folder.ts'
import { ask } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import { useInventories, type Inventory } from './inventories.ts'
import LearntMapping from './LearntMapping.vue'
import MappedPair from './MappedPair.vue'

const { inventory } = defineProps<{ inventory: Inventory }>()
const inventories = useInventories()
const { mapTo: chosen, mapKind } = toRefs(inventories.choices)
const others = computed(() =>
  (inventories.summaries ?? []).map(({ name }) => name).filter((name) => name !== inventory.summary.name),
)
const request = computed(() => ({
  from: inventory.summary.name,
  to: others.value.find((name) => name === chosen.value) ?? others.value[0],
}))

const { loaded: mapping } = useLoaded(
  () => (others.value.length > 0 ? { ...request.value, version: inventories.version } : undefined),
  async (input) => ({
    ...(await ask('classes.map', input)),
    names: { from: input.from, to: input.to },
    other: await ask('classes.get', { name: input.to }),
    typicals: await ask('classes.typical', { name: input.from }),
  }),
)
const kind = computed({
  get: () => (mapping.value?.canLearn ? (mapKind.value ?? 'learnt') : 'nearest'),
  set: (value) => (mapKind.value = value),
})
const save = (): Promise<void> =>
  saveToFolder((out) =>
    ask(kind.value === 'learnt' ? 'classes.learnMapping' : 'classes.map', { ...request.value, out }),
  )
const rows = computed(() => {
  if (!mapping.value) return []
  const { pairs, other, typicals } = mapping.value
  return pairs.flatMap(({ from, to, distance }) => {
    const [own, nearest] = [inventory.classes.find(({ id }) => id === from), other.classes.find(({ id }) => id === to)]
    const typical = typicals.find(({ classId }) => classId === from)
    const names = { from: inventory.summary.name, to: other.summary.name }
    return own && nearest && typical ? { own, nearest, distance, typical, ...names } : []
  })
})
</script>

<template>
  <p v-if="others.length === 0" class="muted">{{ t('classes.map.needsAnother') }}</p>
  <div v-else class="stack">
    <div class="row">
      <label class="row">
        {{ t('classes.map.to') }}
        <select :value="request.to" @change="chosen = ($event.target as HTMLSelectElement).value">
          <option v-for="name in others" :key="name" :value="name">{{ name }}</option>
        </select>
      </label>
      <select v-model="kind" :aria-label="t('classes.map.kind')">
        <option value="learnt" :disabled="!mapping?.canLearn">{{ t('classes.map.kinds.learnt') }}</option>
        <option value="nearest">{{ t('classes.map.kinds.nearest') }}</option>
      </select>
      <span class="grow" />
      <button @click="save">{{ t('classes.map.save') }}</button>
    </div>
    <LearntMapping v-if="mapping && kind === 'learnt'" v-bind="mapping.names" />
    <template v-else-if="mapping">
      <p v-if="!mapping.canLearn" class="muted small">{{ t('classes.map.cannotLearn') }}</p>
      <p class="muted small">{{ t('hearing.mapHint') }} <HearingHint /></p>
      <ul class="pairs">
        <MappedPair v-for="row in rows" :key="row.own.id" v-bind="row" />
      </ul>
    </template>
  </div>
</template>

<style scoped>
.pairs {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
  gap: 10px;
}
</style>
