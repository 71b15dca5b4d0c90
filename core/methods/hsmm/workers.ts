import type { Expectation } from './engine/expectation.ts'
import type { Clustering, GrownTree } from './trees/grow-tree.ts'

/** Where the heavy steps of training run. Any of them throws once the work has been cancelled. */
export interface ModelWorkers {
  threads: number
  gatherStatistics(expectation: Expectation): Promise<void>
  growTree(clustering: Clustering): Promise<GrownTree>
  /** Lets the calling thread do other work. */
  yieldOrCancel(): Promise<void>
}
