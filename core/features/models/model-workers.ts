import type { ModelWorkers } from '../../methods/hsmm/workers.ts'
import type { Job } from '../../runtime/job-board.ts'
import type { WorkerPool } from '../../runtime/worker-pool.ts'

export function modelWorkers(pool: WorkerPool, job: Pick<Job, 'signal' | 'breathe'>): ModelWorkers {
  return {
    threads: pool.threads,
    gatherStatistics: (expectation) => pool.run('gatherStatistics', expectation, job.signal),
    growTree: (clustering) => pool.run('growTree', clustering, job.signal),
    breathe: () => job.breathe(),
  }
}
