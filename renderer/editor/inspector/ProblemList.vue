<script setup lang="ts">
import { computed } from 'vue'
import { tiersToAccept } from '../../../core/methods/annotation/edits/tiers-to-accept.ts'
import { firstIndexWhere } from '../../../core/methods/annotation/find-items.ts'
import { perItems } from '../../../core/methods/annotation/per-items.ts'
import type { Problem } from '../../../core/methods/annotation/problem.ts'
import type { Item } from '../../../core/methods/annotation/tier.ts'
import { runAction } from '../../shell/actions/actions.ts'
import { say } from '../../i18n/messages.ts'
import { t } from '../../i18n/index.ts'
import { computedByValue } from '../../widgets/computed-by-value.ts'
import { useRecording } from '../recording.ts'
import { useSelection } from '../selection.ts'
import { useViewport } from '../viewport.ts'

const MOST_SHOWN = 20
const draftsIn = perItems((items: readonly Item[]) => items.filter(({ draft, text }) => draft && text !== '').length)

const recording = useRecording()
const selection = useSelection()
const viewport = useViewport()
const drafted = computed(() => tiersToAccept(recording.tiers, selection.editableTier))
const drafts = computed(() => drafted.value.reduce((sum, { items }) => sum + draftsIn(items), 0))
const isChecked = computed(() => recording.tiers.some(({ vocabulary }) => vocabulary !== null))
/** Of a long list, the part that begins near the cursor. */
const first = computed(() => {
  const near = firstIndexWhere(recording.problems, ({ time }) => time >= selection.span.start) - 2
  return Math.max(0, Math.min(near, recording.problems.length - MOST_SHOWN))
})
const shown = computedByValue(() =>
  recording.problems
    .slice(first.value, first.value + MOST_SHOWN)
    .map((problem) => ({ ...problem, isCurrent: problem.time === selection.span.start })),
)
const count = computed(() => recording.problems.length)

function show({ tierId, time }: Problem): void {
  selection.tierId = tierId
  selection.select(time)
  viewport.reveal(selection.span)
}
</script>

<template>
  <div v-if="drafts > 0" class="row">
    <em class="grow wrap">{{
      t('label.drafts', { count: drafts, tiers: drafted.map(({ name }) => name).join(', ') })
    }}</em>
    <button :aria-label="t('actions.acceptAllDrafts')" @mousedown.prevent @click="runAction('acceptAllDrafts')">
      {{ t('label.accept') }}
    </button>
  </div>
  <section v-if="isChecked">
    <h2>
      {{ count > 0 ? t('label.inspector.problems', { count }) : t('label.inspector.noProblems') }}
    </h2>
    <ul>
      <li v-for="(problem, index) in shown" :key="first + index">
        <button class="entry small problem" :aria-current="problem.isCurrent" @mousedown.prevent @click="show(problem)">
          <span class="wrap"
            ><strong>{{ problem.time.toFixed(2) }} s</strong> {{ say(problem.message) }}</span
          >
        </button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.problem {
  height: auto;
  padding: 4px;
  white-space: normal;
}
</style>
