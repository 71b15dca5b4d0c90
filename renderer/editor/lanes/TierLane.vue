<script setup lang="ts">
import { Minus, Plus } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { EditableTier } from '../../../core/methods/annotation/edits/change.ts'
import { useAdjudication } from '../../features/labels/adjudication/adjudication.ts'
import { drawDifferences } from '../../features/labels/adjudication/draw-differences.ts'
import { useVersions } from '../../features/labels/adjudication/versions.ts'
import ActionButton from '../../shell/actions/ActionButton.vue'
import { runAction } from '../../shell/actions/actions.ts'
import { computedByValue } from '../../widgets/computed-by-value.ts'
import { drawFrameStrip } from '../drawing/draw-frame-strip.ts'
import { drawProblems, drawTier } from '../drawing/draw-tier.ts'
import type { PlacedPoint } from '../drawing/point-layout.ts'
import type { Surface } from '../drawing/surface.ts'
import LabelInput from '../editing/LabelInput.vue'
import { useTyping } from '../editing/typing.ts'
import { useRecording } from '../recording.ts'
import { useSelection } from '../selection.ts'
import { FRAME_STRIP_ID } from '../shown-tiers.ts'
import { useChosenPoint } from '../../features/skeleton/editor/chosen-point.ts'
import { useViewport } from '../viewport.ts'
import { followDrag, pointerOf } from './drag.ts'
import LaneCanvas from './LaneCanvas.vue'
import LaneFrame from './LaneFrame.vue'
import { markAt, tierGesture } from './tier-gesture.ts'

const isBlank = ({ id, type, items }: EditableTier): boolean =>
  id >= 0 && (items.length === 0 || (type === 'interval' && items.length === 1 && items[0].text === ''))

const { tier } = defineProps<{ tier: EditableTier }>()
const recording = useRecording()
const selection = useSelection()
const viewport = useViewport()
const typing = useTyping()
const chosenPoint = useChosenPoint()
const versions = useVersions()
const adjudication = useAdjudication()
const isOverMark = ref(false)
const isActive = computed(() => selection.tier?.id === tier.id)
const selected = computed(() => (isActive.value ? selection.index : -1))
const problemTimes = computedByValue(() =>
  recording.problems
    .filter(({ tierId, time }) => tierId === tier.id && time >= viewport.span.start && time <= viewport.span.end)
    .map(({ time }) => time),
)
const isTypedIn = computed(() => isActive.value && typing.text !== undefined)
/** Choosing a tier does not unfold it, which would move the lanes under the pointer. */
const isFolded = computed(() => !isTypedIn.value && isBlank(tier) && !versions.lanes.includes(tier.id))

let drawnPoints: PlacedPoint[] = []

function draw(surface: Surface): void {
  if (tier.id === FRAME_STRIP_ID) return drawFrameStrip(surface, tier.items)
  if (versions.lanes.includes(tier.id)) drawDifferences(surface, adjudication.here)
  drawnPoints = drawTier(surface, tier, selected.value)
  drawProblems(surface, problemTimes.value)
}

function onPress(event: PointerEvent): void {
  followDrag(
    event,
    () => viewport.span,
    (press) => tierGesture(tier, press, drawnPoints),
  )
}

function onHover(event: PointerEvent): void {
  isOverMark.value =
    markAt(tier, pointerOf(event, event.currentTarget as Element, viewport.span).time, drawnPoints) !== undefined
}

/** Edits a label; on an empty spot of a point tier, or with Ctrl, adds a point or boundary there. */
function onDoubleClick(event: MouseEvent): void {
  const addsBoundary = tier.type === 'interval' && (event.ctrlKey || event.metaKey)
  if (addsBoundary)
    selection.select(pointerOf(event as PointerEvent, event.currentTarget as Element, viewport.span).time)
  runAction(addsBoundary || !selection.item ? 'addMark' : 'editText')
}
</script>

<template>
  <LaneFrame
    class="tier"
    :class="{ derived: tier.id < 0, folded: isFolded }"
    :data-tier="tier.name"
    @pointerdown="chosenPoint.release"
  >
    <template #left>
      <span class="clip name" :class="{ active: isActive }" :title="tier.name" @click="selection.tierId = tier.id">{{
        versions.captionOf(tier)
      }}</span>
    </template>
    <LaneCanvas
      :draw
      :class="{ gripping: isOverMark }"
      @pointerdown="onPress"
      @pointermove="onHover"
      @dblclick="onDoubleClick"
    />
    <LabelInput v-if="isTypedIn" />
    <template v-if="isActive && tier.id >= 0" #right>
      <ActionButton action="addMark" :icon="Plus" tabindex="-1" />
      <ActionButton action="removeMark" :icon="Minus" tabindex="-1" />
    </template>
  </LaneFrame>
</template>

<style scoped>
.tier {
  height: 28px;
}

.derived {
  height: 22px;
}

.folded {
  height: 18px;
}

.derived canvas {
  background: var(--ground);
}

.tier .icon {
  width: 22px;
  height: 100%;
}

.gripping {
  cursor: col-resize;
}

.name {
  flex: 1;
  align-content: center;
  align-self: stretch;
  padding: 0 2px 0 6px;
  border-left: 3px solid transparent;
  color: var(--muted);
  font-size: 12px;
}

.derived .name,
.folded .name {
  line-height: 1;
  font-size: 11px;
}

.active {
  border-color: var(--accent);
  color: var(--accent);
  font-weight: 650;
}
</style>
