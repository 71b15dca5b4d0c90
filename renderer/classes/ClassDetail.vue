<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import { t } from '../i18n/index.ts'
import IconButton from '../widgets/IconButton.vue'
import ClassChoice from './ClassChoice.vue'
import ClassPlot from './ClassPlot.vue'
import { useInventories, type Inventory, type ShownClass } from './inventories.ts'
import MemberList from './MemberList.vue'
import { plotScaleOf } from './plot-scale.ts'

const { inventory, contourClass } = defineProps<{ inventory: Inventory; contourClass: ShownClass }>()
defineEmits<{ close: [] }>()

const inventories = useInventories()
const highlight = shallowRef<Float32Array>()
const scale = computed(() => plotScaleOf(inventory))
const others = computed(() => inventory.classes.filter(({ id }) => id !== contourClass.id))
const duration = computed(() => {
  const { meanSeconds, sdSeconds } = contourClass.profile
  return t('classes.detail.duration', { mean: Math.round(1000 * meanSeconds), sd: Math.round(1000 * sdSeconds) })
})

function rename(event: Event): Promise<unknown> {
  const field = event.target as HTMLInputElement
  const to = field.value
  field.value = contourClass.name
  return inventories.edit({ operation: 'rename', targets: [contourClass.id], to })
}
</script>

<template>
  <aside class="side-panel stack detail" :aria-label="contourClass.name">
    <div class="row">
      <input class="grow name" :value="contourClass.name" :aria-label="t('classes.detail.name')" @change="rename" />
      <IconButton :icon="X" :label="t('shell.close')" @click="$emit('close')" />
    </div>
    <p class="small">
      {{ t('classes.members', { count: contourClass.count }) }} · {{ duration }} ·
      <span :title="t('classes.detail.chao')">Chao {{ contourClass.profile.chao }}</span>
    </p>
    <div class="card plot">
      <ClassPlot :contour-class :scale :width="250" :height="150" :highlight />
      <p class="muted small">{{ t('classes.detail.legend') }}</p>
    </div>
    <div class="row">
      <button @click="inventories.edit({ operation: 'split', targets: [contourClass.id] })">
        {{ t('classes.detail.split') }}
      </button>
      <ClassChoice
        :classes="others"
        @choose="inventories.edit({ operation: 'merge', targets: [contourClass.id, $event] })"
      >
        {{ t('classes.detail.merge') }}
      </ClassChoice>
    </div>
    <MemberList :contour-class :others @point="highlight = $event" />
  </aside>
</template>

<style scoped>
.detail {
  gap: 7px;
  width: 320px;
  padding: 10px 12px;
}

.name {
  font-weight: 650;
}

.plot {
  padding: 8px 10px 6px;
}
</style>
