import { expect } from 'vitest'
import { checkLabels } from '../../../check-labels.ts'
import type { Problem } from '../../../problem.ts'
import type { Item } from '../../../tier.ts'
import { schemeTiers } from '../../testing/labels.ts'

export type Knots = [number, number][]

export const texts = (items: Item[] = []): string => items.map(({ text }) => text).join(' ')

export function expectTones(tones: Item[] = [], expected: [string, number][]): void {
  expect(texts(tones)).toBe(expected.map(([text]) => text).join(' '))
  for (const [index, [text, time]] of expected.entries()) {
    expect(Math.abs(tones[index].start - time), `${text} at ${tones[index].start}`).toBeLessThan(0.03)
  }
}

export function problemsOf(tones: Item[], breaks: Item[], seconds: number): Problem[] {
  return checkLabels(schemeTiers(tones, breaks), seconds)
}

/** Seven moras, falling after the fourth, which ends at 0.6 s. */
export const HAT: Knots = [
  [0, 2],
  [0.06, 2],
  [0.28, 8],
  [0.66, 7.5],
  [0.85, 1],
  [1.05, 0],
]
