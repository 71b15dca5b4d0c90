/** Question files (.hed), in the dialects of HTS and of Merlin. */
import { formatError, formatErrorAt } from '../errors.ts'
import { atMostPatterns } from '../methods/hsmm/questions/number-patterns.ts'
import type { Question } from '../methods/hsmm/units.ts'
import { at, msg, type Message } from '../output/message.ts'
import { excerpt, linesOf, type Line } from './label-syntax.ts'
import { decodeText } from './text.ts'

const MOST_QUESTIONS = 20_000
const MOST_PATTERNS = 200_000
/** No label is longer. */
const LONGEST_PATTERN = 1000
const EXAMPLE = 'QS "name" {pattern,pattern}'

const COMMAND = /^(C?QS)(?=[\s"'“‘]|$)/i
const NAME = /^(?:["“”]([^"“”]*)["“”]|['‘’]([^'‘’]*)['‘’]|([^\s{"“”]+))/
/** HHEd's other commands are two capitals, and may run on over several lines. */
const OTHER_COMMAND = /^[A-Z]{2}(?:\s|$)/
const ARGUMENT = /^[{("'*\d]/
const COMMENT = /^(?:#|\/\/)/

const CAPTURE = /^(.*?)\((\\d\+|\[(?:-\\d|\\d-|\\-\\d|\\d\\-)\]\+|-\?\\d\+)\)(.*)$/
const THRESHOLDS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 30, 50]
const NEGATIVE_THRESHOLDS = [-8, -5, -4, -3, -2, -1]

interface Statement {
  isContinuous: boolean
  name: string
  /** What stands between the braces. */
  body: string
  place: Message
}

/** A list of patterns may run over several lines. */
function statementAt(lines: Line[], first: number): { statement: Statement; last: number } {
  const { text, place } = lines[first]
  const rest = text.replace(COMMAND, '').trimStart()
  const named = NAME.exec(rest)
  const name = (named?.[1] ?? named?.[2] ?? named?.[3] ?? '').trim().replace(/\s+/g, '_')
  if (!named || !name)
    throw formatErrorAt(place, "expected a question's name, but found {text}", { text: excerpt(rest) })

  const parts = [rest.slice(named[0].length)]
  let last = first
  while (!parts[parts.length - 1].includes('}') && lines[last + 1] && !COMMAND.test(lines[last + 1].text)) {
    if (!COMMENT.test(lines[++last].text)) parts.push(lines[last].text)
  }
  const list = parts.join(' ').trim()
  if (!list.startsWith('{'))
    throw formatErrorAt(place, 'expected {brace} after the name, but found {text}', { brace: '{', text: excerpt(list) })
  const closing = list.search(/\}\s*(?:$|#|\/\/)/)
  if (closing < 0) {
    const values = { name: excerpt(name) }
    if (!list.includes('}')) throw formatErrorAt(place, 'no } closes the patterns of {name}', values)
    throw formatErrorAt(place, 'there is more after the } that closes the patterns of {name}', values)
  }
  return { statement: { isContinuous: /^c/i.test(text), name, body: list.slice(1, closing).trim(), place }, last }
}

function patternsOf({ name, body, place }: Statement): string[] {
  const patterns = body
    .split(',')
    .map((pattern) => pattern.trim().replace(/^(?:["“”](.*)["“”]|'(.+)')$/, '$1$2'))
    .filter(Boolean)
  if (patterns.length === 0) throw formatErrorAt(place, '{name} has no patterns', { name: excerpt(name) })
  return patterns.map((pattern) => {
    if (/\s/.test(pattern)) {
      throw formatErrorAt(place, 'the pattern {pattern} has a space, which no label has; is a comma missing?', {
        pattern: excerpt(pattern),
      })
    }
    if (pattern.length > LONGEST_PATTERN)
      throw formatErrorAt(place, '{pattern} is longer than any label', { pattern: excerpt(pattern) })
    // Merlin looks for a pattern without stars anywhere, or at the start if it is about the first phone.
    return pattern.includes('*') ? pattern : name.startsWith('LL-') ? `${pattern}*` : `*${pattern}*`
  })
}

/** Merlin's CQS captures a number, which a tree can only compare. None for a capture of anything else. */
function thresholdQuestions({ name, body }: Statement): Question[] {
  const [, before, capture, after] = (body.length <= LONGEST_PATTERN && CAPTURE.exec(body)) || []
  if (!capture || /[\s,]/.test(body)) return []
  const slot = { before: before.replace(/^\*/, ''), after: after.replace(/(?:\\\$|\*)$/, ''), minus: '-' }
  const isSigned = capture.includes('-')
  return [...(isSigned ? NEGATIVE_THRESHOLDS : []), ...THRESHOLDS].map((most) => ({
    name: `${name}<=${most}`,
    patterns: atMostPatterns(slot, most, isSigned),
  }))
}

/** Names are made unique, and patterns are given in HTS's dialect. */
export function readQuestions(bytes: Uint8Array): { questions: Question[]; warnings: Message[] } {
  const lines = linesOf(decodeText(bytes).text)
  const questions = new Map<string, Question>()
  const repeats = new Map<string, number>()
  const warnings: Message[] = []
  let patternCount = 0
  const add = ({ name, patterns }: Question, place: Message): void => {
    if (questions.get(name)?.patterns.join() === patterns.join()) return
    let unique = name
    while (questions.has(unique)) {
      repeats.set(name, (repeats.get(name) ?? 1) + 1)
      unique = `${name}_${repeats.get(name)}`
    }
    if (unique !== name)
      warnings.push(
        at(
          place,
          msg('an earlier question is called {name}, so this is {unique}', {
            name: excerpt(name),
            unique: excerpt(unique),
          }),
        ),
      )
    questions.set(unique, { name: unique, patterns })
    patternCount += patterns.length
    if (questions.size > MOST_QUESTIONS || patternCount > MOST_PATTERNS) {
      throw formatErrorAt(place, 'a file may have no more than {questions} questions and {patterns} patterns', {
        questions: MOST_QUESTIONS,
        patterns: MOST_PATTERNS,
      })
    }
  }

  let inOtherCommand = false
  for (let index = 0; index < lines.length; index++) {
    const { text, place } = lines[index]
    if (COMMENT.test(text)) continue
    if (!COMMAND.test(text)) {
      inOtherCommand = OTHER_COMMAND.test(text) || (inOtherCommand && ARGUMENT.test(text))
      if (inOtherCommand) continue
      throw formatErrorAt(place, 'expected a question such as {example}, but found {text}', {
        example: EXAMPLE,
        text: excerpt(text),
      })
    }
    inOtherCommand = false
    const { statement, last } = statementAt(lines, index)
    index = last
    const read = statement.isContinuous
      ? thresholdQuestions(statement)
      : [{ ...statement, patterns: patternsOf(statement) }]
    if (read.length === 0)
      warnings.push(
        at(place, msg('{name} captures no whole number, and was left out', { name: excerpt(statement.name) })),
      )
    for (const question of read) add(question, place)
  }
  if (questions.size === 0)
    throw formatError('there is no question here; expected lines such as {example}', { example: EXAMPLE })
  return { questions: [...questions.values()], warnings }
}

/** In HTS's dialect, which has no comments, so the questions' words are left out. */
export function writeQuestions(questions: readonly Question[]): string {
  return questions
    .map(({ name, patterns }) => `QS "${name.replace(/[\s"“”]/g, '_')}" {${patterns.join(',')}}\n`)
    .join('')
}
