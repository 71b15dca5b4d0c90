import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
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
    of: (name: CallName): JobState | undefined => list.value.find((job) => job.call === name),
    cancel: (id: number): Promise<void> => call('jobs.cancel', { id }),
  }
})
