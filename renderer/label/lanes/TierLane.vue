<script setup lang="ts">
import { computed } from 'vue'
import { intervalIndexAt, nearestStartIndex } from '../../../core/annotation/find-items.ts'
import { drawTier } from '../drawing/draw-tier.ts'
import type { Surface } from '../drawing/surface.ts'
import type { ShownTier } from '../recording.ts'
import { useSelection } from '../selection.ts'
import { useViewport } from '../viewport.ts'
import LaneCanvas from './LaneCanvas.vue'
import LaneFrame from './LaneFrame.vue'
import { pointerOf } from './drag.ts'

const { tier } = defineProps<{ tier: ShownTier }>()
const selection = useSelection()
const viewport = useViewport()
const isActive = computed(() => selection.tier?.id === tier.id)
const selected = computed(() => (isActive.value ? selection.index : -1))

function draw(surface: Surface): void {
  drawTier(surface, tier, selected.value)
}

function onPress(event: PointerEvent): void {
  const { time } = pointerOf(event, event.currentTarget as Element, viewport.span)
  selection.tierId = tier.id
  selection.selectItem((tier.type === 'interval' ? intervalIndexAt : nearestStartIndex)(tier.items, time))
}
</script>

<template>
  <LaneFrame class="tier" :data-tier="tier.name">
    <template #left
      ><span class="clip name" :class="{ active: isActive }" :title="tier.name">{{ tier.name }}</span></template
    >
    <LaneCanvas :span="viewport.span" :draw @pointerdown="onPress" />
  </LaneFrame>
</template>

<style scoped>
.tier {
  height: 34px;
}

.name {
  flex: 1;
  padding: 0 6px;
  border-left: 3px solid transparent;
  color: var(--muted);
  font-size: 12px;
  line-height: 33px;
}

.active {
  border-color: var(--accent);
  color: var(--accent);
  font-weight: 650;
}
</style>
