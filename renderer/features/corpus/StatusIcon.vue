<script setup lang="ts">
import { Circle, CircleCheck, Flag } from '@lucide/vue'
import type { Status } from '../../../core/methods/annotation/review.ts'
import { t } from '../../i18n/index.ts'

const ICONS = { todo: Circle, done: CircleCheck, flagged: Flag }
defineProps<{ status: Status }>()
</script>

<template>
  <component
    :is="ICONS[status]"
    class="status"
    :class="status"
    role="img"
    :aria-label="t(`corpus.statuses.${status}`)"
  />
</template>

<style scoped>
svg.status {
  width: 13px;
  height: 13px;
}

.todo {
  color: var(--line-strong);
}

.done {
  color: var(--accent);
}

.flagged {
  color: var(--cursor);
}
</style>
