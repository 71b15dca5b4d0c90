import { UsageError } from '../../../errors.ts'

export type PatternNode =
  /** One character or one assertion, as a sticky expression. */
  | { kind: 'character' | 'assertion'; expression: RegExp }
  | { kind: 'reference' }
  | { kind: 'choice'; branches: PatternNode[][] }
  | { kind: 'look'; behind: boolean; body: PatternNode }
  | { kind: 'repeat'; least: number; most: number; body: PatternNode }

const GROUP = /\((?:\?(?::|<?[=!]|<[^>]+>)|(?!\?))/y
const REFERENCE = /\\(?:[1-9]\d*|k<[^>]+>)/y
const ASSERTION = /[$^]|\\[bB]/y
const CHARACTER = /\[(?:[^\]\\]|\\.)*\]|\\(?:[pPu]\{[^}]*\}|u[dD][89abAB]..\\u[dD][c-fC-F]..|u....|x..|c.|.)|[^(]/suy
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,?)(\d*)\})\??/y

/** The structure of `source`, which must be a valid regular expression under the flags `su`. */
export function patternTree(source: string): PatternNode {
  let position = 0

  function take(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = position
    const found = expression.exec(source)
    if (found) position = expression.lastIndex
    return found
  }

  function atom(): PatternNode {
    const opening = take(GROUP)?.[0]
    if (opening) {
      const body = choice()
      position++
      return /[=!]$/.test(opening) ? { kind: 'look', behind: opening.includes('<'), body } : body
    }
    if (take(REFERENCE)) return { kind: 'reference' }
    const assertion = take(ASSERTION)
    const found = assertion ?? take(CHARACTER)
    if (!found) throw new UsageError('patterns take no flags such as (?i:); for either case, write [Aa]')
    return { kind: assertion ? 'assertion' : 'character', expression: new RegExp(found[0], 'suy') }
  }

  function repeated(body: PatternNode): PatternNode {
    const found = take(QUANTIFIER)
    if (!found) return body
    const [, sign, least, comma, most] = found
    if (sign) return { kind: 'repeat', least: sign === '+' ? 1 : 0, most: sign === '?' ? 1 : Infinity, body }
    return { kind: 'repeat', least: Number(least), most: Number(comma ? most || Infinity : least), body }
  }

  function choice(): PatternNode {
    const branches: PatternNode[][] = [[]]
    while (position < source.length && source[position] !== ')') {
      if (take(/\|/y)) branches.push([])
      else branches[branches.length - 1].push(repeated(atom()))
    }
    return { kind: 'choice', branches }
  }

  return choice()
}
