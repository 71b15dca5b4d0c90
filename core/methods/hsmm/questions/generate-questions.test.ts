import { describe, expect, it } from 'vitest'
import { intervalsOf, shippedSet } from '../../annotation/syllables/testing/shipped-sets.ts'
import { pointsOf } from '../../annotation/xjtobi/testing/labels.ts'
import { contextUnits } from '../contexts/context-units.ts'
import { field, joinLabel } from '../contexts/label.ts'
import { japaneseLabel, phonesOf, recordingOf } from '../contexts/testing/recordings.ts'
import type { RecordingLabels, UnitKind } from '../units.ts'
import { generateQuestions } from './generate-questions.ts'
import { answers } from './question-matcher.ts'

/** For a question's words, the indices of the labels of which it is true. */
function asker(recording: RecordingLabels, kind: UnitKind = 'phone'): (words: string) => number[] {
  const labels = contextUnits(recording, kind).map(({ label }) => label)
  const questions = generateQuestions(labels, kind, recording.phoneSet ? [recording.phoneSet] : [])
  expect(new Set(questions.map(({ name }) => name)).size).toBe(questions.length)
  for (const { name, words } of questions) expect(`${name} ${words}`).toMatch(/^\S+ [A-Z][^#]+\?$/)
  return (words) => {
    const question = questions.find((it) => it.words === words)
    if (!question) throw new Error(`never asked: ${words}`)
    return labels.flatMap((label, index) => (answers(question, label) ? index : []))
  }
}

describe('generateQuestions', () => {
  it('asks about phones, their classes and stress', () => {
    const trueOf = asker(recordingOf({ phone: intervalsOf('sil m aa s a nn ii sil') }, 'russian'))
    expect(trueOf('Is the next phone a nasal?')).toEqual([0, 4])
    expect(trueOf('Is the phone voiceless?')).toEqual([3])
    expect(trueOf('Is the phone before the previous one a pause?')).toEqual([2])
    expect(trueOf('Is the previous phone “a”?')).toEqual([5])
    expect(trueOf('Is the syllable unstressed?')).toEqual([3, 4])
    expect(trueOf('Is the phone 1 syllable before the breath group’s last stress, or earlier?')).toEqual([1, 2, 3, 4])
  })

  it('asks first about the phone itself, then about its neighbours', () => {
    const labels = contextUnits(recordingOf({ phone: intervalsOf('sil m aa s a sil') }, 'russian'), 'phone')
    const questions = generateQuestions(
      labels.map(({ label }) => label),
      'phone',
      [shippedSet('russian')],
    )
    expect(questions[0].words).toBe('Is the phone a pause?')
    expect([...new Set(questions.map(({ name }) => name.split(/[<=]/)[0]))].slice(0, 5)).toEqual([
      'c',
      'l',
      'r',
      'll',
      'rr',
    ])
  })

  it('takes no phone for a wildcard', () => {
    const trueOf = asker(recordingOf({ phone: intervalsOf('? { a r\\ xx') }, 'x-sampa'))
    expect(['?', '{', 'r\\', 'xx'].map((phone) => trueOf(`Is the phone “${phone}”?`))).toEqual([[0], [1], [3], [4]])
  })

  it('knows the class of a phone that the corpus lacks', () => {
    const label = (phone: string): string => joinLabel(`xx^xx-${phone}+xx=xx`, '')
    const nasal = generateQuestions(['m', 'a'].map(label), 'phone', [shippedSet('russian')]).find(
      ({ name }) => name === 'c=nasal',
    )
    expect(['nn', 'l'].map((phone) => nasal && answers(nasal, label(phone)))).toEqual([true, false])
  })

  it('asks about prosodic units', () => {
    const trueOf = asker(recordingOf({ tone: pointsOf('%L A L% %L@0.6 H- L% pH HL%') }, undefined, 2), 'prosodic')
    expect(trueOf('Is the unit part of a boundary pitch movement?')).toEqual([5, 6])
    expect(trueOf('Does the accent phrase end in a rise and fall (HL%)?')).toEqual([3, 4, 5, 6])
  })

  it.each([
    ['its own', (value: number) => joinLabel('a^a-a+a=a', field('mA', value) + field('uNm', Math.abs(value))), -2000],
    ['Japanese', (value: number) => japaneseLabel('a', `${value}+1+1`, Math.abs(value)), -99],
  ])('compares numbers never seen in %s labels', (_, label, least) => {
    const seen = [-25, -12, -3, -1, 0, 1, 9, 10, 19, 47, 120, 130]
    const thresholds = generateQuestions(seen.map(label), 'phone', []).filter(({ name }) => name.includes('<='))
    expect(thresholds.length).toBeGreaterThan(15)
    const values = [least, ...Array.from({ length: 300 }, (_, index) => index - 99), 1200]
    for (const question of thresholds) {
      const [key, most] = question.name.split('<=')
      const expected = values.filter((value) => (key === 'mA' ? value : Math.abs(value)) <= Number(most))
      expect(values.filter((value) => answers(question, label(value)))).toEqual(expected)
      expect(answers(question, japaneseLabel('sil', 'xx+xx+xx').replace(/4$/, 'xx'))).toBe(false)
    }
  })

  it.each(['@', '^'])('names the fields of English labels with %s in /H:', (sign) => {
    const label = (phone: string, stress: number, tone: string): string =>
      `x^x-${phone}+x=x@1_1/A:0_0_0/B:${stress}-0-1@1-1&1-1#1-1$1-1!0-0;0-0|${phone}/C:0+0+0/D:0_0` +
      `/E:content+1@1+1&1+1#0+0/F:0_0/G:0_0/H:1=1${sign}1=2|${tone}/I:0=0/J:2+2-2`
    const trueOf = asker(recordingOf({ phone: phonesOf([label('ay', 1, 'L-H%'), label('ax', 0, 'L-L%')]) }, 'arpabet'))
    expect(trueOf('Is the syllable stressed?')).toEqual([0])
    expect(trueOf('Does the phrase end in the tone “L-L%”?')).toEqual([1])
    expect(trueOf('Is the syllable’s nucleus a reduced vowel?')).toEqual([1])
  })

  it('numbers the fields of any other layout', () => {
    const trueOf = asker(recordingOf({ phone: phonesOf(['x-a+b/T:1_-2_hi', 'a-b+c/T:1_1_lo', 'b-c+x/T:-2_5_hi']) }))
    expect(trueOf('Is field 2 after /T: at most 1?')).toEqual([0, 1])
    expect(trueOf('Is field 1 after /T: at most -2?')).toEqual([2])
    expect(trueOf('Is field 3 after /T: “hi”?')).toEqual([0, 2])
    expect(trueOf('Is the next phone “c”?')).toEqual([1])
  })

  it('asks less finely, and of every context, where there would be too many questions', () => {
    const fields = (seed: number): string =>
      Array.from({ length: 90 }, (_, place) => field(`fA.${place + 1}`, (seed * 7 + place) % 40)).join('')
    const questions = generateQuestions(
      Array.from({ length: 40 }, (_, seed) => joinLabel('a-a+a', fields(seed))),
      'phone',
      [],
    )
    expect(questions.length).toBeLessThanOrEqual(1000)
    expect(new Set(questions.map(({ name }) => name.split(/[<=]/)[0])).size).toBe(90)
  })
})
