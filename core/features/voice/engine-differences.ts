/** Where hts_engine, given an exported voice and its labels, does otherwise than Tonewright. */
import { encodeValue } from '../../methods/hsmm/contexts/label-values.ts'
import { STATES } from '../../methods/hsmm/model-set.ts'
import { questionMatcher } from '../../methods/hsmm/questions/question-matcher.ts'
import type { ContextUnit, Question } from '../../methods/hsmm/units.ts'
import { STEP_SECONDS } from '../../methods/pitch/track.ts'
import type { VoiceSet } from '../../methods/voice/speak.ts'
import { printed } from '../../output/figures/numbers.ts'
import { msg, type Message } from '../../output/message.ts'

/** The engine knows a pause only by its label. A name stands there as it is in a user's label, and encoded in ours. */
export function pausePatterns(units: readonly ContextUnit[]): string[] {
  const named = units.flatMap(({ kind, name, label }) =>
    kind === 'pause' ? [name, encodeValue(name)].filter((form) => label.includes(`-${form}+`)) : [],
  )
  return [...new Set(['sil', 'pau', ...named])].map((name) => `*-${name}+*`)
}

const asBytes = (text: string): string => Buffer.from(text).toString('latin1')

/** To the engine `?` is one byte, and to us one character. */
function labelsAnsweredOtherwise(questions: readonly Question[], units: readonly ContextUnit[]): number {
  const asked = questions.filter(({ patterns }) => patterns.some((pattern) => pattern.includes('?')))
  const ours = questionMatcher(asked)
  const engines = questionMatcher(asked.map(({ name, patterns }) => ({ name, patterns: patterns.map(asBytes) })))
  const listed = (answers: Iterable<number>): string => [...new Set(answers)].sort().join()
  return units.filter(
    ({ label }) => /\P{ASCII}/u.test(label) && listed(ours(label)) !== listed(engines(asBytes(label))),
  ).length
}

export function engineDifferences(model: VoiceSet, units: readonly ContextUnit[]): Message[] {
  const short = units.filter(({ start, end }) => Math.round((end - start) / STEP_SECONDS) < STATES).length
  const misread = labelsAnsweredOtherwise(model.questions, units)
  return [
    model.f0.kind === 'gtd'
      ? msg('the format has no place for GTD’s shared Gaussian, so F0 is written as MSD with the same voicing weights.')
      : msg('the format has one voicing weight for a state, so MSD’s weights of delta and delta-delta are left out.'),
    msg(
      'aperiodicity becomes one filter for each state, without its dynamics, and a band of mixed pulses and noise comes out up to 3 dB weaker.',
    ),
    model.timing && msg('the format has no place for the timing model, so the labels carry the tones’ places.'),
    msg('F0 is the voice’s own: the format cannot take it from another model set.'),
    short > 0 &&
      msg(
        'hts_engine gives a phone at least 25 ms, and so lengthens {count} phone of the labels. | hts_engine gives a phone at least 25 ms, and so lengthens {count} phones of the labels.',
        { count: printed(short) },
      ),
    misread > 0 &&
      msg(
        'hts_engine takes ? in a question for one byte, and so answers otherwise for {count} label with letters outside ASCII. | hts_engine takes ? in a question for one byte, and so answers otherwise for {count} labels with letters outside ASCII.',
        { count: printed(misread) },
      ),
  ].flatMap((difference) => difference || [])
}
