import { gatherStatistics } from '../engine/gather-statistics.ts'
import { growTree } from '../trees/grow-tree.ts'
import type { ModelWorkers } from '../workers.ts'

/** Everything on the calling thread, shared out as for `threads`. */
export function inlineWorkers(threads = 1): ModelWorkers {
  return {
    threads,
    gatherStatistics: (expectation) => Promise.resolve(gatherStatistics(expectation)),
    growTree: (clustering) => Promise.resolve(growTree(clustering)),
    yieldOrCancel: () => Promise.resolve(),
  }
}
