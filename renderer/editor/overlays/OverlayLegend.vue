<script setup lang="ts">
import { X } from '@lucide/vue'
import { t } from '../../i18n/index.ts'
import IconButton from '../../widgets/IconButton.vue'
import { useHeardContour } from './heard-contour.ts'
import LegendEntry from './LegendEntry.vue'
import { useOverlays } from './overlays.ts'

const overlays = useOverlays()
const heard = useHeardContour()
</script>

<template>
  <ul v-if="overlays.length > 0" class="legend small" :aria-label="t('label.overlays.legend')">
    <li>
      <LegendEntry
        :label="t('label.overlays.recorded')"
        colour="contour"
        :dashes="[]"
        :is-heard="!heard.overlay"
        @click="heard.chosen = undefined"
      />
    </li>
    <li v-for="{ label, colour, dashes, line, note, hide } in overlays" :key="colour">
      <LegendEntry
        :label
        :colour
        :dashes
        :is-heard="heard.overlay?.colour === colour"
        :disabled="!line"
        @click="heard.chosen = colour"
      />
      <span v-if="note" class="caution" role="status">{{ note }}</span>
      <IconButton :icon="X" :label="t('label.overlays.hide', { label })" @mousedown.prevent @click="hide" />
    </li>
  </ul>
</template>

<style scoped>
.legend {
  --control-height: 24px;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: end;
  gap: 0 4px;
  padding-right: 4px;
  border-bottom: 1px solid var(--line);
}

li {
  display: flex;
  align-items: center;
  min-width: 0;
}
</style>
