import { compileQuery, type Hit, type SearchedTier } from '../../annotation/search/find-hits.ts'
import { labelTest } from '../../annotation/search/label-test.ts'
import type { Query, Term } from '../../annotation/search/query.ts'
import { replacementFor } from '../../annotation/search/replacement.ts'

export interface SearchHit extends Hit {
  /** What the label would become, if a replacement was given. */
  replaced?: string
}

/** The hits in each recording. */
export function searchLabels(input: {
  query: Query
  recordings: SearchedTier[][]
  replacement?: string
}): SearchHit[][] {
  const { query, recordings, replacement } = input
  const { find } = compileQuery(query)
  if (replacement === undefined) return recordings.map(find)
  const replace = replacementFor(query.sequence[0], replacement)
  return recordings.map((tiers) =>
    find(tiers).flatMap((hit) => {
      const text = tiers.find(({ id }) => id === hit.tierId)?.items[hit.index].text ?? ''
      const replaced = replace(text)
      return replaced === text ? [] : { ...hit, text, replaced }
    }),
  )
}

export function matchLabels({ term, labels }: { term: Term; labels: string[] }): boolean[] {
  return labels.map(labelTest(term))
}
