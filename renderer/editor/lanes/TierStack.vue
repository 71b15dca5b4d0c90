<script setup lang="ts">
import { ChevronsUpDown } from '@lucide/vue'
import { useResizeObserver } from '@vueuse/core'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { t } from '../../i18n/index.ts'
import { useSettings } from '../../shell/settings.ts'
import { useSelection } from '../selection.ts'
import { useShownTiers } from '../shown-tiers.ts'
import { clamp } from '../time-span.ts'
import { useViewport } from '../viewport.ts'
import { followDrag, type Gesture, type Pointer } from './drag.ts'
import TierLane from './TierLane.vue'
import { TIER_PERCENT } from './tier-percent.ts'

const shownTiers = useShownTiers()
const selection = useSelection()
const viewport = useViewport()
const { values: settings } = useSettings()
const stack = useTemplateRef('stack')
const scroller = useTemplateRef('scroller')
const unseen = ref(0)
const activeIndex = computed(() => shownTiers.all.findIndex(({ id }) => id === selection.tier?.id))

function countUnseen(): void {
  if (!scroller.value) return
  const { top, bottom } = scroller.value.getBoundingClientRect()
  const boxes = Array.from(scroller.value.children, (lane) => lane.getBoundingClientRect())
  unseen.value = boxes.filter((box) => Math.max(top - box.top, box.bottom - bottom) > box.height / 4).length
}

function revealLane(index: number): void {
  scroller.value?.children[index]?.scrollIntoView({ block: 'nearest' })
  countUnseen()
}

const revealActive = (): void => revealLane(activeIndex.value)

/** On by a page, and from the end back to the top. */
function scrollOn(): void {
  if (!scroller.value) return
  const { scrollTop, clientHeight, scrollHeight } = scroller.value
  scroller.value.scrollTop = scrollTop + clientHeight < scrollHeight - 1 ? scrollTop + clientHeight : 0
}

function splitGesture(): Gesture {
  const before = settings.tierPercent
  function move({ event }: Pointer): void {
    const { bottom = 0, height = 1 } = stack.value?.parentElement?.getBoundingClientRect() ?? {}
    settings.tierPercent = clamp(
      Math.round((100 * (bottom - event.clientY)) / height),
      TIER_PERCENT.min,
      TIER_PERCENT.max,
    )
  }
  return { move, cancel: () => (settings.tierPercent = before) }
}

useResizeObserver(scroller, revealActive)
watch([activeIndex, () => shownTiers.all.length], revealActive, { flush: 'post' })
watch(
  () => viewport.revealedLane,
  (lane) => revealLane(shownTiers.all.findIndex(({ id }) => id === lane?.tierId)),
  { flush: 'post' },
)
</script>

<template>
  <div ref="stack" class="tier-stack flex-column" :style="{ maxHeight: `${settings.tierPercent}%` }">
    <div
      class="splitter"
      data-splitter
      :title="t('label.splitter')"
      @pointerdown="followDrag($event, () => viewport.span, splitGesture)"
    />
    <div ref="scroller" class="tiers" @scroll="countUnseen">
      <TierLane v-for="tier in shownTiers.all" :key="tier.id" :tier />
    </div>
    <button
      v-if="unseen > 0"
      class="quiet small unseen"
      :title="t('label.unseenTiers', { count: unseen })"
      :aria-label="t('label.unseenTiers', { count: unseen })"
      @mousedown.prevent
      @click="scrollOn"
    >
      <ChevronsUpDown />{{ unseen }}
    </button>
  </div>
</template>

<style scoped>
.tier-stack {
  position: relative;
  min-height: 0;
}

.splitter {
  position: absolute;
  inset: -3px 0 auto;
  z-index: 1;
  height: 5px;
  cursor: row-resize;
  touch-action: none;
}

.splitter:hover {
  background: var(--accent);
}

.tiers {
  overflow: hidden auto;
  scrollbar-width: thin;
}

/* The scroll bar covers the right gutter rather than narrowing the plots. */
.tiers > * {
  width: 100cqw;
}

/* In the gutter of the time ruler below. */
button.unseen {
  position: absolute;
  top: 100%;
  right: 0;
  z-index: 1;
  gap: 1px;
  width: var(--right-gutter);
  height: 24px;
  padding: 0;
  color: var(--accent);
  font-weight: 600;
}
</style>
