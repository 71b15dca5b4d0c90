<script setup lang="ts">
import { CircleMinus, CirclePlus, SquareCheck, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { LEAST_DETAIL, MOST_DETAIL } from '../../../../core/methods/skeleton/skeleton.ts'
import ActionButton from '../../../shell/actions/ActionButton.vue'
import { runAction } from '../../../shell/actions/actions.ts'
import { t } from '../../../i18n/index.ts'
import type { Recording } from '../../../editor/recording.ts'
import { lengthOf } from '../../../editor/time-span.ts'
import { useViewport } from '../../../editor/viewport.ts'
import { useChosenPoint } from './chosen-point.ts'
import { useRecoveredOverlay } from './recovered-overlay.ts'
import { SKELETON_SECONDS, useSkeleton } from './skeleton.ts'

const { recording } = defineProps<{ recording: Recording }>()
const skeleton = useSkeleton()
const recovered = useRecoveredOverlay()
const chosen = useChosenPoint()
const viewport = useViewport()

const counts = computed(() => {
  const peaks = skeleton.stored?.peaks ?? []
  const checked = peaks.filter((peak) => peak.checked).length
  return t(checked > 0 ? 'label.skeleton.someChecked' : 'label.skeleton.peaks', { count: peaks.length, checked })
})
const error = computed(() => {
  if (!skeleton.isInReach) return t('label.skeleton.zoomIn', { count: SKELETON_SECONDS })
  if (!recovered.error) return ''
  const values = { hz: recovered.error.hz.toFixed(2), per100: recovered.error.per100Hz.toFixed(2) }
  return t(lengthOf(viewport.span) < recording.seconds ? 'label.skeleton.errorInView' : 'label.skeleton.error', values)
})
const fitText = computed(() => {
  if (skeleton.isFitting) return t('label.skeleton.fitting')
  return t(skeleton.isMissing ? 'label.skeleton.fit' : 'label.skeleton.fitAgain')
})
</script>

<template>
  <div class="bar row small" role="group" :aria-label="t('actions.menus.skeleton')">
    <p v-if="skeleton.isMissing" class="grow clip">{{ t('label.skeleton.missing') }}</p>
    <template v-else-if="skeleton.stored">
      <strong :title="t('label.skeleton.marksHint')">{{ counts }}</strong>
      <span class="grow clip" :title="`${error}\n${t('label.skeleton.errorHint')}`" data-error>{{ error }}</span>
      <div class="points">
        <ActionButton action="addPeak" :icon="CirclePlus" />
        <ActionButton action="removePeak" :icon="CircleMinus" :disabled="!chosen.place" />
        <ActionButton
          action="toggleChecked"
          :icon="SquareCheck"
          :disabled="!chosen.place"
          :aria-pressed="chosen.place !== undefined && skeleton.stored.peaks[chosen.place.index].checked === true"
        />
      </div>
      <div class="row gap-4" @mousedown.prevent>
        <button
          :title="t('actions.fewerPeaks')"
          :disabled="skeleton.detail <= LEAST_DETAIL"
          @click="runAction('fewerPeaks')"
        >
          {{ t('label.skeleton.fewer') }}
        </button>
        <span class="muted level" :title="t('label.skeleton.detailHint', { least: LEAST_DETAIL, most: MOST_DETAIL })">{{
          t('label.skeleton.detail', { detail: skeleton.detail })
        }}</span>
        <button
          :title="t('actions.morePeaks')"
          :disabled="skeleton.detail >= MOST_DETAIL"
          @click="runAction('morePeaks')"
        >
          {{ t('label.skeleton.more') }}
        </button>
      </div>
    </template>
    <button
      v-if="skeleton.isMissing || skeleton.stored"
      class="fit"
      :class="{ primary: skeleton.isMissing, stale: skeleton.isStale }"
      :title="t(skeleton.isStale ? 'label.skeleton.staleHint' : 'label.skeleton.fitHint')"
      :disabled="skeleton.isFitting"
      @mousedown.prevent
      @click="runAction('fitSkeletonHere')"
    >
      <template v-if="skeleton.isStale && !skeleton.isFitting"
        ><TriangleAlert />{{ t('label.skeleton.stale') }}</template
      >
      <template v-else>{{ fitText }}</template>
    </button>
  </div>
</template>

<style scoped>
.bar {
  --control-height: 24px;
  flex: none;
  gap: 12px;
  height: 32px;
  padding: 0 8px;
  border-bottom: 1px solid var(--line);
  white-space: nowrap;
}

.points {
  display: flex;
}

.level {
  min-width: 50px;
  text-align: center;
}

.fit {
  min-width: 76px;
}

.stale {
  border-color: var(--warning);
  background: var(--warning-soft);
  color: var(--warning);
}
</style>
