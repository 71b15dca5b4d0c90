<script setup lang="ts">
import { CircleAlert, CircleCheck, TriangleAlert, X } from '@lucide/vue'
import { toValue } from 'vue'
import FileNoteList from '../features/corpus/FileNoteList.vue'
import { t } from '../i18n/index.ts'
import IconButton from '../widgets/IconButton.vue'
import { useNotices } from './notices.ts'

const ICONS = { done: CircleCheck, warning: TriangleAlert, danger: CircleAlert }
/** The core words some things to follow a colon. A name or a path must keep its case. */
const CLAUSE = /^(the|an?|no|there|this|give) /
const notices = useNotices()
</script>

<template>
  <div class="stack notices">
    <div
      v-for="notice in notices.list"
      :key="toValue(notice.text)"
      class="card banner notice"
      :class="notice.tone"
      :role="notice.tone === 'danger' ? 'alert' : 'status'"
    >
      <component :is="ICONS[notice.tone]" />
      <div class="grow">
        <p class="wrap" :class="{ clause: CLAUSE.test(toValue(notice.text)) }">{{ toValue(notice.text) }}</p>
        <FileNoteList v-if="notice.files" :title="t('shell.whichFiles')" :notes="notice.files" />
      </div>
      <button v-if="notice.action" @click="(notices.dismiss(notice), notice.action.run())">
        {{ notice.action.label }}
      </button>
      <IconButton :icon="X" :label="t('shell.dismiss')" @click="notices.dismiss(notice)" />
    </div>
  </div>
</template>

<style scoped>
.notices {
  position: fixed;
  z-index: 10;
  right: 16px;
  bottom: 40px;
  width: 420px;
}

.clause::first-letter {
  text-transform: uppercase;
}

.notice {
  padding-right: 6px;
  box-shadow: var(--shadow);
}
</style>
