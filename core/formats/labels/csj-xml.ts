/** The XML of the Corpus of Spontaneous Japanese, as NINJAL's manual describes it, into the tiers of its TextGrids. */
import { MASKED_TIER } from '../../methods/annotation/masked.ts'
import type { Item, Tier } from '../../methods/annotation/tier.ts'
import type { Labels } from '../label-syntax.ts'
import { msg } from '../../output/message.ts'
import { descendants, numberAttribute, parseXml, refusal, type XmlElement } from './xml.ts'

const MORA = /\[H\]|<H>|[^aiueoAIUEONQH[<]*[aiueoAIUEONQH]/g
const TONE_MARKS = { F0Uncertain: 'x', CategoryUncertain: '?', PositionUncertain: '!' }
const BREAK_MARKS = { FillerStart: '<F', DisfluencyStart: '<D' }

const isSet = ({ attributes }: XmlElement, name: string): boolean => /^[1y]$/i.test(attributes[name] ?? '')

function interval(element: XmlElement, prefix: string, text: string): Item {
  const [start, end] = ['StartTime', 'EndTime'].map((edge) => numberAttribute(element, prefix + edge))
  if (end < start)
    throw refusal(
      element,
      msg('this {element} ends at {end} s, before it starts at {start} s', { element: element.name, end, start }),
    )
  return { start, end, text }
}

/** XML writes `<cl>` as `SclS`, and a devoiced vowel in lower case. */
function segmentOf(phone: XmlElement): Item {
  const entity = (phone.attributes.PhoneEntity ?? '').replace(/^S(.+)S$/, '<$1>')
  return interval(phone, 'Phone', isSet(phone, 'Devoiced') && /^[aiueo]$/.test(entity) ? entity.toUpperCase() : entity)
}

/** From the first phone of an element to its last; nothing where it has none. */
function over(element: XmlElement, text: string): Item[] {
  const phones = descendants(element, 'Phone').map(segmentOf)
  const [first, last] = [phones.at(0), phones.at(-1)]
  return first && last ? [{ start: first.start, end: Math.max(first.start, last.end), text }] : []
}

function pointOf(label: XmlElement, marks: Record<string, string> = {}): Item {
  const time = numberAttribute(label, 'Time')
  const text = label.text.trim().replace(/^\]/, '>')
  const added = Object.entries(marks).filter(([name, mark]) => isSet(label, name) && !text.includes(mark))
  return { start: time, end: time, text: text + added.map(([, mark]) => mark).join('') }
}

/** An apostrophe follows each mora that was heard as accented. */
function withAccents({ text, attributes }: XmlElement): string {
  const accents = [attributes.PerceivedAccPos, attributes.PerceivedAccPos2].map(Number)
  let moras = 0
  return text.includes("'")
    ? text.trim()
    : text.trim().replace(MORA, (mora) => (accents.includes(++moras) ? `${mora}'` : mora))
}

/** A word's label gives its end. It begins with the first phone of a word after the label before. */
function wordsOf(ipu: XmlElement): Item[] {
  const words: Item[] = []
  let start: number | undefined
  for (const phone of descendants(ipu, 'TransSUW').flatMap((word) => descendants(word, 'Phone'))) {
    start ??= Math.max(segmentOf(phone).start, words.at(-1)?.end ?? -Infinity)
    for (const label of descendants(phone, 'XJToBILabelWord')) {
      const end = numberAttribute(label, 'Time')
      words.push({ start: Math.min(end, start ?? words[words.length - 1].end), end, text: withAccents(label) })
      start = undefined
    }
  }
  return words
}

function transcriptOf(ipu: XmlElement): Item {
  const words = descendants(ipu, 'SUW').map(({ attributes }) => attributes.OrthographicTranscription ?? '')
  return interval(ipu, 'IPU', words.join(''))
}

const isMasked = (ipu: XmlElement): boolean =>
  descendants(ipu, 'TransSUW').some((word) => ['Start', 'Midst', 'End'].some((part) => isSet(word, `TagMask${part}`)))

export function readCsjXml(text: string): Labels {
  const talk = parseXml(text)
  const all = descendants(talk, 'IPU')
  // In a dialogue only one speaker has phones and tones.
  const labelled = (all.find((ipu) => descendants(ipu, 'Phone').length > 0) ?? all.at(0))?.attributes.Channel
  const ipus = all.filter(({ attributes }) => attributes.Channel === labelled)
  const others = all.filter(({ attributes }) => attributes.Channel !== labelled)
  const elements = (name: string): XmlElement[] => ipus.flatMap((ipu) => descendants(ipu, name))
  const spanning = (name: string, attribute: string): Item[] =>
    elements(name).flatMap((element) => over(element, element.attributes[attribute] ?? ''))
  const points = (name: string, marks?: Record<string, string>): Item[] =>
    elements(`XJToBILabel${name}`).map((label) => pointOf(label, marks))

  const masked = ipus.filter(isMasked).map((ipu) => interval(ipu, 'IPU', 'noise'))
  const tiers = (
    [
      ['word', 'interval', ipus.flatMap(wordsOf)],
      ['seg', 'interval', elements('Phone').map(segmentOf)],
      ['break', 'point', points('Break', BREAK_MARKS)],
      ['tone', 'point', points('Tone', TONE_MARKS)],
      ['prm', 'point', points('Prm')],
      ['misc', 'point', points('Misc')],
      ['TRN', 'interval', ipus.map(transcriptOf)],
      ['mora', 'interval', spanning('Mora', 'MoraEntity')],
      ['orthography', 'interval', spanning('SUW', 'PlainOrthographicTranscription')],
      ['pos', 'interval', spanning('SUW', 'SUWPOS')],
      [MASKED_TIER, 'interval', masked],
      ['other channel', 'interval', others.map(transcriptOf)],
    ] as const
  ).flatMap(([name, type, items]): Tier[] =>
    items.length > 0 ? [{ name, type, items: items.toSorted((a, b) => a.start - b.start) }] : [],
  )

  const warnings =
    masked.length > 0
      ? [
          msg('noise replaces speech in {n} of {all} utterances; the tier "masked" shows them', {
            n: masked.length,
            all: ipus.length,
          }),
        ]
      : []
  if (others.some((ipu) => descendants(ipu, 'Phone').length > 0))
    warnings.push(msg('only the labels of channel {channel} were read', { channel: String(labelled) }))
  const { SpeakerID: speaker } = talk.attributes
  return {
    format: 'CSJ XML',
    tiers,
    warnings,
    ...(speaker && { speaker }),
    ...(others.length > 0 && { channel: labelled === 'R' ? 2 : 1 }),
  }
}
