import { describe, expect, it } from 'vitest'
import { PROSODIC_UNITS } from '../../../methods/annotation/xjtobi/prosodic-units.ts'
import { FormatError } from '../../../errors.ts'
import { treeInWords } from '../../../methods/hsmm/describe/tree-in-words.ts'
import { prosodicMeaning } from '../../../methods/hsmm/describe/unit-meanings.ts'
import { tableCsv } from '../../../output/table-file.ts'
import { readModelFile } from './read-model.ts'
import { sampleModel } from './testing/sample-model.ts'
import { treeLines } from './tree-text.ts'
import { unitsSvg } from '../figures/unit-figures.ts'
import { unitsTable } from '../tables.ts'

function fileWith(change: (file) => unknown) {
  const file = { format: 'tonewright-model-set', version: 1, model: sampleModel() }
  change(file)
  return JSON.stringify(file)
}

describe('model.json', () => {
  it('needs only its model, and may have fields that this version does not know', () => {
    const { model, settings } = readModelFile(fileWith((file) => (file.model.spectrum = {})))
    expect(model).toEqual(sampleModel())
    expect(settings).toMatchObject({ unit: 'phone', voicing: 'msd', generation: 'continuous' })
  })

  it.each<[string, (file) => unknown]>([
    ['not an exported model.json', (file) => delete file.format],
    ['a newer Tonewright', (file) => (file.version = 3)],
    ['entry 2, "no": 0 is neither a later node nor a leaf', ({ model }) => (model.f0.trees[0].nodes[1].no = 0)],
    ['-4 is neither', ({ model }) => (model.f0.trees[0].nodes[1].no = -4)],
    ['another answer leads to 1', ({ model }) => (model.f0.trees[0].nodes[0].yes = 1)],
    ['no earlier node leads here', ({ model }) => (model.f0.trees[0].nodes[0].no = -2)],
    ['one leaf more', ({ model }) => (model.durations.leaves = [])],
    ['only 1 questions', ({ model }) => model.questions.pop()],
    ['"trees": there must be 5', ({ model }) => model.f0.trees.pop()],
    ['a variance must lie', ({ model }) => (model.durations.leaves[0].variances[2] = 0)],
    ['a mean of log F0', ({ model }) => (model.f0.trees[4].leaves[0].means[0] = 200)],
    ['"weights": there must be 1', ({ model }) => (model.f0.kind = 'gtd')],
    ['"timing"', ({ model }) => (model.timing = {})],
  ])('is refused with: %s', (message, change) => {
    expect(() => readModelFile(fileWith(change))).toThrow(message)
  })

  it('is refused in words, whichever field has the wrong type', () => {
    const text = fileWith(() => undefined)
    const places = (value, path = []) =>
      typeof value === 'object'
        ? Object.keys(value).flatMap((key) => [[...path, key], ...places(value[key], [...path, key])])
        : []
    for (const path of places(JSON.parse(text))) {
      const broken = fileWith((file) => (path.slice(0, -1).reduce((at, key) => at[key], file)[path.at(-1)] = null))
      expect(() => readModelFile(broken), path.join('.')).toThrow(FormatError)
    }
  })
})

it('puts trees into words, weighting F0 by voicing', () => {
  expect(treeLines(treeInWords(sampleModel(), 'f0', 1).entries)).toEqual([
    'All: 40 units, 141 Hz ± 608 cents, +1,200 cents/s, 50 % voiced. Is this phone a?',
    '  Yes: 10 units, 200 Hz ± 100 cents, +1,200 cents/s, 100 % voiced',
    '  No: 30 units, 100 Hz ± 100 cents, +1,200 cents/s, 33 % voiced. C-s',
    '    Yes: 10 units, 0 % voiced',
    '    No: 20 units, 100 Hz ± 100 cents, +1,200 cents/s, 50 % voiced',
  ])
  expect(treeLines(treeInWords(sampleModel(), 'duration', 1).entries)).toEqual([
    'All: 40 units, 100 ms (5 + 10 + 15 + 20 + 50)',
  ])
})

it('groups the prosodic units as the paper’s table does', () => {
  const groups = Object.groupBy(PROSODIC_UNITS, (name) => prosodicMeaning(name).group)
  expect(Object.values(groups).map((names) => names.join(' '))).toEqual([
    ...['sm sa sl st ma ml mt al at bl bt', 'th tp tq pi pq qj qk', 'FH FL', 'yh yl az bz mz yz', 'PZ SL SP'],
  ])
})

it('keeps a unit’s name as text in the table and the figure, which leaves pauses out', () => {
  const shape = new Array(20).fill(50)
  const unit = {
    name: '=<a>',
    meaning: '',
    group: '',
    count: 1,
    meanSeconds: 0.1,
    sdSeconds: 0,
    voicedShare: 1,
    examples: [],
  }
  const [phone, pause] = [
    { ...unit, meanCents: shape, sdCents: shape },
    { ...unit, name: 'pau', meanCents: [], sdCents: [] },
  ]
  expect(tableCsv(unitsTable([phone, pause], 'phone'))).toMatch(/\n'=<a>,.*,50,'=<a>\npau,,,1,0.1,0,1,{41}pau\n$/)
  expect(unitsSvg('set', 'phone', [phone, pause])).toMatch(/^(?!.*(pau|NaN)).*=&lt;a&gt;/)
  expect(unitsSvg('set', 'phone', [pause])).toBeUndefined()
})
