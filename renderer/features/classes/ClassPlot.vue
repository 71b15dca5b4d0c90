<script setup lang="ts">
import { computed } from 'vue'
import { stateShares, trajectoryOf } from '../../../core/methods/classes/trajectory.ts'
import { t } from '../../i18n/index.ts'
import type { ShownClass } from './inventories.ts'
import type { PlotScale } from './plot-scale.ts'

const AXIS_WIDTH = 26
const MOST_POINTS = 24
/** A state that holds less of the time than this is all but skipped, and is not drawn. */
const LEAST_SHARE = 0.02

const { contourClass, scale, width, height, highlight } = defineProps<{
  contourClass: ShownClass
  scale: PlotScale
  width: number
  height: number
  highlight?: Float32Array
  /** The share of the time that has been played. */
  played?: number
}>()

const x = (share: number): string => (AXIS_WIDTH + share * (width - AXIS_WIDTH)).toFixed(1)
const y = (cents: number): number =>
  Math.round((10 * height * (scale.highCents - cents)) / (scale.highCents - scale.lowCents)) / 10

function contourPath(cents: ArrayLike<number>): string {
  const last = Math.min(MOST_POINTS, cents.length) - 1
  const point = (index: number): string =>
    `${x(index / last)},${y(cents[Math.round((index / last) * (cents.length - 1))])}`
  return `M${Array.from({ length: last + 1 }, (_, index) => point(index)).join('L')}`
}

const members = computed(() => contourClass.sample.map(contourPath))
const mean = computed(() => contourPath(contourClass.profile.meanCents))
/** One standard deviation to either side of the mean. */
const spread = computed(() => {
  const { meanCents, sdCents } = contourClass.profile
  const edge = (side: number): string[] =>
    meanCents.map((cents, index) => `${x(index / (meanCents.length - 1))},${y(cents + side * sdCents[index])}`)
  return `M${[...edge(1), ...edge(-1).reverse()].join('L')}Z`
})
/** The states' levels, for as long as each usually lasts or, with a member, along that member's own path. */
const steps = computed(() => {
  const path = highlight && trajectoryOf(highlight, contourClass).states
  const shares = path
    ? [0, 1, 2].map((state) => path.filter((it) => it === state).length / path.length)
    : stateShares(contourClass)
  return shares.flatMap((share, state) => {
    const from = shares.slice(0, state).reduce((sum, it) => sum + it, 0)
    return share < (path ? 1e-9 : LEAST_SHARE)
      ? []
      : { state, from, to: from + share, level: y(contourClass.meansCents[state]) }
  })
})
const trajectory = computed(
  () => `M${steps.value.map(({ from, to, level }) => `${x(from)},${level}L${x(to)},${level}`).join('L')}`,
)
</script>

<template>
  <svg :viewBox="`0 0 ${width} ${height}`" role="img" :aria-label="t('classes.plot', { name: contourClass.name })">
    <g v-for="{ cents, label } in scale.ticks" :key="label">
      <path class="grid" :d="`M${AXIS_WIDTH},${y(cents)}H${width}`" />
      <text v-if="y(cents) > 16 && y(cents) < height - 4" :x="AXIS_WIDTH - 4" :y="y(cents) + 3">{{ label }}</text>
    </g>
    <text :x="AXIS_WIDTH - 4" y="9">{{ scale.unit }}</text>
    <path v-for="(d, index) in members" :key="index" class="member" :d />
    <template v-if="contourClass.count > 0 && !highlight">
      <path class="spread" :d="spread" />
      <path class="mean" :d="mean" />
    </template>
    <path class="trajectory" :class="{ followed: highlight }" :d="trajectory" />
    <template v-if="highlight">
      <path class="highlight" :d="contourPath(highlight)" />
      <text v-for="{ state, from, to } in steps" :key="state" class="state" :x="x((from + to) / 2)" :y="height - 3">
        q{{ state + 1 }}
      </text>
    </template>
    <path v-if="played !== undefined" class="playhead" :d="`M${x(played)},0V${height}`" />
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
  stroke-opacity: 0.2;
  stroke-width: 0.8;
}

.spread {
  fill: var(--selection);
}

.mean,
.trajectory.followed {
  stroke: var(--contour);
  stroke-width: 2.2;
}

.trajectory {
  stroke: var(--text);
  stroke-dasharray: 3 2;
}

.state {
  text-anchor: middle;
}

.playhead,
.highlight {
  stroke: var(--cursor);
  stroke-width: 2;
}
</style>
