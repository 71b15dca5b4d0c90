/** The likeliest accent phrases of speech between two pauses, by the text and the contour together. */
import type { Morpheme } from './morpheme.ts'
import { fitOf, joinCost, softMinimum, type Fit, type PitchedMora } from './phrase-contour.ts'
import { accentsOfPhrase, BOUNDARY_COSTS, junctionOf } from './phrase-proposals.ts'

export interface SpokenMorpheme {
  morpheme: Morpheme
  /** At least one. */
  moras: PitchedMora[]
  /** A short silence or punctuation comes before it. */
  isAfterBreak: boolean
}

export interface ChosenPhrase {
  moraCount: number
  /** The accented mora, counted from 1; 0 for none. */
  accent: number
  /** The posterior probability of this extent with this accent. */
  confidence: number
}

/** A phrase that might be, from one morpheme up to another. */
interface Candidate extends Omit<ChosenPhrase, 'confidence'>, Fit {
  from: number
  to: number
}

/** Only a single morpheme may be longer. */
const MOST_MORAS = 20
/** Of a phrase that goes on over punctuation or a short silence. */
const BREAK_COST = 3
/** Of an accent that the text does not propose, by whether the lexicon has the phrase's first word. */
const UNPROPOSED_ACCENT_COST = { listed: 4, unlisted: 1.3 }
/** Words lose their accent more often than they move it. */
const UNACCENTED_DISCOUNT = 1
/** Accents this much dearer than the best one for the same moras are not followed. */
const BEAM = 6

function candidatesFor(spoken: SpokenMorpheme[], from: number, to: number): Candidate[] {
  const own = spoken.slice(from, to)
  const moras = own.flatMap((it) => it.moras)
  const proposed = accentsOfPhrase(own.map(({ morpheme }) => morpheme))
  const isListed = own[0].morpheme.accents.length > 0
  const otherCost = Math.min(...proposed.values()) + UNPROPOSED_ACCENT_COST[isListed ? 'listed' : 'unlisted']
  const opening =
    from === 0 || own[0].isAfterBreak ? 0 : BOUNDARY_COSTS[junctionOf(spoken[from - 1].morpheme, own[0].morpheme)]
  const breaks = BREAK_COST * own.slice(1).filter(({ isAfterBreak }) => isAfterBreak).length
  // An accent on the last mora shows only on what follows the phrase, so it counts as none.
  const candidates = moras.flatMap((_, accent): Candidate[] => {
    const textCost = Math.min(
      proposed.get(accent) ?? Infinity,
      accent === 0 ? (proposed.get(moras.length) ?? Infinity) : Infinity,
      moras[accent - 1]?.isDependent ? Infinity : otherCost - (accent === 0 ? UNACCENTED_DISCOUNT : 0),
    )
    if (textCost === Infinity) return []
    const { cost, edges } = fitOf(moras, accent)
    return [{ from, to, accent, moraCount: moras.length, edges, cost: opening + breaks + textCost + cost }]
  })
  const best = Math.min(...candidates.map(({ cost }) => cost))
  return candidates.filter(({ cost }) => cost <= best + BEAM)
}

/** Forward–backward gives each candidate's posterior. The phrases chosen have the most moras expected in right ones. */
export function choosePhrases(spoken: SpokenMorpheme[]): ChosenPhrase[] {
  const starting = spoken.map((_, from) => {
    const candidates: Candidate[] = []
    for (let [to, count] = [from + 1, 0]; to <= spoken.length; to++) {
      count += spoken[to - 1].moras.length
      if (count > MOST_MORAS && to > from + 1) break
      candidates.push(...candidatesFor(spoken, from, to))
    }
    return candidates
  })
  const all = starting.flat()
  const ending = Map.groupBy(all, ({ to }) => to)
  const [forward, backward] = [new Map<Candidate, number>(), new Map<Candidate, number>()]
  const through = (costs: Map<Candidate, number>, candidate: Candidate): number =>
    (costs.get(candidate) ?? 0) + candidate.cost
  for (const it of all) {
    const before = ending.get(it.from)
    forward.set(it, before ? softMinimum(before.map((other) => through(forward, other) + joinCost(other, it))) : 0)
  }
  for (const it of all.toReversed()) {
    const after = starting.at(it.to)
    backward.set(it, after ? softMinimum(after.map((other) => through(backward, other) + joinCost(it, other))) : 0)
  }
  const total = softMinimum(starting[0].map((it) => through(backward, it)))
  const best: { gain: number; phrase?: ChosenPhrase; from: number }[] = [{ gain: 0, from: 0 }]
  for (const it of all) {
    const confidence = Math.exp(total - through(forward, it) - (backward.get(it) ?? 0))
    const gain = best[it.from].gain + confidence * it.moraCount
    if (gain > (best[it.to]?.gain ?? -1))
      best[it.to] = { gain, from: it.from, phrase: { moraCount: it.moraCount, accent: it.accent, confidence } }
  }
  const phrases: ChosenPhrase[] = []
  for (let step = best[spoken.length]; step.phrase; step = best[step.from]) phrases.push(step.phrase)
  return phrases.reverse()
}
