import { defineStore } from 'pinia'
import { shallowReactive, shallowRef } from 'vue'
import type { CallName, JobState } from '../../core/api/contract.ts'
import { call, onBackendEvent } from '../host/api.ts'

export const useJobs = defineStore('jobs', () => {
  const list = shallowRef<JobState[]>([])
  let hasHeard = false

  onBackendEvent((event) => {
    if (event.type !== 'job') return
    hasHeard = true
    const others = list.value.filter(({ id }) => id !== event.job.id)
    list.value = event.job.status === 'ended' ? others : [...others, event.job].sort((a, b) => a.id - b.id)
  })
  // Jobs outlive a reload of the page.
  void call('jobs.list', {}).then((jobs) => hasHeard || (list.value = jobs))

  return {
    list,
    /** For a job that is one of a series, which one it is. Its time left is its own, not the series'. */
    titles: shallowReactive<Record<string, string | undefined>>({}),
    of: (name: CallName): JobState | undefined => list.value.find((job) => job.call === name),
    cancel: (id: number): Promise<void> => call('jobs.cancel', { id }),
  }
})
