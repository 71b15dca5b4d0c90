/** Prosodic units with the paper's contexts: quin-unit, accent phrase, breath group and utterance. */
import { mayBePause } from '../../annotation/syllables/pauses.ts'
import type { Item } from '../../annotation/tier.ts'
import { NO_UNIT, prosodicUnits } from '../../annotation/xjtobi/prosodic-units.ts'
import { mergeSpans, middleOf, type Span } from '../../annotation/xjtobi/spans.ts'
import { moraPosition } from '../mora-position.ts'
import type { ContextUnit, RecordingLabels } from '../units.ts'
import { phraseShapeFields, phraseToneFields, toneTypeFields } from './accent-phrase-fields.ts'
import { breathGroupFields, breathLevels, pauseFields, unitsAround } from './breath-groups.ts'
import type { Level } from './catalogue.ts'
import { Hierarchy, indexHolding, NONE } from './hierarchy.ts'
import { field, joinLabel, quinHeads } from './label.ts'
import { moraPhrases, type MoraPhrase } from './mora-phrases.ts'
import { sourceTiers, type SourceTiers } from './source-tiers.ts'

/** Where no tier shows the pauses, a longer space between phrases is taken for one. */
const SHORTEST_GUESSED_PAUSE_SECONDS = 0.3
/** Where a tier shows that it is speech, a longer space is not yet labelled. */
const LONGEST_SPACE_SECONDS = 1
const PARTS: Level[] = ['a', 'm']

const isPause = ({ text }: Item): boolean => text === 'PZ' || text === 'SL'

/** What lies between stretches of speech, from 0 to `seconds`. */
function pausesBetween(speech: readonly Span[], seconds: number): Span[] {
  if (speech.length === 0) return []
  const merged = mergeSpans(speech)
  return [...merged, { start: seconds, end: seconds }]
    .map(({ start }, index) => ({ start: index > 0 ? merged[index - 1].end : 0, end: start }))
    .filter(({ start, end }) => end - start > 0.001)
}

function speechIn({ phones, words, moras }: SourceTiers): Span[] {
  const spoken = phones.filter(({ text }) => !mayBePause(text))
  return [spoken, words, moras].find(({ length }) => length > 0) ?? []
}

function placeFields({ start, end }: Span, { moras }: MoraPhrase): string {
  if (moras.length === 0) return ''
  const [from, to] = [moraPosition(moras, start), moraPosition(moras, end)]
  const halves = (length: number): number => Math.round(2 * length)
  return field('from', halves(from)) + field('to', halves(moras.length - to)) + field('span', halves(to - from))
}

export function prosodicContextUnits(labels: RecordingLabels): ContextUnit[] {
  const { seconds } = labels
  const sources = sourceTiers(labels)
  const speech = speechIn(sources)
  const pauses = pausesBetween(speech, seconds)
  const { moras, phrases } = moraPhrases(sources, pauses, seconds)
  if (!phrases.some(({ tones }) => tones)) return []
  const units = prosodicUnits(sources.xjtobiTones, seconds, pauses).map((unit) => {
    const isLong = unit.end - unit.start >= (speech.length > 0 ? LONGEST_SPACE_SECONDS : SHORTEST_GUESSED_PAUSE_SECONDS)
    return unit.text === 'SP' && isLong ? { ...unit, text: speech.length > 0 ? NO_UNIT : 'PZ' } : unit
  })

  const spoken = speech.length > 0 ? speech : units.filter((unit) => !isPause(unit))
  const breath = breathLevels(spoken.length > 0 ? spoken : phrases, seconds)
  const hierarchy = new Hierarchy({ m: moras, w: sources.words, a: phrases, ...breath })
  const ofGroups = breathGroupFields(hierarchy, PARTS)
  const ofTones = phraseToneFields(hierarchy, phrases, sources.breaks)
  const ofPhrases = phraseShapeFields(hierarchy, phrases).map(
    (shape, index) => ofTones[index] + shape + ofGroups[hierarchy.wholeOf('a', 'b', index)],
  )
  const extents = phrases.map(({ extent }) => extent)

  const fieldsOf = (unit: Item): string => {
    const phrase = isPause(unit) || unit.text === 'SP' ? NONE : indexHolding(extents, middleOf(unit))
    if (phrase !== NONE) return placeFields(unit, phrases[phrase]) + ofPhrases[phrase]
    const [previous, next] = unitsAround(hierarchy, 'a', unit)
    // The space between two phrases is the toneless start of the second.
    if (unit.text === 'SP' && next !== NONE) return ofPhrases[next]
    const beside = (side: 'L' | 'R', index: number): string =>
      index === NONE
        ? ''
        : toneTypeFields(side, phrases[index], sources.breaks) + hierarchy.sizes(side, 'a', index, 'm')
    return beside('L', previous) + beside('R', next) + (isPause(unit) ? pauseFields(hierarchy, unit, PARTS) : '')
  }

  const heads = quinHeads(units.map(({ text }) => text))
  return units.map((unit, index) => ({
    start: unit.start,
    end: unit.end,
    name: unit.text,
    label: joinLabel(heads[index], fieldsOf(unit)),
    kind: unit.text === NO_UNIT ? 'broken' : isPause(unit) ? 'pause' : 'speech',
  }))
}
