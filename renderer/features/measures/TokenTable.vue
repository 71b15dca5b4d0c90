<script setup lang="ts">
import { Play } from '@lucide/vue'
import { t } from '../../i18n/index.ts'
import { useNavigation } from '../../shell/navigation.ts'
import { ask, onProjectChange } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import DataTable from '../../widgets/DataTable.vue'
import IconButton from '../../widgets/IconButton.vue'
import { audibleSpan, usePlayer } from '../voice/player.ts'
import { useMeasureChoice } from './measure-choice.ts'

const choice = useMeasureChoice()
const player = usePlayer()
const navigation = useNavigation()

// Whatever is refused here is refused for the means too, whose banner gives the cause.
const { loaded, reload } = useLoaded(
  () => choice.tokensRequest,
  (request) => ask('measures.tokens', request).catch(() => undefined),
)
onProjectChange(() => void reload())
</script>

<template>
  <div class="grow stack tokens">
    <p class="muted">{{ loaded ? t('measures.tokens', { count: loaded.spots.length }) : t('skeletons.loading') }}</p>
    <DataTable v-if="loaded" v-model:order="choice.order" :table="loaded.table" :label="t('measures.tabs.tokens')">
      <template #recording="{ row, text }">
        <span class="row gap-0">
          <IconButton
            :icon="Play"
            :label="t('drawer.play', { label: text })"
            @click="player.play({ recordingId: loaded.spots[row].recordingId, ...audibleSpan(loaded.spots[row]) })"
          />
          <button class="quiet" :title="t('measures.open')" @click="navigation.go('label', loaded.spots[row])">
            {{ text }}
          </button>
        </span>
      </template>
      <template #flag="{ row, text }">
        <span v-if="loaded.spots[row].isFlagged" class="caution">{{ text }}</span>
        <span v-else />
      </template>
    </DataTable>
  </div>
</template>

<style scoped>
.tokens {
  padding: 10px 14px;
}

.tokens :deep(.scroller) {
  flex: 0 1 auto;
  max-height: none;
}

.tokens :deep(td) {
  padding-block: 0;
  white-space: nowrap;
}

.tokens :deep(td button) {
  height: 24px;
}
</style>
