<script setup lang="ts">
import type { JobState } from '../../core/contract.ts'
import { t } from '../i18n/index.ts'
import { say } from '../i18n/messages.ts'
import { isCutOff } from './host/browser-connection.ts'
import { useJobs } from './jobs.ts'
import NoticeList from './NoticeList.vue'
import { useProject } from './project.ts'

const jobs = useJobs()
const project = useProject()

const VIEW_OF_CALLS = {
  corpus: 'corpus',
  classes: 'classes',
  models: 'models',
  voice: 'models',
  measures: 'measure',
  skeleton: 'measure',
  listening: 'listen',
} as const

/** Among several jobs, each is named after its view. */
function titleOf({ call, turn }: JobState): string | undefined {
  if (turn && turn.of > 1) return t('models.progress.turn', turn)
  const [, view] = Object.entries(VIEW_OF_CALLS).find(([family]) => call.startsWith(`${family}.`)) ?? []
  return view && jobs.list.length > 1 ? t(`shell.views.${view}`) : undefined
}

function timeLeft(seconds: number): string {
  return seconds < 90
    ? t('shell.secondsLeft', { count: Math.ceil(seconds) })
    : t('shell.minutesLeft', { count: Math.round(seconds / 60) })
}
</script>

<template>
  <footer class="row small">
    <span v-if="jobs.list.length === 0" class="muted">{{ t(isCutOff ? 'shell.cutOff' : 'shell.ready') }}</span>
    <div v-for="job in jobs.list" :key="job.id" class="row job">
      <strong v-if="titleOf(job)">{{ titleOf(job) }}</strong>
      <span role="status">{{ say(job.stage) }}</span>
      <progress v-if="job.fraction === undefined" :aria-label="say(job.stage)" />
      <progress v-else :value="job.fraction" :aria-label="say(job.stage)" />
      <button @click="jobs.cancel(job.id)">{{ t('shell.cancel') }}</button>
      <span v-if="job.secondsLeft" class="muted">{{ timeLeft(job.secondsLeft) }}</span>
    </div>
    <NoticeList in-bar />
    <span class="grow clip muted number">{{ project.current?.path }}</span>
  </footer>
</template>

<style scoped>
footer {
  grid-column: 1 / -1;
  gap: 20px;
  height: 28px;
  padding: 0 12px;
  border-top: 1px solid var(--line);
  background: var(--surface);
  white-space: nowrap;
}

button {
  height: 21px;
}
</style>
