<script setup lang="ts">
import { computed } from 'vue'
import { stateShares } from '../../core/classes/trajectory.ts'
import { t } from '../i18n/index.ts'
import type { Inventory } from './inventories.ts'
import type { PlotScale } from './plot-scale.ts'

const AXIS_WIDTH = 26
const MOST_POINTS = 24
/** A state that holds less of the time than this is all but skipped, and is not drawn. */
const LEAST_SHARE = 0.02

const { contourClass, scale, width, height, highlight } = defineProps<{
  contourClass: Inventory['classes'][number]
  scale: PlotScale
  width: number
  height: number
  highlight?: Float32Array
}>()

const x = (share: number): string => (AXIS_WIDTH + share * (width - AXIS_WIDTH)).toFixed(1)
const y = (cents: number): number =>
  Math.round((10 * height * (scale.highCents - cents)) / (scale.highCents - scale.lowCents)) / 10

function contourPath(cents: Float32Array): string {
  const last = Math.min(MOST_POINTS, cents.length) - 1
  const point = (index: number): string =>
    `${x(index / last)},${y(cents[Math.round((index / last) * (cents.length - 1))])}`
  return `M${Array.from({ length: last + 1 }, (_, index) => point(index)).join('L')}`
}

const members = computed(() => contourClass.sample.map(contourPath))
const trajectory = computed(() => {
  let reached = 0
  const steps = stateShares(contourClass).flatMap((share, state) => {
    const level = y(contourClass.meansCents[state])
    const step = `${x(reached)},${level}L${x(reached + share)},${level}`
    reached += share
    return share < LEAST_SHARE ? [] : step
  })
  return `M${steps.join('L')}`
})
</script>

<template>
  <svg :viewBox="`0 0 ${width} ${height}`" role="img" :aria-label="t('classes.plot', { name: contourClass.name })">
    <g v-for="{ cents, label } in scale.ticks" :key="label">
      <path class="grid" :d="`M${AXIS_WIDTH},${y(cents)}H${width}`" />
      <text v-if="y(cents) > 16 && y(cents) < height - 4" :x="AXIS_WIDTH - 4" :y="y(cents) + 3">{{ label }}</text>
    </g>
    <text :x="AXIS_WIDTH - 4" y="9">{{ scale.unit }}</text>
    <path v-for="(d, index) in members" :key="index" class="member" :d />
    <path class="trajectory" :d="trajectory" />
    <path v-if="highlight" class="highlight" :d="contourPath(highlight)" />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  width: 100%;
}

path {
  fill: none;
  stroke-linejoin: round;
}

text {
  fill: var(--muted);
  font-size: 9px;
  text-anchor: end;
}

.grid {
  stroke: var(--line);
}

.member {
  stroke: var(--wave);
  stroke-opacity: 0.24;
  stroke-width: 0.8;
}

.trajectory {
  stroke: var(--contour);
  stroke-width: 2.4;
}

.highlight {
  stroke: var(--cursor);
  stroke-width: 2;
}
</style>
