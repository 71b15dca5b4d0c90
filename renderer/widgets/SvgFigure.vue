<script setup lang="ts">
import { useElementVisibility } from '@vueuse/core'
import { computed, ref, useTemplateRef, watchPostEffect } from 'vue'
import { figureSvg } from '../../core/output/figures/figure-svg.ts'
import type { Figure } from '../../core/output/figures/figure.ts'
import { layOut } from '../../core/output/figures/layout.ts'
import { nearestPick } from '../../core/output/figures/nearest-pick.ts'
import { say } from '../i18n/messages.ts'
import { useSettings } from '../shell/settings.ts'
import { figureColours } from './figure-colours.ts'
import { paletteOf } from './palette.ts'

/** A figure as it is saved, but in the window's language and theme. With a size, it is a tile that fills its place. */
const { figure, width, height, played } = defineProps<{
  figure: Figure
  width?: number
  height?: number
  /** In a tile, the share of the horizontal axis that has been played. */
  played?: number
}>()
/** A click on or near a series that has a `pick`. */
const emit = defineEmits<{ pick: [pick: number] }>()
const frame = useTemplateRef('frame')
const settings = useSettings()
const tile = computed(() => (width && height ? { width, height } : undefined))
/** A gallery may have hundreds of tiles, so only those in sight are drawn. */
const isInSight = useElementVisibility(frame)
const layout = computed(() => layOut(figure, say, tile.value))
const plot = computed(() => layout.value.panels[0])
const playhead = computed(() => {
  if (played === undefined || !width || !height) return undefined
  const percent = (pixels: number, whole: number): string => `${(100 * pixels) / whole}%`
  const left = percent(plot.value.left + played * plot.value.width, width)
  return { left, top: percent(plot.value.top, height), height: percent(plot.value.height, height) }
})

const hasPicks = computed(() => figure.panels.some(({ series }) => series.some(({ pick }) => pick !== undefined)))
const isOverPick = ref(false)

function pickAt({ clientX, clientY }: MouseEvent): number | undefined {
  const toScreen = hasPicks.value && frame.value?.querySelector('svg')?.getScreenCTM()
  if (!toScreen) return undefined
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toScreen.inverse())
  return nearestPick(layout.value, [x, y])
}

function click(event: MouseEvent): void {
  const pick = pickAt(event)
  if (pick !== undefined) emit('pick', pick)
}

watchPostEffect(() => {
  if (tile.value && !isInSight.value) return
  const svg = figureSvg(figure, { word: say, colours: figureColours(paletteOf(settings.isDark)) }, tile.value)
  frame.value?.replaceChildren(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement)
})
</script>

<template>
  <div class="figure" :class="{ filling: tile }">
    <div
      ref="frame"
      :class="{ pointing: isOverPick }"
      :style="tile && { aspectRatio: tile.width / tile.height }"
      @click="click"
      @mousemove="isOverPick = pickAt($event) !== undefined"
    />
    <div v-if="playhead" class="playhead" :style="playhead" />
  </div>
</template>

<style scoped>
.figure {
  position: relative;
}

.figure :deep(svg) {
  display: block;
  max-width: 100%;
  height: auto;
}

.filling,
.filling :deep(svg) {
  flex: none;
  width: 100%;
  color: var(--muted);
}

.pointing {
  cursor: pointer;
}

.playhead {
  position: absolute;
  border-left: 2px solid var(--cursor);
  pointer-events: none;
}
</style>
