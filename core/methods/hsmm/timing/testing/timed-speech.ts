/** Synthetic labels and features for the tests of timing prediction. */
import { htsPhones, points } from '../../../annotation/xjtobi/draft/testing/utterance.ts'
import { recordingOf } from '../../contexts/testing/recordings.ts'
import { FEATURES, type PhraseFeatures } from '../phrase-features.ts'
import type { TimingModel } from '../timing-model.ts'

/** All that are not given are 0. */
export function featuresWith(given: Partial<PhraseFeatures>): PhraseFeatures {
  return Object.fromEntries(FEATURES.map((name) => [name, given[name] ?? 0])) as PhraseFeatures
}

export const leaf = (present) => ({ present, phrases: 3, errors: 1 })

export const byFlag = (feature) => [{ feature, threshold: 0, atMost: 1, above: 2 }, leaf(false), leaf(true)]

/** Every tone at its textbook place. */
export const PLAIN: TimingModel = { presence: { 'H-': [leaf(true)], A: byFlag('accented') }, positions: {} }

/** Phrases of every length and accent type, with a pause after each, and tones placed by a known rule. */
export function ruledSpeech(moraSeconds) {
  const phrases = [4, 5, 6, 7, 8].flatMap((moras) =>
    Array.from({ length: moras }, (_, at) => ({ moras, type: at + 1, moraSeconds, pauseSeconds: 0.3 })),
  )
  let start = 0
  const tone = phrases.flatMap(({ moras, type }) => {
    const places = [['%L', 0.3], type > 2 && ['H-', 1.7], type < moras && ['A', type + 0.2], ['L%', 0.95 * moras]]
    const placed = places.filter(Boolean).map(([text, position]) => [text, start + position * moraSeconds])
    start += moras * moraSeconds + 0.3
    return points(...placed)
  })
  return recordingOf({ phone: htsPhones(phrases), tone }, undefined, start)
}
