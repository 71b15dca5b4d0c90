import type { ModelWorkers } from '../models/workers.ts'
import type { Job } from './job-board.ts'
import type { WorkerPool } from './worker-pool.ts'

export function modelWorkers(pool: WorkerPool, job: Pick<Job, 'signal' | 'breathe'>): ModelWorkers {
  return {
    threads: pool.threads,
    gatherStatistics: (expectation) => pool.run('gatherStatistics', expectation, job.signal),
    growTree: (clustering) => pool.run('growTree', clustering, job.signal),
    breathe: () => job.breathe(),
  }
}
