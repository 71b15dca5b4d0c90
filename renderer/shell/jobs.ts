import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import type { CallName, JobState } from '../../core/contract.ts'
import { call, onBackendEvent } from './host/api.ts'
import { isCutOff } from './host/browser-connection.ts'

/** Jobs that only read for the window's sake, and that nobody would miss. */
export const BACKGROUND_JOBS = ['labels.check', 'labels.relearn', 'audio.survey', 'measures.means', 'measures.tokens']

export const useJobs = defineStore('jobs', () => {
  const list = shallowRef<JobState[]>([])
  /** Events are newer than a list that was asked for before them. */
  const heard = new Set<number>()

  onBackendEvent((event) => {
    if (event.type !== 'job') return
    heard.add(event.job.id)
    const others = list.value.filter(({ id }) => id !== event.job.id)
    list.value = event.job.status === 'ended' ? others : [...others, event.job].sort((a, b) => a.id - b.id)
  })
  // Jobs outlive a reload of the page and a break in the connection, but not the server.
  watch(
    isCutOff,
    async () => {
      list.value = []
      heard.clear()
      const listed = isCutOff.value ? [] : await call('jobs.list', {})
      list.value = [...listed.filter(({ id }) => !heard.has(id)), ...list.value].sort((a, b) => a.id - b.id)
    },
    { immediate: true },
  )

  return {
    list,
    of: (name: CallName): JobState | undefined => list.value.find((job) => job.call === name),
    cancel: (id: number): Promise<void> => call('jobs.cancel', { id }),
  }
})
