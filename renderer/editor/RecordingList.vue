<script setup lang="ts">
import { computed } from 'vue'
import { useCorpus } from '../features/corpus/corpus.ts'
import StatusIcon from '../features/corpus/StatusIcon.vue'
import { t } from '../i18n/index.ts'
import VirtualList from '../widgets/VirtualList.vue'
import { useEditor } from './editing/editor.ts'
import { useRecording } from './recording.ts'

const corpus = useCorpus()
const recording = useRecording()
const editor = useEditor()
const position = computed(() => corpus.shown.findIndex(({ id }) => id === recording.wantedId))
</script>

<template>
  <section class="recordings flex-column" :aria-label="t('label.recordings')">
    <input v-model="corpus.filter" type="search" :placeholder="t('label.filter')" :aria-label="t('corpus.filter')" />
    <VirtualList v-slot="{ item, index }" class="grow" :items="corpus.shown" :row-height="28" :reveal="position">
      <button
        class="entry"
        :aria-current="index === position"
        :tabindex="index === Math.max(0, position) ? 0 : -1"
        :title="`${item.name} · ${item.speaker}`"
        @click="editor.inTurn(() => recording.show(item.id))"
      >
        <StatusIcon :status="item.status" />
        <span class="clip">{{ item.name }}</span>
        <span v-if="corpus.tellingSpeakers.has(item.id)" class="clip muted speaker">{{ item.speaker }}</span>
      </button>
    </VirtualList>
  </section>
</template>

<style scoped>
.recordings {
  flex: none;
  gap: 6px;
  width: 172px;
  padding: 6px 6px 0;
  border-right: 1px solid var(--line);
}

.speaker {
  flex: 1 1 0;
  min-width: 40px;
  text-align: left;
}

.entry {
  padding: 0 7px;
}
</style>
