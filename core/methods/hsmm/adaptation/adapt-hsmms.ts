/** Adapts an average model to one speaker. Its questions and the shape of its trees stay. */
import { sum } from '../../numerics/statistics.ts'
import { DURATION_PARTS, emptyStatistics, type Parameters, type Tying } from '../engine/expectation.ts'
import { partsOf, type Observations } from '../engine/observations.ts'
import type { Gaussian, Hsmms, ModelSet, StreamModel, Tree } from '../model-set.ts'
import type { LikelihoodStep } from '../training.ts'
import { isMarked, type AnswerTable } from '../trees/answer-table.ts'
import type { ModelWorkers } from '../workers.ts'
import { adaptDurationTree, adaptF0Trees } from './adapt-trees.ts'

const PASSES = 3

function leavesOfUnits({ nodes }: Tree, answers: AnswerTable, units: number): Int32Array {
  return Int32Array.from({ length: units }, (_, unit) => {
    let place = nodes.length > 0 ? 0 : ~0
    while (place >= 0) {
      const { question, yes, no } = nodes[place]
      place = isMarked(answers, unit, question) !== (answers.inverted[question] === 1) ? yes : no
    }
    return ~place
  })
}

/** The same stream, higher by `shift` in log F0. */
function transposed({ kind, trees, unvoiced }: StreamModel, shift: number): StreamModel {
  const raised = <Moved extends Gaussian>(it: Moved): Moved => ({ ...it, means: it.means.with(0, it.means[0] + shift) })
  return {
    kind,
    trees: trees.map(({ nodes, leaves }) => ({ nodes, leaves: leaves.map(raised) })),
    ...(unvoiced && { unvoiced: raised(unvoiced) }),
  }
}

/** The new speech lies about `meanLogF0`, and `answers` are its units' to the average's questions. */
export async function adaptHsmms(
  average: ModelSet,
  { observations, answers, meanLogF0 }: { observations: Observations; answers: AnswerTable; meanLogF0: number },
  workers: ModelWorkers,
  report: (fraction: number, likelihood: LikelihoodStep[]) => void,
): Promise<Hsmms & { likelihood: LikelihoodStep[] }> {
  const units = observations.firstFrames.length - 1
  const start = transposed(average.f0, meanLogF0 - average.meanLogF0)
  const [durationLeaves, ...stateLeaves] = [average.durations, ...start.trees].map((tree) =>
    leavesOfUnits(tree, answers, units),
  )
  const statistics = emptyStatistics(observations)
  const likelihood: LikelihoodStep[] = []
  let [trees, durations] = [start.trees, average.durations]

  // Each pass aligns with the last pass's result but adapts the average afresh, or its prior would wear away.
  for (let pass = 0; pass < PASSES; pass++) {
    const states = trees.map(({ leaves }, state): Tying => ({ leaves, leafOfUnit: stateLeaves[state] }))
    const parameters: Parameters = {
      streams: [{ states, unvoiced: start.unvoiced }],
      durations: { leaves: durations.leaves, leafOfUnit: durationLeaves },
    }
    await workers.gatherStatistics({ observations, parameters, paths: 'all', statistics, units: [0, units] })
    likelihood.push({
      stage: 'adapted',
      logLikelihood: sum(statistics.logLikelihoods) / observations.firstFrames[units],
    })
    const observed = start.trees.map((tree, state) => ({
      tree,
      leafOfUnit: stateLeaves[state],
      rows: statistics.streams[0].states[state],
    }))
    trees = adaptF0Trees(observed, partsOf(observations.streams[0]), [meanLogF0, 0, 0])
    durations = adaptDurationTree(
      { tree: average.durations, leafOfUnit: durationLeaves, rows: statistics.durations },
      DURATION_PARTS,
    )
    report((pass + 1) / PASSES, [...likelihood])
  }
  return { questions: average.questions, f0: { ...start, trees }, durations, likelihood }
}
