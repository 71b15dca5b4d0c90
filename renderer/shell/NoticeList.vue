<script setup lang="ts">
import { CircleAlert, CircleCheck, TriangleAlert, X } from '@lucide/vue'
import { computed, toValue } from 'vue'
import FileNoteList from '../features/corpus/FileNoteList.vue'
import { t } from '../i18n/index.ts'
import { asSentence } from '../i18n/messages.ts'
import IconButton from '../widgets/IconButton.vue'
import { useNotices } from './notices.ts'

const ICONS = { done: CircleCheck, warning: TriangleAlert, danger: CircleAlert }
const MOST_IN_BAR = 2

/** Good news is frequent, so it stands in the bar at the foot and moves nothing. Bad news gets rows of its own. */
const { inBar } = defineProps<{ inBar?: boolean }>()
const notices = useNotices()
const shown = computed(() =>
  notices.list.filter(({ tone }) => (tone === 'done') === inBar).slice(inBar ? -MOST_IN_BAR : 0),
)
</script>

<template>
  <section
    v-if="shown.length > 0"
    :class="inBar ? 'in-bar' : 'rows'"
    :aria-label="inBar ? undefined : t('shell.notices')"
  >
    <div
      v-for="notice in shown"
      :key="toValue(notice.text)"
      class="banner notice"
      :class="notice.tone"
      :role="notice.tone === 'danger' ? 'alert' : 'status'"
    >
      <component :is="ICONS[notice.tone]" />
      <div class="grow">
        <p :class="inBar ? 'clip' : 'wrap'" :title="inBar ? toValue(notice.text) : undefined">
          {{ asSentence(toValue(notice.text)) }}
        </p>
        <FileNoteList v-if="notice.files" :title="t('shell.whichFiles')" :notes="notice.files" />
      </div>
      <button v-if="notice.action" @click="(notices.dismiss(notice), notice.action.run())">
        {{ notice.action.label }}
      </button>
      <IconButton :icon="X" :label="t('shell.dismiss')" @click="notices.dismiss(notice)" />
    </div>
  </section>
</template>

<style scoped>
.rows {
  grid-column: 1 / -1;
  max-height: 30vh;
  overflow-y: auto;
}

.rows .notice {
  padding: 3px 6px 3px 14px;
  border-top: 1px solid var(--line);
}

.in-bar {
  display: flex;
  gap: 6px;
  min-width: 0;
}

.in-bar .notice {
  flex: 0 1 auto;
  min-width: 0;
  padding: 1px 2px 1px 8px;
  border-radius: var(--radius);
}

.in-bar button {
  height: 21px;
}
</style>
