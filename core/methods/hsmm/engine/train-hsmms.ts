/**
 * The training recipe, for any streams: an HSMM for each unit name by segmental k-means, then re-estimated; trees grown
 * from each unit's own statistics, and the tied models re-estimated; and both once more from the better alignment.
 */
import { sum } from '../../numerics/statistics.ts'
import { STATES, type StreamModel, type Tree } from '../model-set.ts'
import type { LikelihoodStep, TrainingSettings } from '../training.ts'
import type { AnswerTable } from '../trees/answer-table.ts'
import type { GrownTree } from '../trees/grow-tree.ts'
import type { ModelWorkers } from '../workers.ts'
import { emptyStatistics, type ByDistribution, type Parameters, type Paths, type Tying } from './expectation.ts'
import { familiesOf, maximise, type Family } from './maximisation.ts'
import type { Observations } from './observations.ts'

const K_MEANS_PASSES = 3
/** The minimum count of the settings is for F0; other trees only need enough units for a variance. */
export const FEWEST_UNITS_IN_LEAF = 10
/**
 * A context that pauses lack sets them apart, with a few stray phones, and so may just beat the question whether the
 * unit is a pause. In the duration tree so small a lead counts for nothing.
 */
const DURATION_TIE_SHARE = 0.01
/** Growing the trees takes about as long as this many passes over the frames. */
const PASSES_FOR_TREES = 4
/** More shares than threads, so that none waits for another's long units. */
const SHARES_PER_THREAD = 2

interface HsmmCorpus {
  observations: Observations
  /** Each unit's phone or prosodic unit. */
  names: string[]
  answers: AnswerTable
}

interface Hsmms {
  streams: StreamModel[]
  durations: Tree
  likelihood: LikelihoodStep[]
}

type Trees = ByDistribution<GrownTree, never>

/** One distribution for each name, in every state of every stream. */
function groupByName({ names, observations }: HsmmCorpus): Trees {
  const ids = new Map([...new Set(names)].map((name, id) => [name, id]))
  const byName = { nodes: [], leaves: ids.size, leafOfUnit: Int32Array.from(names, (name) => ids.get(name) ?? 0) }
  const states = new Array<GrownTree>(STATES).fill(byName)
  return { streams: observations.streams.map(() => ({ states })), durations: byName }
}

function untrained({ streams, durations }: Trees): Parameters {
  const empty = ({ leafOfUnit }: GrownTree): Tying => ({ leafOfUnit, leaves: [] })
  return { streams: streams.map(({ states }) => ({ states: states.map(empty) })), durations: empty(durations) }
}

export async function trainHsmms(
  corpus: HsmmCorpus,
  { mdlFactor, iterations }: Pick<TrainingSettings, 'mdlFactor' | 'iterations'>,
  workers: ModelWorkers,
  report: (fraction: number, likelihood: LikelihoodStep[]) => void,
): Promise<Hsmms> {
  const { observations, names, answers } = corpus
  const statistics = emptyStatistics(observations)
  const likelihood: LikelihoodStep[] = []
  let passes = 0
  const advance = (by: number): void =>
    report((passes += by) / (1 + K_MEANS_PASSES + 3 * iterations + 2 * PASSES_FOR_TREES), [...likelihood])

  async function gather(parameters: Parameters, paths: Paths, stage?: LikelihoodStep['stage']): Promise<void> {
    const shares = SHARES_PER_THREAD * workers.threads
    const edge = (share: number): number => Math.round((share * names.length) / shares)
    await Promise.all(
      Array.from({ length: shares }, (_, share) =>
        workers.gatherStatistics({
          observations,
          parameters,
          paths,
          statistics,
          units: [edge(share), edge(share + 1)],
        }),
      ),
    )
    const frames = observations.firstFrames[names.length]
    if (stage) likelihood.push({ stage, logLikelihood: sum(statistics.logLikelihoods) / frames })
    advance(1)
  }

  let trees = groupByName(corpus)
  await gather(untrained(trees), 'even')
  const families = familiesOf(observations, statistics)
  const estimate = (): Parameters => maximise(families, statistics, trees)

  async function cluster(): Promise<Trees> {
    const grow = ({ shape }: Family, rows: Float64Array, minimumCount: number, tieShare = 0): Promise<GrownTree> =>
      workers.growTree({ shape, rows, answers, mdlFactor, minimumCount, tieShare })
    const [durations, ...streams] = await Promise.all([
      grow(families.durations, statistics.durations, FEWEST_UNITS_IN_LEAF, DURATION_TIE_SHARE),
      ...observations.streams.map(async ({ minimumCount }, index) => {
        const { states } = statistics.streams[index]
        return { states: await Promise.all(states.map((rows) => grow(families.streams[index], rows, minimumCount))) }
      }),
    ])
    advance(PASSES_FOR_TREES)
    return { streams, durations }
  }

  for (let pass = 0; pass < K_MEANS_PASSES; pass++) await gather(estimate(), 'best')
  for (const stage of ['units', 'tied', 'retied'] as const) {
    if (stage !== 'units') trees = await cluster()
    for (let pass = 0; pass < iterations; pass++) await gather(estimate(), 'all', stage)
  }

  const parameters = estimate()
  const treeOf = ({ nodes }: GrownTree, { leaves }: Tying): Tree => ({ nodes, leaves })
  const streams = parameters.streams.map(({ states, unvoiced }, index) => ({
    kind: observations.streams[index].kind,
    trees: states.map((tying, state) => treeOf(trees.streams[index].states[state], tying)),
    ...(unvoiced && { unvoiced }),
  }))
  return { streams, durations: treeOf(trees.durations, parameters.durations), likelihood }
}
