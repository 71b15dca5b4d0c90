/** Accent phrases in katakana, with an apostrophe after the accented mora, from aligned words and their F0. */
import type { Item } from '../../annotation/tier.ts'
import { melodyOf } from '../../annotation/xjtobi/draft/melody.ts'
import type { Span } from '../../annotation/xjtobi/spans.ts'
import type { Track } from '../../pitch/track.ts'
import type { SpokenWord } from '../language.ts'
import { choosePhrases, type SpokenMorpheme } from './choose-phrases.ts'
import { endsMora, kanaOfMora, morasOf, phonesOf } from './kana.ts'
import { kanaOf, plainNoun, type JapaneseWord, type Reading } from './morpheme.ts'
import { heightsOf } from './phrase-contour.ts'

type TimedMora = Span & { kana: string }

/** A shorter silence may be a stop's closure. */
const PAUSE_SECONDS = 0.15
const SHORT_PAUSE_SECONDS = 0.05

function timedMoras(phones: Item[]): TimedMora[] {
  const moras: TimedMora[] = []
  let from = 0
  phones.forEach(({ text, end }, i) => {
    if (!endsMora(text) && i < phones.length - 1) return
    const labels = phones.slice(from, i + 1).map((phone) => phone.text)
    moras.push({ start: phones[from].start, end, kana: kanaOfMora(labels, phones[from - 1]?.text) })
    from = i + 1
  })
  return moras
}

/** The reading that was heard. One that a person gave keeps the grammar of a word of one morpheme. */
function readingOf({ word }: SpokenWord<JapaneseWord>, moras: TimedMora[]): Reading {
  const kana = moras.map((mora) => mora.kana).join('')
  const soundOf = (text: string): string | undefined => phonesOf(text)?.join('').replaceAll('ei', 'ee')
  // A label that could not be read at all has none.
  const { readings = [] } = word as Partial<JapaneseWord>
  const heard = readings.find(
    (reading) =>
      soundOf(kanaOf(reading)) === soundOf(kana) && reading.flatMap((it) => morasOf(it.kana)).length === moras.length,
  )
  const [first] = readings
  return heard ?? [first?.length === 1 ? { ...first[0], kana, accents: [] } : plainNoun(word.label, kana)]
}

/** Runs of words that no pause and no unread word interrupts. */
function runsOf(words: SpokenWord<JapaneseWord>[]): SpokenWord<JapaneseWord>[][] {
  const runs: SpokenWord<JapaneseWord>[][] = []
  words.forEach((word, i) => {
    if (word.phones.length === 0) return
    if (words[i - 1]?.phones.length && word.start - words[i - 1].end < PAUSE_SECONDS) runs[runs.length - 1].push(word)
    else runs.push([word])
  })
  return runs
}

export function phraseTier(passages: SpokenWord<JapaneseWord>[][], track: Track): Item[] {
  const runs = passages.flatMap(runsOf)
  const melody = melodyOf(
    track,
    runs.flat().flatMap(({ phones }) => phones),
  )
  const morasByWord = runs.map((run) => run.map(({ phones }) => timedMoras(phones)))
  const heights = heightsOf(morasByWord.flat(2), melody).values()
  return runs.flatMap((run, r) => {
    const moras = morasByWord[r].flat()
    const pitched = moras.map(({ kana }, i) => ({
      height: heights.next().value ?? NaN,
      isDependent: /[ーンッ]/.test(kana),
      isFinal: i === moras.length - 1,
    }))
    const spoken = run.flatMap((word, i) => {
      const isAfterBreak =
        i > 0 && (run[i - 1].word.isBeforeBreak === true || word.start - run[i - 1].end >= SHORT_PAUSE_SECONDS)
      return readingOf(word, morasByWord[r][i]).map((morpheme, k): SpokenMorpheme => ({
        morpheme,
        moras: pitched.splice(0, morasOf(morpheme.kana).length),
        isAfterBreak: isAfterBreak && k === 0,
      }))
    })
    return choosePhrases(spoken).map(({ moraCount, accent, confidence }) => {
      const own = moras.splice(0, moraCount)
      const text = own.map(({ kana }, i) => (i + 1 === accent ? `${kana}'` : kana)).join('')
      return { start: own[0].start, end: own[own.length - 1].end, text, confidence: Math.round(100 * confidence) / 100 }
    })
  })
}
