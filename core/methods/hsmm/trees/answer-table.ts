import { sharedArray } from '../engine/observations.ts'

/**
 * Every unit's answer to every question, a bit each. A bit marks the question's rarer answer, since the cost of growing
 * a tree follows the number of set bits.
 */
export interface AnswerTable {
  /** [units × words] */
  bits: Int32Array
  words: number
  /** For each question, 1 where its bit means no. */
  inverted: Uint8Array
}

/** `yesOf` gives the questions that are true of a unit. */
export async function answerTable(
  units: number,
  questions: number,
  yesOf: (unit: number) => readonly number[],
  yieldOrCancel: () => Promise<void>,
): Promise<AnswerTable> {
  const words = Math.ceil(questions / 32)
  const bits = sharedArray(Int32Array, units * words)
  const yesCounts = new Int32Array(questions)
  for (let unit = 0; unit < units; unit++) {
    if (unit % 256 === 0) await yieldOrCancel()
    for (const question of yesOf(unit)) {
      bits[unit * words + (question >> 5)] |= 1 << (question & 31)
      yesCounts[question]++
    }
  }
  const inverted = Uint8Array.from(yesCounts, (count) => (2 * count > units ? 1 : 0))
  const mask = new Int32Array(words)
  inverted.forEach((flag, question) => (mask[question >> 5] |= flag << (question & 31)))
  for (let unit = 0; unit < units; unit++)
    for (let word = 0; word < words; word++) bits[unit * words + word] ^= mask[word]
  return { bits, words, inverted }
}

/** The table of some of the units, in the order given. */
export function answersOf(table: AnswerTable, units: readonly number[]): AnswerTable {
  const { words } = table
  const bits = sharedArray(Int32Array, units.length * words)
  units.forEach((unit, index) => bits.set(table.bits.subarray(unit * words, (unit + 1) * words), index * words))
  return { ...table, bits }
}

export function isMarked({ bits, words }: AnswerTable, unit: number, question: number): boolean {
  return (bits[unit * words + (question >> 5)] & (1 << (question & 31))) !== 0
}
