import { fixedMessage, type Text } from '../../output/message.ts'
import { marksIn } from './as-points.ts'
import { type Item, suitsRole, type Tier, type TierRole, type TierType, typeOfRole } from './tier.ts'
import { withoutTrigraphs } from './trigraphs.ts'
import { hasCsjSegments, standardSpellings } from './xjtobi/spellings.ts'

/** The labels that a tier may hold, and the keys that put them in. docs/reference/labels.md describes the file. */
export interface Vocabulary {
  name: string
  title: string
  role?: TierRole
  /** Turns on the scheme's checks and its variant spellings. */
  grammar?: 'x-jtobi'
  labels: { text: string; key?: string; meaning?: string; snap?: 'peak' | 'valley' }[]
  /** Suffixes that toggle on a label. */
  marks: { text: string; key?: string; meaning?: string }[]
  /** Several points put in by one gesture. */
  sequences: { title: string; key?: string; labels: string[] }[]
}

/** Those in resources/vocabularies. A user's own may not take one of these names. */
const SHIPPED_NAME = /^(x-jtobi-(tones|breaks|prominence|segments|misc)|tobi-(tones|breaks))$/

/** A title or a meaning from `vocabulary`. Those of the user's own are never translated. */
export function wordingOf(vocabulary: Vocabulary, text: string): Text {
  return SHIPPED_NAME.test(vocabulary.name) ? fixedMessage(text) : text
}

/** The share of a tier's labels that a vocabulary must know: less where a role bears the guess out. */
const LEAST_COVERAGE = 0.9
const LEAST_COVERAGE_WITH_ROLE = 0.6

interface MarkedLabel {
  stem: string
  marks: string[]
}

/** Takes marks off the end, each at most once, until one of the vocabulary's labels is left. */
function readKnown(text: string, vocabulary: Vocabulary, marks: string[] = []): MarkedLabel | undefined {
  if (!marks.includes(text) && vocabulary.labels.some((label) => label.text === text)) return { stem: text, marks }
  for (const { text: mark } of vocabulary.marks) {
    if (!text.endsWith(mark) || marks.includes(mark)) continue
    const known = readKnown(text.slice(0, -mark.length), vocabulary, [mark, ...marks])
    if (known) return known
  }
  return undefined
}

function readUnknown(text: string, vocabulary: Vocabulary, marks: string[] = []): MarkedLabel {
  const mark = vocabulary.marks.find((mark) => text.endsWith(mark.text) && !marks.includes(mark.text))?.text
  return mark ? readUnknown(text.slice(0, -mark.length), vocabulary, [mark, ...marks]) : { stem: text, marks }
}

/** Whether the text is a label followed by any marks in any order. Space around it does not count. */
export function isKnownLabel(text: string, vocabulary: Vocabulary): boolean {
  const label = withoutTrigraphs(text).trim()
  if (readKnown(text.trim(), vocabulary) ?? readKnown(label, vocabulary)) return true
  if (vocabulary.grammar !== 'x-jtobi') return false
  return standardSpellings(label, vocabulary.role).every((part) => readKnown(part, vocabulary))
}

/** As `isKnownLabel`, except that one interval may hold several tones or other marks, with spaces between. */
export function isKnownOn(type: TierType, text: string, vocabulary: Vocabulary): boolean {
  if (isKnownLabel(text, vocabulary)) return true
  const mayHoldSeveral = type === 'interval' && vocabulary.role && typeOfRole(vocabulary.role) === 'point'
  return mayHoldSeveral ? marksIn(text).every((mark) => isKnownLabel(mark, vocabulary)) : false
}

/** The text without the mark if it had it, else with it. Marks come out in the vocabulary's order. */
export function toggleMark(text: string, mark: string, vocabulary: Vocabulary): string {
  const label = text.trim()
  if (label === mark) return ''
  const { stem, marks } = readKnown(label, vocabulary) ?? readUnknown(label, vocabulary)
  const kept = vocabulary.marks.filter(({ text }) => marks.includes(text) !== (text === mark))
  return stem + kept.map(({ text }) => text).join('')
}

function suits(vocabulary: Vocabulary, tier: Pick<Tier, 'type'>, role: TierRole | null): boolean {
  if (!vocabulary.role) return true
  // Digits on intervals are no break indices unless the role says so.
  if (role === null) return (typeOfRole(vocabulary.role) ?? tier.type) === tier.type
  return role === vocabulary.role && suitsRole(tier.type, role)
}

/** The vocabulary that knows most of the tier's labels, if it knows enough. X-JToBI wins a tie and an empty tier, but in English. */
export function guessVocabulary(
  tier: Tier | { type: TierType; items: Iterable<Item> },
  role: TierRole | null,
  vocabularies: readonly Vocabulary[],
  isEnglish = false,
): Vocabulary | undefined {
  const isUsual = ({ name, grammar }: Vocabulary): boolean =>
    isEnglish ? SHIPPED_NAME.test(name) && !grammar : grammar === 'x-jtobi'
  const candidates = vocabularies
    .filter((vocabulary) => suits(vocabulary, tier, role))
    .sort((a, b) => Number(isUsual(b)) - Number(isUsual(a)))
  const counts = new Map<string, number>()
  for (const { text } of tier.items) if (text.trim()) counts.set(text, (counts.get(text) ?? 0) + 1)
  if (counts.size === 0) return candidates.find((vocabulary) => isUsual(vocabulary) && vocabulary.role === role)

  const total = [...counts.values()].reduce((sum, count) => sum + count)
  let best: { vocabulary: Vocabulary; known: number } | undefined
  for (const vocabulary of candidates) {
    const ofPhones = vocabulary.role === 'phone'
    if (ofPhones && vocabulary.grammar && !hasCsjSegments([...counts.keys()])) continue
    // Phone sets share most of their letters, so the role says little about which one this is.
    const least = vocabulary.role === role && !ofPhones ? LEAST_COVERAGE_WITH_ROLE : LEAST_COVERAGE
    let known = 0
    for (const [text, count] of counts) if (isKnownOn(tier.type, text, vocabulary)) known += count
    if (known >= least * total && known > (best?.known ?? 0)) best = { vocabulary, known }
  }
  return best?.vocabulary
}
