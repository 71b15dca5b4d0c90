/** For one node of a decision tree and every question, the sum of the statistics of the units that the question marks. */
import { LEAST_FRAMES, LEAST_WEIGHT, rowLength, type Shape } from '../engine/statistics.ts'
import type { AnswerTable } from './answer-table.ts'
import { scratchKernel } from '../../kernels/scratch-kernel.ts'

interface Exports {
  addUnits(
    rows: number,
    bits: number,
    units: number,
    words: number,
    rowBytes: number,
    sums: number,
    total: number,
  ): void
  subtract(from: number, other: number, bytes: number): void
  splitLikelihoods(...sums: [sums: number, count: number, total: number, rowBytes: number, ...rest: number[]]): void
}

const open = scratchKernel<Exports>('question-sums')

/** Units are copied to the kernel so many at a time, since its memory never shrinks. */
const BLOCK_UNITS = 256

/** Sums are held in numbered slots, which last until any scratch kernel is next opened. */
export interface QuestionSums {
  /** Fills a slot from these units. */
  count(slot: number, units: Int32Array): void
  /** Takes the sums of the next slot out of this one. */
  subtractNext(slot: number): void
  /** The log likelihood that each question gains, or −∞ where it leaves a side under `fewest` units. Good until the next call. */
  gains(slot: number, fewest: number): Float64Array
}

/** `rows` is [units × row]. */
export function questionSums(shape: Shape, rows: Float64Array, { bits, words, inverted }: AnswerTable): QuestionSums {
  const { kernel, reserve, put, doubles, integers } = open()
  const [length, questions] = [rowLength(shape), inverted.length]
  const padded = length + (length % 2)
  const rowBytes = 8 * padded
  // After the questions' rows comes that of all the node's units.
  const slotBytes = (questions + 1) * rowBytes
  const limits = put(Float64Array.of(LEAST_WEIGHT, LEAST_FRAMES, ...shape.varianceFloors))
  const [blockRows, blockBits] = [reserve(BLOCK_UNITS * rowBytes), reserve(4 * BLOCK_UNITS * words)]
  const likelihoods = reserve(8 * (questions + 1))
  const slots: number[] = []
  const totalOf = (slot: number): number => slots[slot] + questions * rowBytes

  return {
    count(slot, units) {
      slots[slot] ??= reserve(slotBytes)
      doubles(slots[slot], slotBytes / 8).fill(0)
      const [toRows, toBits] = [doubles(blockRows, BLOCK_UNITS * padded), integers(blockBits, BLOCK_UNITS * words)]
      for (let first = 0; first < units.length; first += BLOCK_UNITS) {
        const count = Math.min(BLOCK_UNITS, units.length - first)
        for (let at = 0; at < count; at++) {
          const unit = units[first + at]
          toRows[(at + 1) * padded - 1] = 0
          for (let cell = 0; cell < length; cell++) toRows[at * padded + cell] = rows[unit * length + cell]
          for (let word = 0; word < words; word++) toBits[at * words + word] = bits[unit * words + word]
        }
        kernel.addUnits(blockRows, blockBits, count, words, rowBytes, slots[slot], totalOf(slot))
      }
    },
    subtractNext: (slot) => kernel.subtract(slots[slot], slots[slot + 1], slotBytes),
    gains(slot, fewest) {
      const common = [shape.parts, shape.size, Number(shape.weighted), limits]
      const total = totalOf(slot)
      kernel.splitLikelihoods(slots[slot], questions, total, rowBytes, ...common, fewest, likelihoods)
      kernel.splitLikelihoods(total, 1, total, rowBytes, ...common, 0, likelihoods + 8 * questions)
      const gains = doubles(likelihoods, questions + 1)
      for (let question = 0; question < questions; question++) gains[question] -= gains[questions]
      return gains.subarray(0, questions)
    },
  }
}
