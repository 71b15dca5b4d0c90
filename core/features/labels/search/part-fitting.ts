import { compilePattern } from '../../../methods/annotation/search/compile-pattern.ts'
import { comparableLabel } from '../../../methods/annotation/search/label-test.ts'
import { mapWithTimeLimit } from './pattern-time-limit.ts'

/** Of each label, the first part that fits the pattern, or nothing. */
export function partsFitting(pattern: string, labels: string[]): string[] {
  const expression = compilePattern(pattern)
  const distinct = [...new Set(labels)]
  const parts = mapWithTimeLimit(pattern, distinct, (label) => comparableLabel(label).match(expression)?.[0] ?? '')
  const partOf = new Map(distinct.map((label, index) => [label, parts[index]]))
  return labels.map((label) => partOf.get(label) ?? '')
}
