/**
 * Learns a tier from examples. Each network of the ensemble leaves one fold of them out, so that the same training also
 * gives the agreement on left-out work, the calibration, and an unbiased opinion of each of the person's labels.
 */
import { countsOf } from '../numerics/counts.ts'
import { storedLayers } from '../pitch/delay-network.ts'
import { agreementOf, comparedPairs, judge, type Judgement, type LearnerAgreement } from './assess.ts'
import { fitCalibration, UNCALIBRATED, type Calibration } from './calibration.ts'
import { outputsFor, probabilitiesOf, trainClassifier, type LabelledRows } from './classifier.ts'
import { KIND, type LabelClass } from './kinds.ts'
import { decider, type Decision, type Learner } from './learner.ts'
import type { Example } from './passage.ts'
import { learnPlacements } from './placement.ts'
import { labelsAtPlaces } from './places.ts'
import type { Scheme } from './scheme.ts'
import { trigramsOf, type Trigrams } from './sequence.ts'

/** With fewer, there is too little to learn from. */
export const LEAST = { passages: 5, labels: 10 }
export const MOST_CLASSES = 48
const FOLDS = 5

export interface Learnt {
  learner: Learner
  agreement: LearnerAgreement
  /** For each example, by the network that left it out. */
  judgements: Judgement[][]
}

/** Whole groups, the largest first, each into the fold that is smallest so far. */
function foldsOf(examples: Example[]): number[] {
  const groups = countsOf(examples.map(({ group }) => group))
  if (groups.size < 3) return examples.map((_, index) => index % FOLDS)
  const sizes = Array<number>(FOLDS).fill(0)
  const folds = new Map<string, number>()
  for (const [group, size] of [...groups].sort((a, b) => b[1] - a[1])) {
    const smallest = sizes.indexOf(Math.min(...sizes))
    sizes[smallest] += size
    folds.set(group, smallest)
  }
  return examples.map(({ group }) => folds.get(group) ?? 0)
}

function labelledRows(examples: Example[], scheme: Scheme): { classes: LabelClass[]; rows: LabelledRows[] } {
  const kind = KIND[scheme.kind]
  const answers = examples.map((example) =>
    kind.answersOf(example, scheme).map((answer) => ({ ...answer, key: JSON.stringify(answer.labelClass) })),
  )
  const keys = [...countsOf(answers.flat().map(({ key }) => key))]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_CLASSES)
    .map(([key]) => key)
  const outputs = outputsFor(keys.length)
  const rows = examples.map((example, index) => {
    const own = kind.rowsOf(example, scheme)
    const targets = new Float32Array((own.values.length / own.width) * outputs)
    for (const { row, key, share } of answers[index]) {
      const at = row * outputs + keys.indexOf(key)
      if (keys.includes(key)) targets[at] = Math.min(1, targets[at] + share)
    }
    return { ...own, targets }
  })
  return { classes: keys.map((key) => JSON.parse(key) as LabelClass), rows }
}

/** @param examples at least `LEAST.passages`, each with a place for a label */
export function learn(examples: Example[], scheme: Scheme, seed: number, report?: (share: number) => void): Learnt {
  const kind = KIND[scheme.kind]
  const { classes, rows } = labelledRows(examples, scheme)
  const folds = foldsOf(examples)
  const used = [...new Set(folds)].sort()
  const without = <Value>(values: Value[], fold: number): Value[] => values.filter((_, at) => folds[at] !== fold)
  const networks = used.map((fold) => {
    report?.(fold / used.length)
    return trainClassifier(without(rows, fold), outputsFor(classes.length), kind.design, FOLDS * seed + fold)
  })

  const open = examples.map((example, at) =>
    kind.placesOf(example, scheme, classes, probabilitiesOf([networks[folds[at]]], rows[at])),
  )
  const placements = learnPlacements(
    open.flatMap((own, at) => {
      const places = own.map(({ place }) => place)
      return labelsAtPlaces(places, examples[at].labels, scheme).byPlace.map((items, it) => ({
        place: places[it],
        items,
      }))
    }),
  )
  const orderOf = (own: Example[]): Trigrams => trigramsOf(own.map(({ labels }) => labels.map(({ text }) => text)))
  const orders = used.map((fold) => orderOf(without(examples, fold)))
  const leftOut = (calibration: Calibration): Decision[][] => {
    const deciders = orders.map((trigrams) => decider({ scheme, trigrams, placements, calibration }))
    return open.map((own, at) => deciders[folds[at]](own))
  }
  const pairs = leftOut(UNCALIBRATED).flatMap((own, at) => comparedPairs(own, examples[at].labels, scheme))
  const calibration = fitCalibration(
    pairs.flatMap(({ first, second, confidence = 0 }) =>
      second === '' ? [] : { probability: confidence, isRight: first === second },
    ),
  )
  return {
    learner: {
      scheme,
      classes,
      networks: networks.map(storedLayers),
      trigrams: orderOf(examples),
      placements,
      calibration,
    },
    agreement: agreementOf(pairs),
    judgements: leftOut(calibration).map((own, at) => judge(own, examples[at].labels, scheme)),
  }
}
