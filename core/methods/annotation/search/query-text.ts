/** A query as one line of text. docs/reference/labels.md describes the language. */
import { usageError, UsageError } from '../../../errors.ts'
import { msg, type Text } from '../../../output/message.ts'
import { compilePattern } from './compile-pattern.ts'
import type { Condition, Match, Query, Term } from './query.ts'

const OPERATORS: Record<Match, string> = { is: '=', contains: '*=', starts: '^=', ends: '$=', pattern: '~=' }

const SPACE = /\s*/y
const QUOTED = /"((?:[^"\\]|\\.)*)"/sy
const SLASHED = /\/((?:[^/\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+)\//sy
const BARE = /\S+/y
/** A label may begin or end with `=` (SAMPA's syllabic `n=`), so an operator needs text on both sides. */
const TIER_AND_OPERATOR = /(?:"((?:[^"\\]|\\.)*)"|([^\s"/=][^\s=]*?))??([*^$~]=|(?<=\S)=)(?=\S)/sy
const RELATION = /(not\s+)?(in|has)(?!\S)/y

const unescape = (text: string): string => text.replace(/\\(["\\])/g, '$1')
const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`

class QueryReader {
  readonly #text: string
  position = 0

  constructor(text: string) {
    this.#text = text
  }

  take(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.position
    const found = expression.exec(this.#text)
    if (found) this.position = expression.lastIndex
    return found
  }

  /** Passes over spaces, and tells whether anything follows them. */
  more(): boolean {
    this.take(SPACE)
    return this.position < this.#text.length
  }

  fail(cause: Text, position = this.position): never {
    throw usageError('query, character {n}: {cause}', { n: [...this.#text.slice(0, position)].length + 1, cause })
  }

  term(): Term {
    const [, quotedTier, bareTier, operator = '='] = this.take(TIER_AND_OPERATOR) ?? []
    const tier = quotedTier === undefined ? bareTier : unescape(quotedTier)
    const start = this.position
    const { text, slashed } = this.#value()
    const named = (Object.keys(OPERATORS) as Match[]).find((match) => OPERATORS[match] === operator) ?? 'is'
    if (slashed && named !== 'is' && named !== 'pattern')
      this.fail(msg('a pattern follows =, not {operator}', { operator }), start)
    const match = slashed ? 'pattern' : named
    if (match === 'pattern') this.#checkPattern(text, start)
    return tier === undefined ? { match, text } : { tier, match, text }
  }

  #value(): { text: string; slashed: boolean } {
    const opening = this.#text[this.position]
    const slashed = opening === '/' && /\S/.test(this.#text.charAt(this.position + 1))
    if (!slashed && opening !== '"') return { text: this.take(BARE)?.[0] ?? '', slashed }
    const [, inside] =
      this.take(slashed ? SLASHED : QUOTED) ??
      this.fail(
        slashed
          ? msg('the pattern is empty, or lacks its closing / or ]; put a label that starts with / in quotes')
          : msg('the quotation mark is never closed; inside quotes, write \\" for the mark itself'),
      )
    if (/\S/.test(this.#text.charAt(this.position)))
      this.fail(
        slashed
          ? msg('expected a space after the closing /; patterns take no flags')
          : msg('expected a space after the closing "'),
      )
    return { text: slashed ? inside : unescape(inside), slashed }
  }

  #checkPattern(text: string, position: number): void {
    try {
      compilePattern(text)
    } catch (error) {
      if (error instanceof UsageError) this.fail(error.text, position)
      throw error
    }
  }
}

/** @throws UsageError with the position and the cause */
export function parseQuery(text: string): Query {
  const reader: QueryReader = new QueryReader(text)
  if (!reader.more()) reader.fail(msg('the query is empty; give a label, such as L%'))
  const sequence = [reader.term()]
  const conditions: Condition[] = []
  while (reader.more()) {
    const start = reader.position
    const found = reader.take(RELATION)
    if (found) {
      const relation = found[2] === 'in' ? 'in' : 'has'
      if (!reader.more())
        reader.fail(
          msg('a label must follow {relation}; to find the word itself, write "{word}"', { relation, word: relation }),
          start,
        )
      conditions.push({ relation, ...(found[1] && { negated: true }), term: reader.term() })
      continue
    }
    if (conditions.length > 0)
      reader.fail(msg('expected in, has, not in or not has; a condition takes one label, in quotes if it has spaces'))
    const term = reader.term()
    if (term.tier === undefined && term.match === 'is' && text.slice(start, reader.position) === '=')
      reader.fail(msg('write TIER=LABEL without spaces; to find the sign itself, write "="'), start)
    if (term.tier !== undefined && term.tier !== sequence[0].tier)
      reader.fail(
        msg('a sequence lies on one tier, named before its first label; use in or has for another tier'),
        start,
      )
    sequence.push(term)
  }
  return { sequence, conditions }
}

function formatLabel(text: string): string {
  return /^[^\s"/=][^\s=]*$/.test(text) && !/^(in|has|not)$/.test(text) ? text : quote(text)
}

function formatTerm({ tier, match, text }: Term): string {
  const name = tier === undefined ? '' : /^[^\s"/=*^$~]+$/.test(tier) ? tier : quote(tier)
  const slashed = `/${text}/`
  const fitsSlashes = match === 'pattern' && /^\S/.test(text) && new QueryReader(slashed).take(SLASHED)?.[0] === slashed
  const value = fitsSlashes ? slashed : formatLabel(text)
  if (match === 'is' || fitsSlashes) return name ? `${name}=${value}` : value
  return name + OPERATORS[match] + value
}

/** Text that `parseQuery` reads as the same query. A later term's tier is dropped where it is not the first term's. */
export function formatQuery({ sequence, conditions }: Query): string {
  return [
    ...sequence.map((term) => formatTerm(term.tier === sequence[0].tier ? term : { ...term, tier: undefined })),
    ...conditions.map(({ relation, negated, term }) => `${negated ? 'not ' : ''}${relation} ${formatTerm(term)}`),
  ].join(' ')
}
