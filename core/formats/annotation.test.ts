import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { mutationsOf } from '../audio/testing/byte-input.ts'
import { FormatError } from '../errors.ts'
import { inEnglish } from '../output/message.ts'
import { isAnnotation, readAnnotation } from './annotation.ts'

const read = (text: string | Uint8Array, extension = '.TextGrid') => readAnnotation(Buffer.from(text), { extension })
const spans = (text: string, extension: string, tier = 0) =>
  read(text, extension).tiers[tier].items.map(({ start, end, text }) => [start, end, text])

const OPENING = 'File type = "ooTextFile"\nObject class = "TextGrid"\n'
const TIERS = [
  {
    name: 'wörd',
    type: 'interval',
    items: [
      { start: -0.5, end: 0.25, text: 'say "𠀀"!\nxmin = 3' },
      { start: 0.5, end: 0.5, text: '' },
    ],
  },
  {
    name: '',
    type: 'point',
    items: [
      { start: 0.75, end: 0.75, text: 'H%' },
      { start: 0.75, end: 0.75, text: '%L' },
    ],
  },
]
const LONG = `${OPENING}
xmin = -0.5
xmax=1 ! 3 "comments"
tiers? <exists>
size = 2
item []:
  item [1]:
    class = "IntervalTier"
    name = "wörd"
    xmin = -0.5
    xmax = 1
    intervals: size = 2
    intervals [ 1 ]:
      xmin = -5e-1
      xmax = 0,25
      text = "say ""𠀀""!
xmin = 3"
    intervals [2]: xmin = .5 xmax = 1/2 text = ""
  item[2]:
    class = "TextTier" name = "" xmin = 0 xmax = 1
    points: size = 2
    points [1]: time = 0.75 mark = "H%"
    points [2]: number = 0.75 mark = "%L"
`
const SHORT = `File type = "ooTextFile short"\n"TextGrid"\n-0.5 1 <exists> 2
"IntervalTier" "wörd" -0.5 1 2 -0.5 0.25 "say ""𠀀""!\nxmin = 3" 0.5 0.5 ""
"TextTier" "" 0 1 2 0.75 "H%" 0.75 "%L"`
const CHRONOLOGICAL = `"Praat chronological TextGrid text file"\n-0.5 1 ! Time domain.\n2 ! Number of tiers.
"IntervalTier" "wörd" -0.5 1\n"TextTier" "" 0 1
1 -0.5 0.25 "say ""𠀀""!\nxmin = 3"\n1 0.5 0.5 ""\n2 0.75 "H%"\n2 0.75 "%L"\n`

const latin1 = (text: string) => Buffer.from(text, 'latin1')
const times = (...values: number[]) => Buffer.from(Float64Array.from(values).buffer).swap64()
const wide = (text: string) =>
  Buffer.concat([Buffer.of(255, 255, 0, [...text].length), Buffer.from(text, 'utf16le').swap16()])
const BINARY = Buffer.concat([
  ...[latin1('ooBinaryFile\x08TextGrid'), times(-0.5, 1), latin1('\x01\0\0\0\x02')],
  ...[latin1('\x0cIntervalTier'), wide('wörd'), times(-0.5, 1), latin1('\0\0\0\x02')],
  ...[times(-0.5, 0.25), wide('say "𠀀"!\nxmin = 3'), times(0.5, 0.5), latin1('\0\0')],
  ...[latin1('\x08TextTier\0\0'), times(0, 1), latin1('\0\0\0\x02')],
  ...[times(0.75), latin1('\0\x02H%'), times(0.75), latin1('\0\x02%L')],
])

const XWAVES =
  'signal a\ncomment 3 takes\nseparator ;\nnfields 1\n#\n 0.25 121 #\n 0.5 121 Q,t\n 0.75 121\n 1 121 a; b\n'
const HTK = '0 1000000 sil -6.5\n  1000000 2000000 w -7 1\n2000000 3000000 ah -8\n3000000 3000000 sp -1 pause\n'
const STATES = '0 50000 x^x-a+a=x/A:-1[2]\n50000 100000 x^x-a+a=x/A:-1[3]\n100000 200000 x^x-a+a=x/A:-1[2]\n'

describe('TextGrid', () => {
  test.each(Object.entries({ LONG, SHORT, CHRONOLOGICAL, BINARY }))('reads the form %s', (_, file) => {
    expect(read(file, '.txt')).toMatchObject({ tiers: TIERS, warnings: [], encodingGuessed: false })
  })

  test('keeps empty tiers and tiers of one name', () => {
    const { tiers } = read(`${OPENING}0 1 <exists> 2 "IntervalTier" "a" 0 1 0 "IntervalTier" "a" 0 1 0`)
    expect(tiers).toEqual(Array(2).fill({ name: 'a', type: 'interval', items: [] }))
    expect(read(`${OPENING}0 1 <absent>`).tiers).toEqual([])
  })

  test('reads past wrong counts, with warnings', () => {
    const { tiers, warnings } = read(
      SHORT.replace('<exists> 2', '<exists> 1').replace('1 2 -0.5', '1 9 -0.5').replace('1 2 0.75', '1 1 0.75'),
    )
    expect(tiers).toEqual(TIERS)
    expect(inEnglish(warnings).join()).toMatch(
      /declares 9 intervals but holds 2.*declares 1 points but holds 2.*declares 1 tiers/,
    )
  })

  test('orders items, and warns of overlaps', () => {
    const { tiers, warnings } = read(`${OPENING}0 3 <exists> 1 "IntervalTier" "a" 0 3 2 1 3 "y" 0 2 "x"`)
    expect(tiers[0].items.map((item) => item.text)).toEqual(['x', 'y'])
    expect(inEnglish(warnings).join()).toMatch(/not in time order.*overlap, first at 1 s/)
  })

  test.each([
    ['0.5s', 0.5],
    ['10%', 0.1],
    ['5e-1;', 0.5],
    ['50%/2', 0.25],
  ])('reads %s as Praat does', (word, time) => {
    expect(spans(`${OPENING}0 1s <exists> 1x "TextTier" "a" 0 1 1 ${word} "x"`)).toEqual([[time, time, 'x']])
  })

  test.each([
    ['2\n0 1 "x"\n', 'line 4: the file ends before the time of interval 2 of tier "a"'],
    ['2000000000\n', 'line 3: the file ends before'],
    ['-1', 'cannot be -1'],
    ['1\n0 1 "x', 'line 4: the text that opens here has no closing quote'],
    ['1\n0 1 "a"b"', 'not doubled'],
    ['1\n1 0 "x"', 'line 4: interval 1 of tier "a" ends at 0 s, before it starts'],
    [
      '1\n0 --undefined-- "x"',
      'line 4: expected the end time of interval 1 of tier "a", but found the text "--undefined--"',
    ],
    ['1\n0 1,234.5 "x"', 'is not a number'],
    ['1\n0 1e999 "x"', 'is not a number'],
    ['1\n0 "x"', 'line 4: expected the end time of interval 1'],
  ])('refuses a tier that goes on with %j', (rest, message) => {
    expect(() => read(`${OPENING}0 1 <exists> 1 "IntervalTier" "a" 0 1 ${rest}`)).toThrow(message)
  })
})

describe('xwaves', () => {
  test('makes intervals of end times', () => {
    expect(spans(XWAVES, '.seg')).toEqual([
      [0, 0.25, '#'],
      [0.25, 0.5, 'Q,t'],
      [0.5, 0.75, ''],
      [0.75, 1, 'a'],
    ])
  })

  test.each([
    ['.lab', 'phone', 'interval'],
    ['word', 'word', 'interval'],
    ['.TONE', 'tone', 'point'],
    ['.break', 'break', 'point'],
  ])('names the tier of %s', (extension, name, type) => {
    expect(read(XWAVES, extension).tiers).toMatchObject([
      { name, type },
      { name: `${name} 2`, type },
    ])
  })

  test('keeps labels that are numbers, and points that share a time', () => {
    expect(spans('#\n0.5 115 3\n0.5 115 2+bp\n', '.break')).toEqual([
      [0.5, 0.5, '3'],
      [0.5, 0.5, '2+bp'],
    ])
  })

  test.each(['0.5 125 a\n1.0 125 b\n', '#\n0.5 a\n1.0 b'])('does without a header or colours: %j', (file) => {
    expect(spans(file, '.lab')).toEqual([
      [0, 0.5, 'a'],
      [0.5, 1, 'b'],
    ])
  })

  test.each([
    ['#\n0.2 1\n0.45 3\n0.7 2+b', ['1', '3', '2+b']],
    ['#\n0.2 4\n0.45 1 p\n0.7 3', ['4', '1 p', '3']],
    ['#\n0.2 3\n0.45 3', ['3', '3']],
    ['0.2 1\n0.45 3-', ['1', '3-']],
    ['#\n0.2 121\n0.45 121', ['', '']],
    ['#\n0.2 121\n0.45 121 3', ['', '3']],
  ])('tells break indices from colours in %j', (file, labels) => {
    expect(spans(file, '.breaks').map(([, , text]) => text)).toEqual(labels)
  })

  test('parts a label at the header’s separator, outside brackets', () => {
    const { tiers } = read('separator ;\nnfields 1\n#\n1 122 ah; *\n2 122 (W a;b)\n', '.phones')
    expect(tiers.map(({ items }) => items.map(({ text }) => text))).toEqual([
      ['ah', '(W a;b)'],
      ['*', ''],
    ])
  })

  test('gives each declared field a tier', () => {
    const { tiers } = read('separator ;\nnfields 2\n#\n1 122 it; ih t\n', '.words')
    expect(tiers.map(({ name, items }) => [name, items[0].text])).toEqual([
      ['words', 'it'],
      ['words 2', 'ih t'],
    ])
  })

  test.each([
    ['#\n0.5 1 a\n\n0.4 1 b', 'line 4: this label ends at 0.4 s, before'],
    ['#\n0.5 1 a\nb', 'line 3: expected a time'],
    ['signal a\nnfields 1\n0.5 1 a', 'must close with'],
  ])('refuses %j', (file, message) => {
    expect(() => read(file, '.lab')).toThrow(message)
  })
})

describe('HTK and HTS', () => {
  test('refuses more than a million lines', () => {
    expect(() => read('a\n'.repeat(1_000_001), '.lab')).toThrow('line 1000001: ')
  })

  test.each([
    '0 2500000 a\n 2500000 15000000 b',
    '0 0.25 a\n0.25 1.5 b\n',
    '0.0\t2500000.0\ta\n2.5e6\t1.5e7\tb',
    '0 0,25 a\n0,25 1,5 b',
  ])('tells the unit of %j', (file) =>
    expect(spans(file, '.lab')).toEqual([
      [0, 0.25, 'a'],
      [0.25, 1.5, 'b'],
    ]),
  )

  test('reads words, with or without scores', () => {
    expect(read(HTK, '.rec').tiers.map(({ name, items }) => [name, items.length])).toEqual([
      ['phone', 4],
      ['word', 2],
    ])
    expect(spans(HTK, '.lab', 1)).toEqual([
      [0.1, 0.3, '1'],
      [0.3, 0.3, 'pause'],
    ])
    expect(spans('0 1000000 h hi\n1000000 2000000 ay', '.lab', 1)).toEqual([[0, 0.2, 'hi']])
  })

  test('merges states, even of two equal phones in a row, and keeps the context', () => {
    const context = 'x^x-a+a=x/A:-1'
    const items = [
      { start: 0, end: 0.01, text: 'a', context },
      { start: 0.01, end: 0.02, text: 'a', context },
    ]
    expect(read(STATES, '.lab').tiers).toEqual([{ name: 'phone', type: 'interval', items }])
    expect(spans('0 50000 s2 -1 h -3 hi\n50000 100000 s3 -2\n100000 200000 s2 -1 ay -1', '.lab')).toEqual([
      [0, 0.01, 'h'],
      [0.01, 0.02, 'ay'],
    ])
  })

  test('undoes HTK escapes and leaves X-SAMPA alone', () => {
    const file = '0 0.1 \\343\\201\\202\n0.1 0.2 "\'em"\n0.2 0.3 "r\\'
    expect(spans(file, '.lab').map((span) => span[2])).toEqual(['あ', "'em", '"r\\'])
  })

  test.each([
    ['The quick brown fox.', 'only a transcript'],
    ['sil\na\nsil', 'no times'],
    ['x^x-a+b=x/A:1', 'no times'],
    ['0 2400 a\n2400 4260 b', 'line 2: the labels end at 4260, too early'],
    ['0 0.5 a\n0.5 1 b\n1 x c', 'line 3: expected a start, an end and a label'],
    ['0 0.5 a\n0.5 0.4 b', 'line 2: this label ends at 0.4'],
    [' \n', 'the file is empty'],
  ])('refuses %j', (file, message) => {
    expect(() => read(file, '.lab')).toThrow(message)
  })
})

test.each([
  ['SSFF -- (c) SHLRC\n', '.f0', 'SSFF'],
  ['File type = "ooTextFile"\nObject class = "PitchTier"', '.TextGrid', 'PitchTier'],
])('refuses %j by name', (file, extension, name) => {
  expect(isAnnotation(Buffer.from(file))).toBe(true)
  expect(() => read(file, extension)).toThrow(name)
})

test.each([
  '',
  'Notes\n#\non the corpus',
  '0.005 120.5\n0.010 121.5\n',
  '0.005 0 0\n0.010 0 0\n',
  'time_s,f0_hz\n0.005,100',
])('does not take %j for labels', (file) => expect(isAnnotation(Buffer.from(file))).toBe(false))

test.each(Object.entries({ LONG, SHORT, CHRONOLOGICAL, BINARY, XWAVES, HTK, STATES }))(
  'knows %s by its head, and a mutation of it gives ordered finite items or a FormatError',
  async (_, file) => {
    expect(isAnnotation(Buffer.from(file))).toBe(true)
    const property = fc.property(mutationsOf(Buffer.from(file)), (bytes) => {
      isAnnotation(bytes)
      let tiers
      try {
        tiers = read(bytes, '.lab').tiers
      } catch (error) {
        return error instanceof FormatError
      }
      return tiers.every(({ items }) =>
        items.every(
          ({ start, end }, i) =>
            Number.isFinite(end - start) && end >= start && start >= (items[i - 1]?.start ?? start),
        ),
      )
    })
    await fc.assert(property, { seed: 1, numRuns: 500 })
  },
)
