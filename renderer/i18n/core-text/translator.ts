/** Translates finished English strings, by finding the templates from which they were made. */
import { sum } from '../../../core/methods/numerics/statistics.ts'
import { filled, templatesOf, type Catalogue, type Template } from './template.ts'

/** A text that is longer, or that takes more steps to match, stays English. */
const MOST_CHARACTERS = 20_000
const MOST_STEPS = 20_000
const MOST_REMEMBERED = 20_000
const NUMBER = /^[-−+]?\d[\d,.]*(e[-+]?\d+)?$/

/** Of several readings, the best is the one whose templates explain the most characters. */
interface Reading<Value = string> {
  value: Value
  explained: number
}

/** Templates by their first character. Those that begin with a hole are under the empty string. */
type TemplateIndex = Map<string, Template[]>

function better<Value>(first?: Reading<Value>, second?: Reading<Value>): Reading<Value> | undefined {
  return second && (!first || second.explained > first.explained) ? second : first
}

function bestReading(whole: string, index: TemplateIndex): Reading | undefined {
  const readings = new Map<string, Reading | undefined>()
  let steps = 0

  function readHole(kind: string, text: string): Reading | undefined {
    const verbatim = { value: text, explained: 0 }
    if (kind === '#') return NUMBER.test(text) ? { value: text, explained: text.length } : undefined
    if (kind === '=') return read(text)
    if (kind === '*') {
      const items = text.split(/(?<=\)), /).map((item) => read(item) ?? { value: item, explained: 0 })
      return { value: items.map(({ value }) => value).join(', '), explained: sum(items.map((it) => it.explained)) }
    }
    return kind === '+' ? (read(text) ?? verbatim) : verbatim
  }

  /** The values of a template's holes, from number `hole` on, which starts `text`. */
  function readHoles(template: Template, hole: number, text: string): Reading<string[]> | undefined {
    const [{ kind }, next] = [template.holes[hole], template.fixed[hole + 1]]
    const isLast = hole === template.holes.length - 1
    let best: Reading<string[]> | undefined
    let end = isLast ? text.length - next.length : text.indexOf(next)
    while (end >= 0 && ++steps < MOST_STEPS) {
      const rest = isLast ? { value: [], explained: 0 } : readHoles(template, hole + 1, text.slice(end + next.length))
      const own = rest && readHole(kind, text.slice(0, end))
      if (own) best = better(best, { value: [own.value, ...rest.value], explained: own.explained + rest.explained })
      end = isLast || end === text.length ? -1 : text.indexOf(next, end + 1)
    }
    return best
  }

  function readAs(template: Template, text: string): Reading | undefined {
    const { fixed, holes, translation } = template
    if (!text.startsWith(fixed[0]) || !text.endsWith(fixed[holes.length])) return undefined
    if (holes.length === 0) return text === fixed[0] ? { value: translation, explained: text.length } : undefined
    const found = readHoles(template, 0, text.slice(fixed[0].length))
    return found && { value: filled(template, found.value), explained: found.explained + fixed.join('').length }
  }

  function readSentences(text: string): Reading | undefined {
    let best: Reading | undefined
    for (let stop = text.indexOf('. '); stop >= 0 && ++steps < MOST_STEPS; stop = text.indexOf('. ', stop + 1)) {
      const first = read(text.slice(0, stop + 1))
      const rest = first && readHole('+', text.slice(stop + 2))
      if (rest) best = better(best, { value: first.value + rest.value, explained: first.explained + rest.explained })
    }
    return best
  }

  function read(text: string): Reading | undefined {
    if (text === '' || readings.has(text)) return readings.get(text)
    // Every step reads the text, so a long one counts for more.
    steps += 1 + (text.length >> 6)
    if (steps >= MOST_STEPS) return undefined
    readings.set(text, undefined)
    let best: Reading | undefined
    // In a tie, a predicate belongs to the whole subject: `(the text of X) is missing`, not `the text of (X is missing)`.
    for (const first of ['', text[0]])
      for (const template of index.get(first) ?? []) best = better(best, readAs(template, text))
    best = better(best, readSentences(text))
    readings.set(text, best)
    return best
  }

  const best = read(whole)
  return steps < MOST_STEPS ? best : undefined
}

/** A function that translates what `catalogue` knows, and returns any other text as it is. */
export function translatorOf(catalogue: Catalogue): (text: string) => string {
  const templates = Object.entries(catalogue).flatMap(([english, translation]) => templatesOf(english, translation))
  const index = Map.groupBy(templates, ({ fixed }) => fixed[0].charAt(0))
  const remembered = new Map<string, string>()
  return (text) => {
    if (text.length > MOST_CHARACTERS) return text
    const translation = remembered.get(text) ?? bestReading(text, index)?.value ?? text
    if (remembered.size >= MOST_REMEMBERED) remembered.clear()
    remembered.set(text, translation)
    return translation
  }
}
