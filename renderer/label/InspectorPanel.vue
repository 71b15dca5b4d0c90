<script setup lang="ts">
import { clockTime, t } from '../i18n/index.ts'
import CursorReadout from './CursorReadout.vue'
import type { Recording } from './recording.ts'
import { useSelection } from './selection.ts'

defineProps<{ recording: Recording }>()
const selection = useSelection()
</script>

<template>
  <aside class="side-panel stack inspector" data-after-editor tabindex="-1" :aria-label="t('label.inspector.title')">
    <CursorReadout :recording />
    <section v-if="selection.tier">
      <h2 class="clip">{{ selection.tier.name }}</h2>
      <p class="wrap">{{ selection.item?.text || '–' }}</p>
    </section>
    <section>
      <h2>{{ t('label.inspector.recording') }}</h2>
      <dl class="facts">
        <dt>{{ t('label.inspector.speaker') }}</dt>
        <dd class="clip">{{ recording.speaker }}</dd>
        <dt>{{ t('label.inspector.length') }}</dt>
        <dd>{{ clockTime(recording.seconds) }}</dd>
        <dt>{{ t('label.inspector.rate') }}</dt>
        <dd>{{ recording.sampleRate / 1000 }} kHz</dd>
      </dl>
    </section>
  </aside>
</template>

<style scoped>
.inspector {
  width: 214px;
}
</style>
