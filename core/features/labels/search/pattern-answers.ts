import { labelTest } from '../../../methods/annotation/search/label-test.ts'
import type { Query, Term } from '../../../methods/annotation/search/query.ts'

/**
 * Which labels a query's patterns match. Only a thread of its own lets a slow pattern be cancelled, and a corpus repeats
 * few labels many times, so each new label is sent there once.
 */
export class PatternAnswers {
  readonly #seen = new Set<string>()
  readonly #matched: Map<Term, Set<string>>

  constructor({ sequence, conditions }: Query) {
    const patterns = [...sequence, ...conditions.map(({ term }) => term)].filter(({ match }) => match === 'pattern')
    this.#matched = new Map(patterns.map((term) => [term, new Set()]))
  }

  /** For a pattern, it holds only for the labels learnt so far. An invalid pattern is refused here. */
  testOf(term: Term): (text: string) => boolean {
    const [direct, matched] = [labelTest(term), this.#matched.get(term)]
    return matched ? (text) => matched.has(text) : direct
  }

  async learn(given: string[], match: (term: Term, labels: string[]) => Promise<boolean[]>): Promise<void> {
    const labels = [...new Set(given)].filter((label) => !this.#seen.has(label))
    for (const label of labels) this.#seen.add(label)
    for (const [term, matched] of labels.length > 0 ? this.#matched : []) {
      const answers = await match(term, labels)
      labels.forEach((label, index) => answers[index] && matched.add(label))
    }
  }
}
