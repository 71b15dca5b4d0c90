/**
 * How much of the variance of generated F0 each factor explains by itself: the share that lies between the values of its
 * best context (ω², which allows for chance). Prosodic units are compared only with others of the same tones.
 *
 * The trees' own gains would mislead, since of two questions that part the units alike a tree credits only one.
 */
import type { Message, Text } from '../../../output/message.ts'
import { sum } from '../../numerics/statistics.ts'
import { STATES, type ModelSet } from '../model-set.ts'
import { partsOfQuestion } from '../questions/question-wording.ts'
import { factorMeaning, factorOf, factorTitle, type Factor } from './factors.ts'
import { centsAt, valueGroups, type GeneratedUnit } from './generated-units.ts'
import { treeInWords } from './tree-in-words.ts'

/** Where in each unit its F0 is read. */
const SHARES = [0.1, 0.3, 0.5, 0.7, 0.9]
/** More would let a context such as the word tell single tokens apart. */
const MOST_VALUES = 12
/** A smaller share goes unmentioned. */
const LEAST_SHARE = 0.001
/** A question with less voicing on one side only sets the pauses apart. */
const LEAST_VOICING = 0.25
/** The units beside this one tell where the speech starts and ends, which is position. */
const PAUSE_NAME = /^(?:SL|PZ|SP|sil|pau)$|^→|→$/

const IN_SYLLABLE_NAME: Factor[] = ['lexicalTone', 'stress', 'accent']

export interface FactorShare {
  factor: Factor
  title: Message
  meaning: Message
  /** Factors that go together each get their share, so the shares do not add up. */
  share: number
  /** The first that the F0 trees ask about it. Absent where it only goes together with what they do ask. */
  question?: Text
}

interface Sample {
  unit: GeneratedUnit
  seconds: number
  cents: number[]
}

/** The squared distance from the group's mean contour, with each unit weighted by its length. */
function scatterOf(samples: readonly Sample[]): number {
  const totals = SHARES.map(() => 0)
  let [seconds, squares] = [0, 0]
  for (const sample of samples) {
    seconds += sample.seconds
    sample.cents.forEach((cents, at) => {
      totals[at] += sample.seconds * cents
      squares += sample.seconds * cents ** 2
    })
  }
  return squares - sum(totals.map((total) => total ** 2)) / (seconds || 1)
}

/** Among the samples that are in some group. */
function scatterBetween(samples: readonly Sample[], groupOf: (unit: GeneratedUnit) => string | undefined): number {
  const byGroup = Map.groupBy(samples, ({ unit }) => groupOf(unit))
  byGroup.delete(undefined)
  const groups = [...byGroup.values()]
  const all = groups.flat()
  if (groups.length < 2 || all.length <= groups.length) return 0
  const within = sum(groups.map(scatterOf))
  return scatterOf(all) - within - (within * (groups.length - 1)) / (all.length - groups.length)
}

/** For each factor, the question that the most units meet. */
function firstQuestions(model: ModelSet): Map<Factor, Text> {
  const splits = Array.from({ length: STATES }, (_, state) => treeInWords(model, 'f0', state + 1).entries)
    .flatMap((entries) => {
      const isHeard = (place: number): boolean => (entries[place].f0?.voicing ?? 0) >= LEAST_VOICING
      return entries.flatMap(({ split, units }) =>
        split && isHeard(split.yes) && isHeard(split.no) ? { ...split, units } : [],
      )
    })
    .sort((a, b) => a.units - b.units)
  return new Map(splits.map(({ question, words }) => [factorOf(partsOfQuestion(question)[0], model.unit), words]))
}

/** The weightiest first. */
export function rankFactors(model: ModelSet, units: readonly GeneratedUnit[]): FactorShare[] {
  const questions = firstQuestions(model)
  if (questions.size === 0) return []
  const samples = units.map((unit) => ({
    unit,
    seconds: unit.end - unit.start,
    cents: SHARES.map((at) => centsAt(unit, at)),
  }))
  const isProsodic = model.unit === 'prosodic'
  const alike = isProsodic ? [...Map.groupBy(samples, ({ unit }) => unit.name).values()] : [samples]
  const scatters = new Map<Factor, number>(isProsodic ? [['tones', scatterBetween(samples, ({ name }) => name)]] : [])
  for (const key of new Set(units.flatMap(({ values }) => [...values.keys()]))) {
    const [factor, groups] = [factorOf(key, model.unit), valueGroups(units, key, MOST_VALUES)]
    // A syllable's name only repeats its tones and its stress, and the outer units mostly tell of position.
    if (key === 'll' || key === 'rr' || (key === 'c' && model.unit === 'syllable')) continue
    if (key === 'l' || key === 'r') for (const value of groups.keys()) if (PAUSE_NAME.test(value)) groups.delete(value)
    const scatter = sum(alike.map((own) => scatterBetween(own, ({ values }) => groups.get(values.get(key) ?? ''))))
    scatters.set(factor, Math.max(scatter, scatters.get(factor) ?? 0))
  }
  const total = scatterOf(samples)
  const questionOf = (factor: Factor): Text | undefined =>
    questions.get(factor) ??
    (model.unit === 'syllable' && IN_SYLLABLE_NAME.includes(factor) ? questions.get('tones') : undefined)
  return [...scatters]
    .map(([factor, scatter]) => ({
      ...{ factor, title: factorTitle(factor), meaning: factorMeaning(factor) },
      ...{ share: scatter / total, question: questionOf(factor) },
    }))
    .filter(({ share }) => share >= LEAST_SHARE)
    .sort((a, b) => b.share - a.share)
}
