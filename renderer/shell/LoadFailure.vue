<script setup lang="ts">
import { FileQuestionMark } from '@lucide/vue'
import { t } from '../i18n/index.ts'
import EmptyState from '../widgets/EmptyState.vue'
import { runAction } from './actions/actions.ts'
import { useNavigation } from './navigation.ts'
import { useNotices } from './notices.ts'
import { retryFailedLoads } from './use-loaded.ts'

/** In place of a view whose content could not be read. A notice gives the cause. */
const navigation = useNavigation()

function retry(): void {
  useNotices().dismissFailures()
  retryFailedLoads()
}
</script>

<template>
  <EmptyState :icon="FileQuestionMark" :title="t('shell.unread.title')" :hint="t('shell.unread.hint')">
    <h1 class="for-readers">{{ t(`shell.views.${navigation.place.view}`) }}</h1>
    <slot />
    <button @click="runAction('openProject')">{{ t('actions.openProject') }}</button>
    <button class="primary" @click="retry">{{ t('shell.unread.retry') }}</button>
  </EmptyState>
</template>
