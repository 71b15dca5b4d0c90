import type { Job } from './job-board.ts'

/** Reports a stage made of parts of the given sizes. The result takes a part's index and how much of it is done. */
export function stageProgress(job: Job, stage: string, sizes: number[]): (part: number, fraction?: number) => void {
  const total = sizes.reduce((sum, size) => sum + size, 0)
  const fractions = new Float64Array(sizes.length)
  let done = 0
  if (sizes.length > 0) job.report(stage, 0)
  return (part, fraction = 1) => {
    done += sizes[part] * (fraction - fractions[part])
    fractions[part] = fraction
    job.report(stage, Math.min(1, done / total))
  }
}
