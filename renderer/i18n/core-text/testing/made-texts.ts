/** Texts that the core takes from data or puts together from parts, made by the core's own functions. */
import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { compilePattern } from '../../../../core/methods/annotation/search/compile-pattern.ts'
import type { PhoneKind } from '../../../../core/methods/annotation/syllables/phone-reader.ts'
import { describeSource, type ContourSource } from '../../../../core/features/voice/hearing/source-schema.ts'
import { causeOf } from '../../../../core/errors.ts'
import { DEFAULT_SCALE } from '../../../../core/methods/listening/design.ts'
import { contextOf } from '../../../../core/methods/hsmm/contexts/catalogue.ts'
import type { Context } from '../../../../core/methods/hsmm/contexts/context-kinds.ts'
import { phoneMeaning, prosodicMeaning, tonesOfUnit } from '../../../../core/methods/hsmm/describe/unit-meanings.ts'
import { FINE_CLASSES } from '../../../../core/methods/hsmm/questions/fine-classes.ts'
import { prosodicClasses } from '../../../../core/methods/hsmm/questions/unit-classes.ts'
import { describeTiming } from '../../../../core/methods/hsmm/timing/describe-timing.ts'
import { FEATURES } from '../../../../core/methods/hsmm/timing/phrase-features.ts'
import { TIMED_TONES, type PresenceTree } from '../../../../core/methods/hsmm/timing/timing-model.ts'
import { TIMINGS } from '../../../../core/methods/hsmm/training.ts'
import { DURATION_SOURCES } from '../../../../core/methods/voice/speak.ts'
import { ROOT, type SourceText } from './source-texts.ts'

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz']
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))

function resourceTexts(): string[] {
  return globSync('resources/{vocabularies,phone-sets}/*.json', { cwd: ROOT }).flatMap((file) => {
    const texts: string[] = []
    const { title } = JSON.parse(readFileSync(join(ROOT, file), 'utf8'), (key, value) => {
      if (key === 'title' || key === 'meaning') texts.push(value)
      return value
    })
    return file.includes('vocabularies') ? [...texts, `Expected a label from "${title}".`] : texts
  })
}

function questionsOf(context: Context): string[] {
  switch (context.kind) {
    case 'number': {
      const values = context.isSigned ? [-2, -1, 0, 1, 2] : [0, 1, 2]
      return [
        ...values.flatMap((it) => [context.atMost(it), context.exactly?.(it) ?? []]),
        context.applies ?? [],
      ].flat()
    }
    case 'choice':
      return context.options.map(({ words }) => words)
    case 'text':
      return [context.is('X')]
    case 'unknown':
      return [...questionsOf(context.number), context.is('X')]
    case 'unit':
      return ['phone', 'unit'].flatMap((noun) =>
        ['a vowel', 'beyond the recording', '“X”'].map((it) => `Is ${context.subject.replace('UNIT', noun)} ${it}?`),
      )
  }
}

function treeQuestions(source: SourceText[]): string[] {
  const named = source.filter(({ file }) => file.endsWith('contexts/catalogue.ts')).map(({ shape }) => shape)
  const ofLevels = PAIRS.flatMap((pair) => [`${pair}F`, `${pair}B`, `${pair[0]}N${pair[1]}`])
  const keys = [...named, ...ofLevels, 'f.1', 'fA.1'].flatMap((key) => [key, `L${key}`, `R${key}`])
  const classes = [...prosodicClasses().keys(), ...[...FINE_CLASSES.values()].flatMap(Object.keys)]
  return [...keys.flatMap((key) => contextOf(key) ?? []).flatMap(questionsOf), ...classes]
}

function timingRules(): string[] {
  const leaf = (present: boolean, phrases: number): PresenceTree[number] => ({ present, phrases, errors: 0 })
  return FEATURES.flatMap((feature) =>
    [0, 1].flatMap((threshold) => {
      const regression = { intercept: threshold - 0.5, weights: { [feature]: threshold - 0.5 }, tones: 9 }
      const { presence, positions } = describeTiming({
        presence: {
          'H-': [{ feature, threshold, atMost: 1, above: 2 }, leaf(true, 1), leaf(false, 2)],
          A: [leaf(true, 2)],
        },
        positions: Object.fromEntries(TIMED_TONES.map((tone) => [tone, regression])),
      })
      return [
        ...presence.flatMap(({ lines }) => lines.map(({ text }) => text)),
        ...positions.flatMap(({ tone, place, effects }) => [tone, place, ...effects]),
      ]
    }),
  )
}

function unitMeanings(source: SourceText[]): string[] {
  const words = source.filter(({ file }) => file.endsWith('describe/unit-meanings.ts')).map(({ shape }) => shape)
  const names = [...PAIRS, ...words]
  // Of the file's words, those that are no kind of phone have no meaning.
  const phones = words.flatMap((kind) =>
    [0, 1, 2, 3].flatMap((sonority) => phoneMeaning({ kind: kind as PhoneKind, sonority }) ?? []),
  )
  return [...names.map(tonesOfUnit), ...[...names.map(prosodicMeaning), ...phones].flatMap(Object.values)]
}

function soundSources(): string[] {
  return TIMINGS.flatMap((timing) => {
    const contours: ContourSource[] = [
      { kind: 'classes', name: 'X', mappedTo: 'Y' },
      { kind: 'generated', name: 'X', timing },
    ]
    return [
      ...contours.map((contour) => describeSource({ kind: 'hum', contour })),
      ...DURATION_SOURCES.map((durations) =>
        describeSource({ kind: 'speech', name: 'X', f0From: 'Y', durations, timing }),
      ),
    ]
  })
}

/** The commonest refusals that Zod and the engine of regular expressions word. */
function libraryCauses(): string[] {
  const refused: [z.ZodType, unknown][] = [
    [z.number().min(1).gt(1).max(-1), 0],
    [z.string().min(2).max(0), 'X'],
    [z.array(z.number()).min(2), [1]],
    [z.array(z.number()).max(0), [1]],
    [z.number(), 'X'],
    [z.enum(['X', 'Y']), 'Z'],
    [z.strictObject({}), { X: 1 }],
  ]
  const ofPatterns = ['*', '(', '[', ')'].map((pattern) => {
    try {
      return String(compilePattern(pattern))
    } catch (error) {
      return causeOf(error)
    }
  })
  return [
    ...refused.flatMap(([schema, value]) => schema.safeParse(value).error?.issues ?? []).map((it) => it.message),
    ...ofPatterns,
  ]
}

export function madeTexts(source: SourceText[]): string[] {
  const texts = [
    resourceTexts(),
    treeQuestions(source),
    timingRules(),
    unitMeanings(source),
    soundSources(),
    libraryCauses(),
  ]
  return [...new Set([...texts.flat(), ...DEFAULT_SCALE, 'Import 1'])]
}
