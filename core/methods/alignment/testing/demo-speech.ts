/** The demo's Russian sentences as scripts. Their phone times are another aligner's, and Russian is not in the model. */
import { readFileSync } from 'node:fs'
import { withAudio } from '../../../audio/audio-file.ts'
import { installedPath } from '../../../installation.ts'
import { shippedAcousticModel } from '../../../runtime/files/acoustic-model-file.ts'
import type { ScriptWord, Span } from '../script.ts'

export const model = shippedAcousticModel()
export const SAMPLE_RATE = 16000

const WORD_PHONES = 5
const UNLIKE_IPA = new Map(
  'ae:ə ay:ə c:ts ch:tɕ e:ɪ h:x sch:ɕ sh:ʂ ur:ʊ y:ɨ zh:ʐ'
    .split(' ')
    .map((pair) => [pair.split(':')[0], pair.split(':')[1]]),
)

/** A doubled letter is a stressed vowel or a palatalised consonant. */
const ipaOf = (label: string): string => UNLIKE_IPA.get(label) ?? (label === 'yy' ? 'ɨ' : label[0])

export interface Sentence {
  samples: Float32Array
  /** The labels have no words, so these are runs of a few phones. */
  words: ScriptWord[]
  /** For each word, its phones' times. */
  times: Span[][]
}

export async function demoSentence(number: number): Promise<Sentence> {
  const path = (kind: string): string =>
    installedPath('resources/demo/russian', kind, `ru_${String(number).padStart(4, '0')}.${kind}`)
  const samples = await withAudio(path('flac'), 0, (signal) => signal.read(0, signal.samples))
  const sentence: Sentence = { samples, words: [], times: [] }
  let [startSeconds, room] = [0, 0]
  for (const [, end, label] of readFileSync(path('lab'), 'utf8').matchAll(/^(\S+) \d+ (\w+)/gm)) {
    if (label === 'pau') room = 0
    else {
      if (room === 0) {
        sentence.words.push({ label: `word ${sentence.words.length}`, pronunciations: [[]] })
        sentence.times.push([])
        room = WORD_PHONES
      }
      room--
      sentence.words.at(-1)?.pronunciations[0].push({ label, ipa: ipaOf(label) })
      sentence.times.at(-1)?.push({ startSeconds, endSeconds: Number(end) })
    }
    startSeconds = Number(end)
  }
  return sentence
}
