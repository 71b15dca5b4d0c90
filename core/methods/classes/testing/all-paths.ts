import type { ClassModel } from '../inventory.ts'

export interface ScoredPath {
  /** 0, 1 or 2 for each frame. */
  states: number[]
  logProbability: number
}

/** Every state sequence that the transition matrix allows, scored term by term. It assumes no topology. */
export function allPaths(cents: ArrayLike<number>, { meansCents, variances, transitions }: ClassModel): ScoredPath[] {
  const step = (states: number[], to: number): number => Math.log(transitions[(states.at(-1) ?? -1) + 1][to + 1])
  let paths: ScoredPath[] = [{ states: [], logProbability: 0 }]
  for (const x of Array.from(cents)) {
    const densities = meansCents.map(
      (mean, state) => -0.5 * (Math.log(2 * Math.PI * variances[state]) + (x - mean) ** 2 / variances[state]),
    )
    paths = paths
      .flatMap(({ states, logProbability }) =>
        densities.map((density, to) => ({
          states: [...states, to],
          logProbability: logProbability + step(states, to) + density,
        })),
      )
      .filter(({ logProbability }) => logProbability > -Infinity)
  }
  return paths.map(({ states, logProbability }) => ({ states, logProbability: logProbability + step(states, 3) }))
}

export function likeliest<Path extends ScoredPath>(paths: Path[]): Path {
  return paths.reduce((best, path) => (path.logProbability > best.logProbability ? path : best))
}
