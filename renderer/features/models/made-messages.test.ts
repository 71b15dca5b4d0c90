/** Messages that are put together from parts, or worded again from what a project stores in English. */
import { expect, it } from 'vitest'
import { describeSource, type ContourSource } from '../../../core/features/voice/hearing/source-schema.ts'
import type { PhoneKind } from '../../../core/methods/annotation/syllables/phone-reader.ts'
import { PROSODIC_UNITS } from '../../../core/methods/annotation/xjtobi/prosodic-units.ts'
import { contextOf, CONTEXTS } from '../../../core/methods/hsmm/contexts/catalogue.ts'
import type { UnitProfile } from '../../../core/methods/hsmm/describe/descriptions.ts'
import {
  phoneMeaning,
  prosodicMeaning,
  storedMeaning,
  syllableMeaning,
  unitTitle,
} from '../../../core/methods/hsmm/describe/unit-meanings.ts'
import { contextQuestions } from '../../../core/methods/hsmm/questions/context-questions.ts'
import { questionWording, UNIT_NOUNS } from '../../../core/methods/hsmm/questions/question-wording.ts'
import { phoneClasses, prosodicClasses } from '../../../core/methods/hsmm/questions/unit-classes.ts'
import { describeTiming } from '../../../core/methods/hsmm/timing/describe-timing.ts'
import { FEATURES } from '../../../core/methods/hsmm/timing/phrase-features.ts'
import { TIMED_TONES } from '../../../core/methods/hsmm/timing/timing-model.ts'
import { TIMINGS } from '../../../core/methods/hsmm/training.ts'
import { UNIT_KINDS } from '../../../core/methods/hsmm/units.ts'
import { DEFAULT_QUESTIONS, DEFAULT_SCALE } from '../../../core/methods/listening/design.ts'
import { DURATION_SOURCES } from '../../../core/methods/voice/speak.ts'
import { english, fixedMessage, inEnglish, worded, type Text } from '../../../core/output/message.ts'
import { availablePhoneSets } from '../../../core/runtime/files/phone-set-files.ts'
import { JAPANESE } from '../../i18n/messages.ts'
import { conditionLabel } from '../../../core/methods/listening/condition-label.ts'

/** A part without its Japanese leaves an English word, and a value without a name leaves its hole. */
function expectJapanese(texts: Text[]): void {
  expect(texts.length).toBeGreaterThan(0)
  const said = texts.map((text) => worded(text, JAPANESE).replace(/「.*?」| ms/g, ''))
  expect(said.filter((text) => /[a-z]{2}|[{|]/.test(text))).toEqual([])
}

it.each(UNIT_KINDS)('words every stored question about %s units in Japanese', async (unit) => {
  const classes = unit === 'phone' ? phoneClasses(['N', 'Q'], await availablePhoneSets()) : prosodicClasses()
  const names = [...classes.values()].flatMap((members) => [...members])
  const values = ['m2', 'm1', '0', '1', '2', '3', 'xx', 'a~3Db', 'L', 'H', 'LH', 'HL', 'HLH', 'FH', 'D', ...names]
  const tally = {
    counts: new Map(values.map((value) => [value, 1])),
    slots: [{ before: '*/', after: '/*', minus: 'm' }],
  }
  const asking = { detail: 9, labelCount: 10_000, classes, noun: UNIT_NOUNS[unit], namesOuterUnits: true }
  const questions = [...CONTEXTS.keys(), 'f.1', 'fA.2'].flatMap((key) => {
    const asked = contextQuestions(key, contextOf(key), tally, asking)
    expect(asked.length, key).toBeGreaterThan(0)
    return asked
  })
  expectJapanese(questions.map((question) => questionWording(question, unit)))
})

it('leaves a user’s questions as they stand', () => {
  expect(questionWording({ name: 'c==a', patterns: ['*'] }, 'phone')).toBe('c==a')
  expect(questionWording({ name: 'c==a', patterns: ['*'], words: 'Open?' }, 'phone')).toBe('Open?')
  expect(questionWording({ name: 'phone', patterns: ['*'] }, 'phone')).toBe('phone')
})

it('words every timing rule in Japanese', () => {
  const leaf = (present: boolean, phrases: number) => ({ present, phrases, errors: 0 })
  for (const feature of FEATURES) {
    for (const threshold of [0, 1]) {
      const regression = { intercept: threshold - 0.5, weights: { [feature]: threshold - 0.5 }, tones: 9 }
      const { presence, positions } = describeTiming({
        presence: {
          'H-': [{ feature, threshold, atMost: 1, above: 2 }, leaf(true, 1), leaf(false, 2)],
          A: [leaf(true, 2)],
        },
        positions: Object.fromEntries(TIMED_TONES.map((tone) => [tone, regression])),
      })
      expectJapanese(presence.flatMap(({ lines }) => lines.map(({ text }) => text)))
      expectJapanese(positions.flatMap(({ tone, place, effects }) => [tone, place, ...effects]))
    }
  }
})

it('words every stored unit’s meaning and group in Japanese', () => {
  const kinds = 'consonant nucleus length semivowel moraicNasal geminate leading trailing pause unknown'.split(' ')
  const stored = {
    prosodic: [...PROSODIC_UNITS, '?', 'H*→S', '→S', 'S→'].map((name) => ({ name, ...prosodicMeaning(name) })),
    syllable: ['σ', 'ˈσ H*', 'PZ'].map((name) => ({ name, ...syllableMeaning(name) })),
    phone: (kinds as PhoneKind[]).flatMap((kind) => [0, 1, 2, 3].map((sonority) => phoneMeaning({ kind, sonority }))),
  }
  for (const kind of UNIT_KINDS) {
    const units = inEnglish(stored[kind]) as UnitProfile[]
    expectJapanese(units.flatMap((unit) => [storedMeaning(unit, kind), fixedMessage(unit.group)]))
  }
  const titles = stored.prosodic.map(({ name }) => unitTitle(name, 'prosodic'))
  expectJapanese(titles)
  expect(new Set(titles.map(english)).size).toBe(titles.length)
})

it('words every sound source in Japanese, but not a name that the user gave it', () => {
  const contours: ContourSource[] = [
    ...[{ kind: 'corrected' as const }, { kind: 'skeleton' as const }],
    ...[undefined, 'Y'].map((mappedTo) => ({ kind: 'classes' as const, name: 'X', mappedTo })),
    ...TIMINGS.map((timing) => ({ kind: 'generated' as const, name: 'X', timing })),
  ]
  const sourceLabels = [
    ...(['original', 'vocoded'] as const).map((kind) => describeSource({ kind })),
    ...(['resynthesis', 'hum'] as const).flatMap((kind) =>
      contours.map((contour) => describeSource({ kind, contour })),
    ),
    ...TIMINGS.flatMap((timing) =>
      DURATION_SOURCES.flatMap((durations) =>
        [undefined, 'Y'].map((f0From) => describeSource({ kind: 'speech', name: 'X', f0From, durations, timing })),
      ),
    ),
  ]
  expectJapanese(sourceLabels.map((label) => conditionLabel({ sourceLabels }, english(label))))
  expect(conditionLabel({ sourceLabels }, 'Training')).toBe('Training')
})

it('has a listening test’s default questions and scale in Japanese', () => {
  expectJapanese([...Object.values(DEFAULT_QUESTIONS), ...DEFAULT_SCALE].map(fixedMessage))
})
