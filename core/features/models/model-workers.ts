import type { ModelWorkers } from '../../methods/hsmm/workers.ts'
import type { Job } from '../../runtime/job-board.ts'
import type { WorkerPool } from '../../runtime/worker-pool.ts'
import { TRAINING_TASKS } from './tasks.ts'

export function modelWorkers(pool: WorkerPool, job: Pick<Job, 'signal' | 'yieldOrCancel'>): ModelWorkers {
  return {
    threads: pool.threads,
    gatherStatistics: (expectation) => pool.run(TRAINING_TASKS, 'gatherStatistics', expectation, job.signal),
    growTree: (clustering) => pool.run(TRAINING_TASKS, 'growTree', clustering, job.signal),
    yieldOrCancel: () => job.yieldOrCancel(),
  }
}
