/** Gives a sentence its times: segments for the synthesiser, and the six tiers of CSJ. */
import type { Item, Tier } from '../../core/methods/annotation/tier.ts'
import type { Phrase, Sentence } from './sentences.ts'
import { closureBefore, type Sound, SOUNDS } from './sounds.ts'

const EDGE_SILENCE_SECONDS = 0.14
const LONG_VOWEL_SECONDS = 0.105
const PREPAUSAL_SECONDS = 0.03
const MORA = /([a-z]y?)??([aiueoIU])|[NH]/g
const ALLOPHONES: Record<string, string> = { ki: 'kj', si: 'sj', ni: 'nj', hu: 'F' }

export interface Segment extends Item {
  sound: Sound
}

export interface Utterance {
  seconds: number
  segments: Segment[]
  /** In time order. */
  targets: { time: number; hertz: number }[]
  tiers: Tier[]
}

const toMilliseconds = (seconds: number): number => Math.round(seconds * 1000) / 1000
const point = (time: number, text: string): Item => ({ start: time, end: time, text })
const endOf = (segments: Segment[]): number => segments.at(-1)?.end ?? 0

function append(segments: Segment[], text: string, sound: Sound): void {
  segments.push({ start: endOf(segments), end: toMilliseconds(endOf(segments) + sound.seconds), text, sound })
}

function lengthen(segments: Segment[], seconds: number): void {
  segments[segments.length - 1].end = toMilliseconds(endOf(segments) + seconds)
}

/** Appends a word's segments, and gives the time at which each mora's sonorous part starts and ends. */
function appendWord(segments: Segment[], word: string): [number, number][] {
  return Array.from(word.matchAll(MORA), ([mora, consonant, vowel]) => {
    let start = endOf(segments)
    if (mora === 'H') {
      lengthen(segments, LONG_VOWEL_SECONDS)
      segments[segments.length - 1].text += 'H'
      return [start, endOf(segments)]
    }
    if (consonant) {
      const label = ALLOPHONES[mora.toLowerCase()] ?? consonant
      const closure = closureBefore(label)
      if (closure) append(segments, '<cl>', closure)
      append(segments, label, SOUNDS[label])
      if (!/[mnyrw]/.test(label[0])) start = endOf(segments)
    }
    append(segments, vowel ?? mora, SOUNDS[vowel ?? mora])
    return [start, endOf(segments)]
  })
}

/** A consonant and the devoiced vowel after it cannot be told apart, so they share an interval. */
function segmentItems(segments: Segment[]): Item[] {
  const items: Item[] = []
  for (const { start, end, text } of segments) {
    const consonant = /^[IU]$/.test(text) ? items.pop() : undefined
    items.push(consonant ? { start: consonant.start, end, text: `${consonant.text},${text}` } : { start, end, text })
  }
  return items
}

export function layOut({ phrases }: Sentence): Utterance {
  const segments: Segment[] = []
  const targets: Utterance['targets'] = []
  const [words, breaks, tones, prominences, remarks]: Item[][] = [[], [], [], [], []]

  const addSilence = (seconds: number): void => {
    words.push({ start: endOf(segments), end: toMilliseconds(endOf(segments) + seconds), text: '#' })
    append(segments, '#', { seconds })
  }
  const addPhrase = (phrase: Phrase, pauseSeconds: number | undefined): void => {
    const start = endOf(segments)
    if (phrase.index === 'F') breaks.push(point(start, '<F'))
    const moras = phrase.words.split(' ').flatMap((word, position, all) => {
      const wordStart = endOf(segments)
      const spans = appendWord(segments, word)
      const isLast = position === all.length - 1
      if (isLast) lengthen(segments, phrase.holdSeconds ?? (pauseSeconds ? PREPAUSAL_SECONDS : 0))
      const end = (spans[spans.length - 1][1] = endOf(segments))
      words.push({ start: wordStart, end, text: word.replace(/[IU]/g, (vowel) => vowel.toLowerCase()) })
      breaks.push(point(end, isLast ? phrase.index : '1'))
      return spans
    })
    for (const [label, position, hertz] of phrase.tones) {
      const mora = Math.min(moras.length - 1, Math.floor(position))
      const [from, to] = moras[mora]
      const time = toMilliseconds(from + (position - mora) * (to - from))
      tones.push(point(time, label))
      targets.push({ time, hertz })
    }
    if (phrase.prominence) prominences.push(point(endOf(segments), phrase.prominence))
    if (phrase.misc) remarks.push(point(endOf(segments), phrase.misc))
    if (pauseSeconds) addSilence(pauseSeconds)
  }

  addSilence(EDGE_SILENCE_SECONDS)
  for (const phrase of phrases)
    addPhrase(phrase, phrase === phrases.at(-1) ? EDGE_SILENCE_SECONDS : phrase.pauseSeconds)
  const tiers: Tier[] = [
    { name: 'word', type: 'interval', items: words },
    { name: 'seg', type: 'interval', items: segmentItems(segments) },
    { name: 'break', type: 'point', items: breaks },
    { name: 'tone', type: 'point', items: tones },
    { name: 'prm', type: 'point', items: prominences },
    { name: 'misc', type: 'point', items: remarks },
  ]
  return { seconds: endOf(segments), segments, targets, tiers }
}
