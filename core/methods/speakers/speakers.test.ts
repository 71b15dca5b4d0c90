import { describe, expect, test } from 'vitest'
import { seededRandom } from '../numerics/random.ts'
import { chooseReading, FOLDER, twinFolders, type HeardFile } from './choose-reading.ts'
import { pathTableOf, patternOf } from './path-table.ts'
import { syntheticPrint, syntheticSpectrum } from './testing/synthetic-prints.ts'
import { findTwoVoices, HIGH, LOW } from './two-voices.ts'
import { voiceSpansOf } from './voice-spans.ts'

const random = seededRandom(1)
const voices = Array.from({ length: 8 }, () => syntheticSpectrum(random, 0.6))
const F0_HZ = [110, 118, 205, 210]
const times = <Value>(count: number, make: (index: number) => Value): Value[] => [...Array(count).keys()].map(make)

/** Twelve files of each speaker, in three tasks. */
function study(speakers: number[], valuesOf: (speaker: number, task: number) => unknown[], options = {}): HeardFile[] {
  return speakers.flatMap((speaker) =>
    times(12, (index) => ({
      print: syntheticPrint(random, voices[speaker], F0_HZ[speaker], options),
      seconds: 3,
      values: valuesOf(speaker, index % 3).map(String),
    })),
  )
}
const read = (files: HeardFile[], root = 'study'): number[] => chooseReading(files, [...files[0].values.keys()], root)

describe('the reading of paths', () => {
  const all = [0, 1, 2, 3]
  test('is the field that parts the voices, also of one sex', () => {
    expect(read(study([0, 1], (speaker, task) => ['flat', task, speaker]))).toEqual([2])
    expect(read(study(all, (speaker, task) => [task, speaker > 1, speaker]))).toEqual([2])
  })

  test('goes no further than the voices', () => {
    expect(read(study(all, (speaker, task) => [`${speaker}_${task}`, speaker, task]))).toEqual([1])
    expect(read(study([0], (_, task) => [task]))).toEqual([])
  })

  test('takes two fields where numbers recur in each group', () => {
    expect(read(study(all, (speaker) => ['flat', speaker > 1, speaker % 2])).sort()).toEqual([1, 2])
  })

  test('keeps the folders where most are one voice but not all, and joins those', () => {
    const files = study([0, 1], (speaker, task) => [speaker === 0 ? `day${task}` : 'other'], { frames: 400 })
    files.forEach(({ print }) => (print.f0Hz = 110))
    expect(read(files)).toEqual([FOLDER])
    expect(twinFolders(files)).toEqual([['day0', 'day1', 'day2']])
  })

  test('takes neither tones nor repeated items for speakers', () => {
    const tones = study([0], (_, tone) => ['flat', tone])
    tones.forEach(({ print, values }) => (print.f0Hz *= 1.5 ** Number(values[1])))
    const items = voices.flatMap((vowel, item) =>
      times(5, () => ({
        print: syntheticPrint(random, vowel, 110, { frames: 12, variety: 0.3 }),
        seconds: 0.5,
        values: ['flat', `item${item}`],
      })),
    )
    expect([read(tones), read(items)]).toEqual([[], []])
  })

  test('takes single words for tones where they glide alike, and for items where they share an F0', () => {
    const words = (f0Hz: number[], rises: number[]) =>
      f0Hz.flatMap((hertz, group) =>
        times(20, () => {
          const print = syntheticPrint(random, voices[group], hertz, { frames: 14 })
          const riseSemitones = print.riseSemitones + rises[group]
          return { print: { ...print, riseSemitones }, seconds: 0.5, values: ['flat', `x${group}`] }
        }),
      )
    expect(read(words([300, 230, 170], [0, 6, -2]))).toEqual([])
    expect(read(words([230, 230, 230], [0, 0, 0]))).toEqual([])
    expect(read(words([300, 230, 170], [0, 0, 0]))).toEqual([1])
  })

  test('without timbre, goes by F0 and by codes, and joins no folders by F0 alone', () => {
    const buzz = { hasTimbre: false }
    expect(read(study(all, (speaker, task) => ['flat', speaker > 1, `name${speaker}`, task], buzz))).toEqual([2])
    expect(read(study([2, 3], (speaker, task) => ['flat', `F${speaker}`, task], buzz))).toEqual([1])
    expect(read(study([2, 3], (speaker) => [`name${speaker}`], buzz))).toEqual([FOLDER])
    const tasks = study([2], (_, task) => [task], buzz)
    expect(read(tasks, 'F5')).toEqual([])
  })
})

describe('two voices', () => {
  const said = (voice: number, f0Hz: number, count: number) =>
    times(count, () => [syntheticPrint(random, voices[voice], f0Hz)])

  test('are found however unequal their shares, and the spectrum places an exclamation', () => {
    const found = findTwoVoices([...said(0, 110, 100), ...said(0, 165, 1), ...said(2, 205, 6)])
    expect(found?.voices.flat()).toEqual([...times(101, () => LOW), ...times(6, () => HIGH)])
  })

  test('are not found in one speaker who has two pitches', () => {
    expect(findTwoVoices([...said(0, 110, 40), ...said(0, 220, 40)])).toBeUndefined()
  })

  test('are not found where contours glide from the one to the other', () => {
    const falls = said(2, 250, 30).map(([print]) => [{ ...print, riseSemitones: -10 }])
    const level = [...said(0, 170, 30), ...said(2, 290, 50)]
    expect(findTwoVoices(level)).toBeDefined()
    expect(findTwoVoices([...level, ...falls])).toBeUndefined()
  })

  test('part a recording in its gaps, unless one of them has next to nothing of it', () => {
    const passages = times(4, (at) => ({ ...said(0, 110, 1)[0][0], start: 3 * at, end: 3 * at + 2, frames: 50 }))
    expect(voiceSpansOf(passages, [LOW, LOW, HIGH, HIGH], 12)).toEqual([
      { start: 0, end: 5.5, voice: LOW },
      { start: 5.5, end: 12, voice: HIGH },
    ])
    expect(voiceSpansOf(passages, [LOW, LOW, HIGH, LOW], 12)).toEqual([{ start: 0, end: 12, voice: LOW }])
  })
})

test('paths are cut into columns, whose uses make a pattern', () => {
  const paths = ['F5_read-ba1', 'M10_quiz-ma3'].map((stem) => ({ folders: ['study'], stem }))
  const { columns, examples } = pathTableOf(paths, [{ level: 'file', word: 0, use: 'speaker' }], paths)
  expect(examples[1]).toEqual(['study', 'M10', 'quiz', 'ma', '3'])
  const used = (...uses: (string | null)[]) => patternOf(columns.map((it, at) => ({ ...it, use: uses[at] ?? null })))
  expect(patternOf(columns)).toBe('{speaker}_*')
  expect(used(null, null, 'task', null, 'tone')).toBe('*_{task}-*{tone}')
  expect(used('speaker', 'speaker')).toBe('{speaker}/{+speaker}_*')
  expect(used()).toBeUndefined()
})
