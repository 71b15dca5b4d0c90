<script setup lang="ts">
import { ArrowRight, ArrowUpRight } from '@lucide/vue'
import { computed } from 'vue'
import type { OutputOf } from '../../../core/contract.ts'
import { t } from '../../i18n/index.ts'
import { useShownInventories } from './editor/shown-inventories.ts'
import { playedShare, playingKind, useHearingKeys, type Audible } from '../voice/hearing.ts'
import { useCorpus } from '../corpus/corpus.ts'
import HearingButtons from '../voice/HearingButtons.vue'
import { useNavigation } from '../../shell/navigation.ts'
import IconButton from '../../widgets/IconButton.vue'
import ClassPlot from './ClassPlot.vue'
import type { ShownClass } from './inventories.ts'

/** `from` and `to` name the inventories. What is heard is the most typical member of `own`. */
const { own, nearest, typical, from, to } = defineProps<{
  own: ShownClass
  nearest: ShownClass
  distance: number
  typical: OutputOf<'classes.typical'>[number]
  from: string
  to: string
}>()

const audible = computed((): Audible => ({
  ...{ recordingId: typical.recordingId, start: typical.start, end: typical.end },
  label: t('hearing.member', { label: typical.label || own.name, name: `${nearest.name} (${to})` }),
  contour: { kind: 'classes', name: from, mappedTo: to },
}))
const { hasKeys, takeKeys } = useHearingKeys(() => audible.value)

function open(): void {
  Object.assign(useShownInventories(), { inventory: from, mapping: to, isLearnt: false })
  useNavigation().go('label', typical)
}
</script>

<template>
  <li class="card pair" :aria-current="hasKeys" @pointerdown="takeKeys" @focusin="takeKeys">
    <p class="row heading">
      <strong class="clip">{{ own.name }}</strong><ArrowRight /><strong class="grow clip">{{ nearest.name }}</strong>
      <span class="muted small">{{ t('classes.map.distance', { distance: distance.toFixed(2) }) }}</span>
    </p>
    <ClassPlot :contour-class="own" :width="140" :height="100" />
    <ClassPlot
      :contour-class="nearest"
      :width="140"
      :height="100"
      :played="playingKind(audible) && playedShare(audible)"
    />
    <div class="row heading gap-0">
      <span class="grow clip muted small" :title="t('hearing.typicalMember')">
        {{ typical.label }} · {{ useCorpus().distinctName(typical.recordingId, typical.recording) }}
      </span>
      <HearingButtons :audible />
      <IconButton :icon="ArrowUpRight" :label="t('hearing.openMapped', { label: typical.label })" @click="open" />
    </div>
  </li>
</template>

<style scoped>
.pair {
  gap: 4px;
  padding: 7px 10px 3px;
}

.heading {
  grid-column: 1 / -1;
  min-width: 0;
}
</style>
