import { counted, oneLine, type Report } from '../../output/report.ts'
import { tabbedLine } from '../../output/table-text.ts'
import type { Reported } from '../../runtime/call.ts'
import type { align } from './align-call.ts'
import type { pronounce, uncertainWords, unknownWords } from './word-calls.ts'

const LANGUAGE_NAMES = { en: 'English', ja: 'Japanese', zh: 'Mandarin', letters: undefined }

export function reportAlignment({ aligned, flagged, words, unknownWords, setups }: Reported<typeof align>): Report {
  const means = setups.map(
    ({ language, dictionary }) =>
      [LANGUAGE_NAMES[language], dictionary?.name].filter(Boolean).join(' and ') || 'letters as phones',
  )
  return {
    lines: [
      `Aligned ${counted(words, 'word')} in ${counted(aligned, 'recording')} (${means.join('; ')}).`,
      flagged > 0 &&
        `Flagged ${counted(flagged, 'recording')} whose transcript does not fit. Correct the text, or give --force.`,
      unknownWords > 0 &&
        `No dictionary has ${counted(unknownWords, 'word')}; \`tonewright unknown-words\` lists the guesses.`,
    ],
  }
}

export function reportUnknownWords({ words }: Reported<typeof unknownWords>): Report {
  return {
    lines: words.map(({ word, count, pronunciation, isCorrected }) =>
      tabbedLine(
        String(count),
        oneLine(word),
        oneLine(pronunciation),
        isCorrected ? 'corrected' : pronunciation ? 'guessed' : 'no guess',
      ),
    ),
    notes: [words.length === 0 && 'Every word has a pronunciation.'],
  }
}

export function reportPronunciation({ word, pronunciation }: Reported<typeof pronounce>): Report {
  return { lines: [`${word}: ${pronunciation ?? 'no correction'}. Align again to use it.`] }
}

export function reportUncertainWords({ words }: Reported<typeof uncertainWords>): Report {
  return {
    lines: words.map(({ recording, start, end, word, confidence }) =>
      tabbedLine(recording, start, end, oneLine(word), confidence.toFixed(2)),
    ),
  }
}
