import { labelTest } from '../../../methods/annotation/search/label-test.ts'
import type { Term } from '../../../methods/annotation/search/query.ts'
import { replacementFor } from '../../../methods/annotation/search/replacement.ts'
import { mapWithTimeLimit } from '../search/pattern-time-limit.ts'

export function matchLabels({ term, labels }: { term: Term; labels: string[] }): boolean[] {
  return mapWithTimeLimit(term.text, labels, labelTest(term))
}

export function replaceLabels(input: { term: Term; replacement: string; labels: string[] }): string[] {
  const { term, replacement, labels } = input
  return mapWithTimeLimit(term.text, labels, replacementFor(term, replacement))
}
