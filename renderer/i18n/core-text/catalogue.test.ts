import { expect, test } from 'vitest'
import { FIGURE_WORDS } from './ja/figures.ts'
import { JAPANESE } from './ja/index.ts'
import { JOINTS } from './ja/joints.ts'
import { HOLE, templatesOf, type Template } from './template.ts'
import { madeTexts } from './testing/made-texts.ts'
import { isShown } from './testing/shown-texts.ts'
import { sourceTexts } from './testing/source-texts.ts'
import { translatorOf } from './translator.ts'

const source = sourceTexts()
const made = madeTexts(source)
const translate = translatorOf(JAPANESE)
const entries = Object.entries({ ...JAPANESE, ...FIGURE_WORDS }).map(([english, japanese]) => {
  const templates = templatesOf(english, japanese)
  return { english, japanese, templates, shapes: templates.map(({ fixed }) => fixed.join('{}')) }
})

/** Without the place before a message and the sentences after it, which the translator joins on. */
const bare = (shape: string): string => shape.replace(/^(byte |line )?(\{\}:? )+|(?<=\.) \{\}(: \{\})?$/g, '')

/** Matches the shapes that spell out some holes of `shape`, each as a word or as two alternatives. */
function instancesOf(shape: string): RegExp {
  const patterns = [shape, bare(shape)].map((form) =>
    form
      .split('{}')
      .map((words) => words.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
      .join('(\\{\\}((–| or | to )\\{\\})?|[\\w.]+)'),
  )
  return new RegExp(`^(${patterns.join('|')})$`)
}

/** A number that the source spells out may be a hole in the catalogue. */
const variantsOf = (shape: string): string[] => [shape, shape.replace(/\b\d[\d.]*\b/g, '{}')].map(bare)

const shown = source.filter(isShown)
const translatedShapes = new Set(entries.flatMap(({ shapes }) => shapes.map(bare)))
const sourceShapes = new Set(source.flatMap(({ shape }) => variantsOf(shape)))
/** Shapes of enough words that an instance cannot be a coincidence. */
const generalShapes = new Map(
  shown
    .filter(({ shape }) => shape.includes('{}') && shape.replace(/[^a-z]/g, '').length >= 6)
    .map(({ shape }) => [shape, instancesOf(shape)]),
)

test('every text in the core’s source that the window can show has a translation', () => {
  const missing = shown.filter(({ shape }) => {
    if (variantsOf(shape).some((it) => translatedShapes.has(it))) return false
    return ![...translatedShapes].some((it) => generalShapes.get(shape)?.test(it))
  })
  expect(missing.map(({ file, shape }) => `${file}: ${shape}`)).toEqual([])
})

test('every text that the core puts together, or takes from data, is translated whole', () => {
  const NAMES = /Julius|Festival|festvox|Open JTalk|\b(ms|ru|number|string)\b(?!\s[a-z])/g
  const left = made.filter((text) => /\b[A-Z]?[a-z]{2,}\b/.test(translate(text).replace(NAMES, '')))
  expect(left.map((text) => `${text} → ${translate(text)}`)).toEqual([])
  expect(made.length).toBeGreaterThan(2000)
})

test('every translation has a source', () => {
  const isMade = ({ fixed }: Template): boolean => made.some((text) => fixed.every((words) => text.includes(words)))
  const isInSource = (shape: string): boolean =>
    sourceShapes.has(bare(shape)) || generalShapes.values().some((pattern) => pattern.test(bare(shape)))
  const orphans = entries.filter(
    ({ english, shapes, templates }) => !(english in JOINTS || shapes.some(isInSource) || templates.some(isMade)),
  )
  expect(orphans.map(({ english }) => english)).toEqual([])
})

test('every translation has the holes of its English, and is reached by it', () => {
  const namesIn = (text: string): string =>
    [...text.matchAll(HOLE)]
      .map(([, , name]) => name)
      .sort()
      .join()
  expect(entries.filter(({ english, japanese }) => namesIn(english) !== namesIn(japanese))).toEqual([])

  // The user's own text looks like core text here, and must come through as it is.
  const SAMPLES: Record<string, [string, string]> = {
    '': ['pause', 'pause'],
    '#': ['12', '12'],
    '+': ['Q', 'Q'],
    '*': ['Q', 'Q'],
    '=': ['mora', 'モーラ'],
  }
  const wrong = Object.entries(JAPANESE).flatMap(([english, japanese]) =>
    templatesOf(english, japanese).flatMap(({ fixed, holes }) => {
      const text = String.raw({ raw: fixed }, ...holes.map(({ kind }) => SAMPLES[kind][0]))
      const wanted = holes.reduce((it, { kind, name }) => it.replace(`{${name}}`, SAMPLES[kind][1]), japanese)
      return translate(text) === wanted ? [] : `${text} → ${translate(text)}`
    }),
  )
  expect(wrong).toEqual([])
})

test('core text that opens the English opens the translation, since it takes in any place named before it', () => {
  const moved = Object.entries(JAPANESE).filter(([english, japanese]) => {
    const [, name] = /^\{[=+](\w+)\}/.exec(english) ?? []
    return name && !japanese.startsWith(`{${name}}`)
  })
  expect(moved).toEqual([])
})
