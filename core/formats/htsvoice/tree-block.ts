/** Trees and their questions, as the text that hts_engine reads. */
import { userError } from '../../errors.ts'
import type { Tree } from '../../methods/hsmm/model-set.ts'
import type { Question } from '../../methods/hsmm/units.ts'
import { excerpt } from '../label-syntax.ts'

/** The engine reads a token or a line of the header into 1,024 bytes, without checking its length. */
const MOST_BYTES = 1000
const LONGEST_NAME = 80
const FIRST_STATE = 2

function fitting(text: string): string {
  if (new TextEncoder().encode(text).length <= MOST_BYTES) return text
  throw userError('{text} is longer than the {n} bytes that hts_engine can read.', {
    text: excerpt(text),
    n: MOST_BYTES,
  })
}

/** The engine has no escapes. It takes a bare pattern up to the next space, unless that begins like a quoted one. */
function patternToken(pattern: string): string {
  if (!pattern.includes('"')) return `"${fitting(pattern)}"`
  if (!/^["',]|\s/.test(pattern)) return `${fitting(pattern)} `
  throw userError('An .htsvoice file cannot hold the pattern {pattern}, because of its quotation mark.', {
    pattern: excerpt(pattern),
  })
}

export function patternList(patterns: readonly string[]): string {
  return patterns.map(patternToken).join(',')
}

export function headerLine(key: string, value: string | number): string {
  return `${fitting(`${key}:${value}`)}\n`
}

/** A tree for each state, after the questions that they ask. Leaves are named `PREFIX_sSTATE_NUMBER`. */
export function treeBlock(
  prefix: string,
  trees: readonly Pick<Tree, 'nodes'>[],
  questions: readonly Question[],
): string {
  // The number keeps apart the names that become alike.
  const nameOf = (index: number): string =>
    `Q${index}_${questions[index].name.slice(0, LONGEST_NAME).replace(/[^\w<=>.:+-]/g, '_')}`
  const asked = new Set(trees.flatMap(({ nodes }) => nodes.map(({ question }) => question)))
  const lines = [...asked].map((index) => `QS ${nameOf(index)} { ${patternList(questions[index].patterns)} }`)
  const bodies = trees.flatMap(({ nodes }, index) => {
    const state = FIRST_STATE + index
    const childOf = (child: number): string => (child < 0 ? `"${prefix}_s${state}_${~child + 1}"` : String(-child))
    const rows = nodes.map(({ question, no, yes }, at) => `${-at} ${nameOf(question)} ${childOf(no)} ${childOf(yes)}`)
    return ['', `{*}[${state}]`, ...(nodes.length > 0 ? ['{', ...rows, '}'] : [childOf(~0)])]
  })
  return [...lines, ...bodies, ''].join('\n')
}
