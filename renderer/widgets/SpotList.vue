<script setup lang="ts" generic="Row extends Spot & { recording: string; start: number; end: number }">
import { Play } from '@lucide/vue'
import { t } from '../i18n/index.ts'
import { useCorpus } from '../features/corpus/corpus.ts'
import { audibleSpan, usePlayer } from '../features/voice/player.ts'
import { useNavigation, type Spot } from '../shell/navigation.ts'
import IconButton from './IconButton.vue'
import VirtualList from './VirtualList.vue'

defineProps<{ rows: Row[]; label: string }>()
defineEmits<{ open: [row: Row] }>()
defineSlots<{ default(props: { row: Row }): unknown }>()
const corpus = useCorpus()
const player = usePlayer()
const navigation = useNavigation()

const isOpen = ({ recordingId, start, tierId }: Row): boolean => {
  const { spot } = navigation.place
  return spot?.recordingId === recordingId && spot.start === start && spot.tierId === tierId
}
</script>

<template>
  <VirtualList v-slot="{ item }" class="grow" role="list" :aria-label="label" :items="rows" :row-height="28">
    <div class="row spot gap-0" role="listitem">
      <IconButton
        :icon="Play"
        :label="t('drawer.play', { label: item.recording })"
        @click="player.play({ recordingId: item.recordingId, ...audibleSpan(item) })"
      />
      <button
        class="entry grow"
        :aria-current="isOpen(item)"
        @click="($emit('open', item), navigation.go('label', item))"
      >
        <span class="clip muted where">{{ corpus.distinctName(item.recordingId, item.recording) }}</span>
        <span class="muted number when">{{ t('shell.seconds', { seconds: item.start.toFixed(2) }) }}</span>
        <slot :row="item" />
      </button>
    </div>
  </VirtualList>
</template>

<style scoped>
.spot .entry {
  flex: 1;
  gap: 10px;
  padding: 0 8px 0 4px;
}

.where {
  flex: 0 1 130px;
}

.when {
  flex: none;
  width: 58px;
}
</style>
