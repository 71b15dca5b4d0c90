import { sum } from '../methods/numerics/statistics.ts'
import type { Message } from '../output/message.ts'
import type { Job } from './job-board.ts'

/**
 * Reports a stage made of parts of the given sizes, or of so many equal ones. The result takes a part's index and how
 * much of it is done.
 */
export function stageProgress(
  job: Job,
  stage: Message,
  parts: number[] | number,
): (part: number, fraction?: number) => void {
  const sizes = typeof parts === 'number' ? Array<number>(parts).fill(1) : parts
  const total = sum(sizes)
  const fractions = new Float64Array(sizes.length)
  let done = 0
  if (sizes.length > 0) job.report(stage, 0)
  return (part, fraction = 1) => {
    done += sizes[part] * (fraction - fractions[part])
    fractions[part] = fraction
    job.report(stage, Math.min(1, done / total))
  }
}

/** Each value with its index, as a stage on the calling thread. Before each, other calls get a turn and may cancel it. */
export async function* inTurn<Value>(
  job: Job,
  stage: Message,
  values: readonly Value[],
): AsyncGenerator<[value: Value, index: number]> {
  for (const [index, value] of values.entries()) {
    job.report(stage, index / values.length)
    await job.yieldOrCancel()
    yield [value, index]
  }
}
