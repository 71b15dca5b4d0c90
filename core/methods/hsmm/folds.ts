import { userError } from '../../errors.ts'
import { seededRandom, shuffled } from '../numerics/random.ts'
import { msg } from '../../output/message.ts'
import type { ContextUnit } from './units.ts'

/** A longer recording is a talk, which is left out a breath group at a time. */
const LONGEST_WHOLE_SECONDS = 60

/** A stretch of one recording that is left out as a whole. */
export interface Passage {
  start: number
  end: number
  fold: number
}

export interface Folds {
  by: 'recording' | 'breath group'
  /** For each recording, passages that cover it in order. */
  passages: Passage[][]
}

/** Each breath group takes the pause after it. */
function breathGroupStarts(units: ContextUnit[]): number[] {
  const starts = units.filter(({ kind }, index) => kind !== 'pause' && (units[index - 1]?.kind ?? 'pause') === 'pause')
  return [0, ...starts.slice(1).map(({ start }) => start)]
}

/** With fewer recordings than folds, short recordings are divided too. */
export function dealFolds(unitsOfRecordings: ContextUnit[][], folds: number, seed: number): Folds {
  const passages = unitsOfRecordings.map((units) => {
    const isDivided = unitsOfRecordings.length < folds || (units.at(-1)?.end ?? 0) > LONGEST_WHOLE_SECONDS
    const starts = isDivided ? breathGroupStarts(units) : [0]
    return starts.map((start, index) => ({ start, end: starts[index + 1] ?? Infinity, fold: 0 }))
  })
  const all = passages.flat()
  if (all.length < folds) {
    const remedy =
      all.length > 1 ? msg('Ask for at most {n} folds', { n: all.length }) : msg('Train without cross-validation')
    throw userError('{folds} folds need as many breath groups, and there are {n}. {remedy}.', {
      folds,
      n: all.length,
      remedy,
    })
  }
  shuffled(all, seededRandom(seed)).forEach((passage, index) => (passage.fold = index % folds))
  return { by: all.length > passages.length ? 'breath group' : 'recording', passages }
}
