<script setup lang="ts">
import { computed } from 'vue'
import { useCorpus } from '../corpus/corpus.ts'
import { t } from '../i18n/index.ts'
import VirtualList from '../widgets/VirtualList.vue'
import { useRecording } from './recording.ts'

const corpus = useCorpus()
const recording = useRecording()
const position = computed(() => corpus.shown.findIndex(({ id }) => id === recording.wantedId))
</script>

<template>
  <section class="recordings" :aria-label="t('label.recordings')">
    <input v-model="corpus.filter" type="search" :placeholder="t('label.filter')" :aria-label="t('corpus.filter')" />
    <VirtualList v-slot="{ item, index }" class="grow" :items="corpus.shown" :row-height="28" :reveal="position">
      <button
        class="entry"
        :aria-current="index === position"
        :tabindex="index === Math.max(0, position) ? 0 : -1"
        :title="`${item.name} · ${item.speaker}`"
        @click="recording.wantedId = item.id"
      >
        <span class="clip">{{ item.name }}</span>
        <span v-if="corpus.speakers.length > 1" class="grow clip muted small number">{{ item.speaker }}</span>
      </button>
    </VirtualList>
  </section>
</template>

<style scoped>
.recordings {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 6px;
  width: 164px;
  padding: 6px 6px 0;
  border-right: 1px solid var(--line);
}

.entry {
  padding: 0 7px;
}
</style>
