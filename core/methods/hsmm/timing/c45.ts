/** Quinlan's C4.5, for two classes and whole-numbered features: grown by gain ratio, then pruned by estimated error. */
import { upperLimit } from '../../numerics/binomial.ts'
import { mean } from '../../numerics/statistics.ts'
import { FEATURES, type Feature, type PhraseFeatures } from './phrase-features.ts'
import type { PresenceLeaf, PresenceTree } from './timing-model.ts'

interface Case {
  features: PhraseFeatures
  present: boolean
}

interface Test {
  feature: Feature
  threshold: number
}

/** Undefined is a leaf, whose class is that of most cases that reach it. */
type Branching = (Test & { atMost: Branching; above: Branching }) | undefined

/** C4.5's defaults. A cut in a many-valued feature leaves a twentieth of the cases on each side, within these bounds. */
const LEAST_CASES = { always: 2, atMost: 25, share: 0.05 }
const CONFIDENCE = 0.25
/** A simpler tree wins unless it is estimated to make this many more errors. */
const ERROR_SLACK = 0.1
const NEGLIGIBLE_BITS = 1e-9

function entropyBits(part: number, whole: number): number {
  const share = part / whole
  return share > 0 && share < 1 ? -share * Math.log2(share) - (1 - share) * Math.log2(1 - share) : 0
}

function leafOf(cases: readonly Case[]): PresenceLeaf {
  const positives = cases.filter(({ present }) => present).length
  const present = 2 * positives > cases.length
  return { present, phrases: cases.length, errors: present ? cases.length - positives : positives }
}

function divide(cases: readonly Case[], { feature, threshold }: Test): [Case[], Case[]] {
  return [
    cases.filter(({ features }) => features[feature] <= threshold),
    cases.filter(({ features }) => features[feature] > threshold),
  ]
}

/** The threshold of greatest gain. The gain is charged for the choice among thresholds. */
function bestCut(cases: readonly Case[], feature: Feature): (Test & { gain: number; ratio: number }) | undefined {
  const tallies = new Map<number, { all: number; positives: number }>()
  let positives = 0
  for (const { features, present } of cases) {
    const tally = tallies.get(features[feature]) ?? { all: 0, positives: 0 }
    tallies.set(features[feature], tally)
    tally.all++
    tally.positives += Number(present)
    positives += Number(present)
  }
  const values = [...tallies].sort(([a], [b]) => a - b)
  const total = cases.length
  const share = values.length > 2 ? LEAST_CASES.share * total : 0
  const least = Math.max(LEAST_CASES.always, Math.min(LEAST_CASES.atMost, share))
  let best: ReturnType<typeof bestCut>
  let [below, positivesBelow] = [0, 0]
  for (const [index, [value, tally]] of values.entries()) {
    below += tally.all
    positivesBelow += tally.positives
    const above = total - below
    if (below < least || above < least) continue
    const left = below * entropyBits(positivesBelow, below) + above * entropyBits(positives - positivesBelow, above)
    const gain = entropyBits(positives, total) - (left + Math.log2(values.length - 1)) / total
    if (gain <= (best?.gain ?? NEGLIGIBLE_BITS)) continue
    const threshold = Math.floor((value + values[index + 1][0]) / 2)
    best = { feature, threshold, gain, ratio: gain / entropyBits(below, total) }
  }
  return best
}

/** Takes the best gain ratio among the tests of at least average gain. */
function grow(cases: readonly Case[]): Branching {
  const cuts = FEATURES.flatMap((feature) => bestCut(cases, feature) ?? [])
  if (cuts.length === 0) return undefined
  const averageGain = mean(cuts.map(({ gain }) => gain))
  const { feature, threshold } = cuts
    .filter(({ gain }) => gain >= averageGain - NEGLIGIBLE_BITS)
    .reduce((best, cut) => (cut.ratio > best.ratio + NEGLIGIBLE_BITS ? cut : best))
  const [atMost, above] = divide(cases, { feature, threshold }).map(grow)
  return { feature, threshold, atMost, above }
}

/** The error rate at which `errors` or fewer in `trials` has the probability CONFIDENCE. */
export function upperErrorRate(errors: number, trials: number): number {
  return upperLimit(errors, trials, CONFIDENCE)
}

function estimatedErrors(tree: Branching, cases: readonly Case[]): number {
  if (!tree) return cases.length * upperErrorRate(leafOf(cases).errors, cases.length)
  const [atMost, above] = divide(cases, tree)
  return estimatedErrors(tree.atMost, atMost) + estimatedErrors(tree.above, above)
}

/** From the leaves up, a subtree gives way to a leaf, or to its own larger branch, where that should err no more. */
function prune(tree: Branching, cases: readonly Case[]): Branching {
  if (!tree) return undefined
  const [atMost, above] = divide(cases, tree)
  const kept = { ...tree, atMost: prune(tree.atMost, atMost), above: prune(tree.above, above) }
  const raised = atMost.length >= above.length ? kept.atMost : kept.above
  const [asLeaf, asKept, asRaised] = [undefined, kept, raised].map((choice) => estimatedErrors(choice, cases))
  if (asLeaf <= Math.min(asKept, asRaised) + ERROR_SLACK) return undefined
  return asRaised <= asKept + ERROR_SLACK ? prune(raised, cases) : kept
}

export function trainPresenceTree(cases: readonly Case[]): PresenceTree {
  const nodes: PresenceTree = []
  function store(tree: Branching, reaching: readonly Case[]): number {
    const index = nodes.push(leafOf(reaching)) - 1
    if (tree) {
      const [atMost, above] = divide(reaching, tree)
      nodes[index] = { ...tree, atMost: store(tree.atMost, atMost), above: store(tree.above, above) }
    }
    return index
  }
  store(prune(grow(cases), cases), cases)
  return nodes
}

export function isPresent(tree: PresenceTree, features: PhraseFeatures): boolean {
  let node = tree[0]
  while ('feature' in node) node = tree[features[node.feature] <= node.threshold ? node.atMost : node.above]
  return node.present
}
