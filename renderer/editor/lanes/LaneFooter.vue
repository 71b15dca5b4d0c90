<script setup lang="ts">
import { computed } from 'vue'
import { FRAME_CLASSES } from '../../../core/methods/pitch/track.ts'
import { t } from '../../i18n/index.ts'
import { canRun, hintOf, runAction } from '../../shell/actions/actions.ts'
import { BARS } from '../drawing/draw-frame-strip.ts'
import { FRAME_STRIP_ID, useShownTiers } from '../shown-tiers.ts'

const ZOOMS = ['zoomIn', 'zoomOut', 'zoomSelection', 'zoomAll'] as const

const shownTiers = useShownTiers()
const hasStrip = computed(() => shownTiers.all.some(({ id }) => id === FRAME_STRIP_ID))
</script>

<template>
  <div class="footer row muted">
    <ul v-if="hasStrip" class="row legend" :aria-label="t('label.frameLegend')">
      <li aria-hidden="true">{{ t('label.frameStrip') }}:</li>
      <li v-for="name in FRAME_CLASSES" :key="name" class="row gap-4" :title="t(`label.frameMeanings.${name}`)">
        <svg viewBox="0 0 1 1" aria-hidden="true">
          <rect :y="BARS[name][0]" width="1" :height="BARS[name][1] - BARS[name][0]" :fill="`var(--frame-${name})`" />
        </svg>
        {{ t(`label.frameClasses.${name}`) }}
      </li>
    </ul>
    <div class="row gap-0 zooms" role="group" :aria-label="t('label.toolbar.zoom')">
      <button
        v-for="action in ZOOMS"
        :key="action"
        class="quiet"
        data-repeats
        :title="hintOf(action)"
        :disabled="!canRun(action)"
        @mousedown.prevent
        @click="runAction(action)"
      >
        {{ t(`label.toolbar.${action}`) }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.footer {
  --control-height: 24px;
  flex: none;
  padding: 0 4px 0 9px;
  border-bottom: 1px solid var(--line);
  font-size: 12px;
  white-space: nowrap;
}

.legend {
  min-width: 0;
  overflow: hidden;
}

.legend svg {
  width: 16px;
  height: 16px;
  background: var(--ground);
}

.zooms {
  flex: none;
  margin-left: auto;
  color: var(--text);
}

.zooms button {
  padding: 0 6px;
}
</style>
