/** A phone set for each file of a speaker. One short file fits many sets, so it goes by the others unless it differs. */
import { countsOf } from '../../numerics/counts.ts'
import {
  fitOf,
  guessPhoneSet,
  rankedFits,
  spellingCost,
  type Fit,
  type LabelCounts,
  type PhoneSet,
} from './phone-set.ts'

export interface PhoneFile {
  labels: LabelCounts
  /** Another of its tiers is written in kana. */
  isJapanese?: boolean
}

/** How much more briefly, in nats, a file's own set must spell it than the others' set: some four symbols. */
const LEAST_ADVANTAGE = 12
/** Simple labels are a little cheaper in any small set. That is no evidence, so all sets are given this cost. */
const EVEN_SYMBOL_COST = 4.5
/** A file that fits no set takes the others' if that reads so much of it. */
const LEAST_SHARE_TO_FOLLOW = 0.5

interface Candidate extends PhoneFile {
  own?: Fit
  chosen?: PhoneSet
}

function ownFit({ labels, isJapanese }: PhoneFile, sets: PhoneSet[]): Fit | undefined {
  const fits = rankedFits(labels, sets)
  const withMoras = isJapanese ? fits.find(({ set, unknown }) => set.moras && unknown <= fits[0].unknown) : undefined
  return withMoras ?? fits.at(0)
}

function differs({ labels, own, isJapanese }: Candidate, set: PhoneSet): boolean {
  if (own?.set === set) return false
  const shared = fitOf(labels, set)
  if (!own) return shared.knownShare < LEAST_SHARE_TO_FOLLOW
  if (!shared.hasNucleus || (isJapanese && own.set.moras && !set.moras)) return true
  const symbolCost = own.hasHallmark ? undefined : EVEN_SYMBOL_COST
  return spellingCost(shared, symbolCost) - spellingCost(own, symbolCost) > LEAST_ADVANTAGE
}

export function pooledLabels(files: readonly PhoneFile[]): LabelCounts {
  const pooled: LabelCounts = new Map()
  for (const { labels } of files)
    for (const [label, count] of labels) pooled.set(label, (pooled.get(label) ?? 0) + count)
  return pooled
}

function commonestOwnSet(files: Candidate[]): PhoneSet | undefined {
  const counts = countsOf(files.flatMap(({ own }) => own?.set ?? []))
  return [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0]
}

/** Divides the files until each group agrees with the set that suits it as a whole. */
function choose(files: Candidate[], sets: PhoneSet[]): void {
  const pooled = guessPhoneSet(pooledLabels(files), sets)
  for (const set of new Set([pooled, commonestOwnSet(files)])) {
    if (!set) continue
    const { agreeing = [], others = [] } = Object.groupBy(files, (file) => (differs(file, set) ? 'others' : 'agreeing'))
    if (agreeing.length === 0) continue
    if (others.length > 0) [agreeing, others].forEach((group) => choose(group, sets))
    else for (const file of files) file.chosen = set
    return
  }
}

/** For each file its set, or undefined where none fits. */
export function choosePhoneSets(files: readonly PhoneFile[], sets: PhoneSet[]): (PhoneSet | undefined)[] {
  const candidates = files.map((file): Candidate => ({ ...file, own: ownFit(file, sets) }))
  choose(candidates, sets)
  return candidates.map(({ chosen }) => chosen)
}
