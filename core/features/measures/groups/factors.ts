/** What tokens can be grouped by. */
import { userErrorAt } from '../../../errors.ts'
import { ATTRIBUTE_PREFIX } from '../../../methods/annotation/attributes.ts'
import {
  isToneKind,
  mixesAccent,
  PITCH_ACCENT,
  TONE_KINDS,
  tonesOfKind,
  UNLABELLED,
  type ToneKind,
} from '../../../methods/annotation/tone-kinds.ts'
import { positionName } from '../../../methods/measures/unit-context.ts'
import { LEXICAL_TONE } from '../../../methods/skeleton/describe/peak-labels.ts'
import { msg, type Text } from '../../../output/message.ts'
import type { Project } from '../../../project/project.ts'
import { recordingFactor, recordingFactors } from '../../../runtime/selection/attributes.ts'
import { tierCalled } from '../../../runtime/selection/tier-items.ts'
import { partsFitting } from '../../labels/index.ts'
import { lexicalToneOf, type Row, type Token, type TokenSource } from '../units/token.ts'

export const NO_FACTOR = 'none'
/** With more, the labels are words or syllables, and no categories. */
const MOST_CATEGORIES = 12

const TOKEN_FACTORS: Record<string, { title: Text; of(token: Token): string }> = {
  label: { title: msg('label'), of: ({ label }) => label },
  'previous-label': { title: msg('previous label'), of: ({ previousLabel }) => previousLabel },
  'next-label': { title: msg('next label'), of: ({ nextLabel }) => nextLabel },
  'previous-lexical-tone': { title: msg('previous lexical tone'), of: ({ before }) => lexicalToneOf(before) },
  'next-lexical-tone': { title: msg('next lexical tone'), of: ({ after }) => lexicalToneOf(after) },
  'position-in-word': { title: msg('position in the word'), of: ({ word }) => positionName(word) },
  'position-in-phrase': { title: msg('position in the phrase'), of: ({ phrase }) => positionName(phrase) },
}
const TITLES = new Map<string, Text>([
  [LEXICAL_TONE, msg('lexical tone')],
  [PITCH_ACCENT, msg('pitch accent')],
  ['edge-tones', msg('edge tones')],
  ['speaker', msg('speaker')],
  ['corpus', msg('corpus')],
  ['recording', msg('recording')],
])

export interface Factor {
  title?: Text
  of: (row: Row) => string
  /** All the tokens of a recording share its value. */
  isOfRecording?: true
  /** Whether the value rests on a draft. */
  isDrafted?(row: Row): boolean
  /** Its values are the whole labels of a tier of tones. */
  isOfTones?: boolean
}

/** The tokens of a recording are together. */
const sourcesOf = (rows: readonly Row[]): TokenSource[] =>
  rows.filter(({ token }, at) => token.source !== rows[at - 1]?.token.source).map(({ token }) => token.source)

export const tierNamesIn = (rows: readonly Row[]): string[] => [
  ...new Set(sourcesOf(rows).flatMap(({ tiers }) => tiers.map(({ name }) => name))),
]

/** Those that the tokens' tier of tones can be divided into. None where it has no pitch accents. */
export function toneKindsIn(rows: readonly Row[]): ToneKind[] {
  const labels = new Set(rows.map(({ token }) => toneLabelOf(token)))
  return [...labels].some((label) => tonesOfKind(PITCH_ACCENT, label)) ? [...TONE_KINDS] : []
}

const isOfRoleTone = ({ role }: TokenSource['tiers'][number]): boolean => role === 'tone'
const toneLabelOf = ({ labels, source }: Token): string => labels[source.tiers.findIndex(isOfRoleTone)] ?? ''

/**
 * Lexical tones; or the tokens' own labels, or else their tones, if these are a few categories. Pitch accents stand in
 * for the tones where a token bears others beside its accent.
 */
export function usualFactor(project: Project, rows: readonly Row[]): string {
  const [{ token }] = rows
  // Phones by tone would pool the initials with the finals.
  const role = tierCalled(token.source.tiers, token.tier)?.role
  if (tierNamesIn(rows).includes(LEXICAL_TONE) && !token.point && role !== 'phone') return LEXICAL_TONE
  const tones = sourcesOf(rows).flatMap(({ tiers }) => tiers.filter(isOfRoleTone))
  const isFew = (by: string): boolean => {
    const { size } = new Set(rows.map(wholeFactor(project, rows, by).of))
    return size > 1 && size <= MOST_CATEGORIES
  }
  const isMixed = [...new Set(rows.map((row) => toneLabelOf(row.token)))].some(mixesAccent)
  const own = isMixed && role === 'tone' ? [] : ['label']
  return [...own, ...tones.slice(0, 1).map(({ name }) => (isMixed ? PITCH_ACCENT : name))].find(isFew) ?? NO_FACTOR
}

/** @param kind for only such tones of the tier that has that role */
function tierFactor(rows: readonly Row[], by: string, kind?: ToneKind): Factor | undefined {
  const placeIn = ({ tiers }: TokenSource): number =>
    tiers.findIndex(kind ? isOfRoleTone : (it) => it === tierCalled(tiers, by))
  const places = new Map(sourcesOf(rows).map((source) => [source, placeIn(source)]))
  if ([...places.values()].every((place) => place < 0)) return undefined
  const placeOf = ({ source }: Token): number => places.get(source) ?? -1
  const isOfTones = [...places].some(([{ tiers }, place]) => tiers[place]?.role === 'tone')
  const isUnlabelled = (token: Token): boolean =>
    isOfTones && !token.source.isDone && (token.source.tiers[placeOf(token)]?.isBlank ?? true)
  function labelOf(token: Token): string {
    const label = token.labels[placeOf(token)] ?? ''
    return kind && label ? tonesOfKind(kind, label, token.source.tiers[placeOf(token)]) : label
  }
  return {
    title: TITLES.get(by) ?? by,
    of: ({ token }) => (isUnlabelled(token) ? UNLABELLED : labelOf(token)),
    isOfTones: isOfTones && !kind,
    isDrafted: ({ token }) => token.drafts.includes(token.source.tiers[placeOf(token)]?.name),
  }
}

function wholeFactor(project: Project, rows: readonly Row[], by: string): Factor {
  if (by === NO_FACTOR) return { of: () => '', isOfRecording: true }
  if (Object.hasOwn(TOKEN_FACTORS, by)) return { ...TOKEN_FACTORS[by], of: ({ token }) => TOKEN_FACTORS[by].of(token) }
  if (by === 'speaker') return { title: TITLES.get(by), of: ({ voice }) => voice, isOfRecording: true }
  const ofTier = tierFactor(rows, by)
  const ofRecording = recordingFactor(project, by, ofTier !== undefined)
  const title = TITLES.get(by) ?? (by.startsWith(ATTRIBUTE_PREFIX) ? by.slice(ATTRIBUTE_PREFIX.length) : by)
  if (ofRecording) return { title, of: ({ recording }) => ofRecording(recording), isOfRecording: true }
  const factor = ofTier ?? (isToneKind(by) ? tierFactor(rows, by, by) : undefined)
  if (factor) return factor
  throw userErrorAt(project.path, 'there is no {kind} "{name}". Choose from: {names}.', {
    kind: msg('grouping'),
    name: by,
    names: [
      ...Object.keys(TOKEN_FACTORS),
      ...recordingFactors(project),
      ...tierNamesIn(rows),
      ...toneKindsIn(rows),
      NO_FACTOR,
    ],
  })
}

/** @param part a pattern, for only that part of each value */
export function factorOf(project: Project, rows: readonly Row[], by: string, part?: string): Factor {
  const whole = wholeFactor(project, rows, by)
  if (!part) return whole
  const values = [...new Set(rows.map((row) => whole.of(row)))]
  const parts = new Map(partsFitting(part, values).map((fitting, at) => [values[at], fitting])).set(
    UNLABELLED,
    UNLABELLED,
  )
  return { ...whole, of: (row) => parts.get(whole.of(row)) ?? '' }
}
