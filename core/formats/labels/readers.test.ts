import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { mutationsOf } from '../../audio/testing/byte-input.ts'
import { readMetadataTable } from '../metadata/metadata-table.ts'
import { FormatError } from '../../errors.ts'
import { isAnnotation, readAnnotation } from '../annotation.ts'
import { inEnglish } from '../../output/message.ts'
import * as samples from './testing/samples.ts'

const read = (content, extension = '') => readAnnotation(Buffer.from(content), { extension })
const outline = ({ tiers }) =>
  Object.fromEntries(
    tiers.map(({ name, type, items }) => [
      name,
      items.map(({ start, end, text }) => (type === 'point' ? [start, text] : [start, end, text])),
    ]),
  )

describe('ELAN', () => {
  it('times dependent tiers through their parents, in whatever order they stand', () => {
    const labels = read(samples.ELAN)
    expect(outline(labels)).toEqual({
      gloss: [[2.5, 3, 'PL']],
      morph: [
        [2, 2.5, 'cat'],
        [2.5, 3, 's'],
      ],
      word: [
        [1, 2, ''],
        [2, 3, 'cats'],
      ],
      text: [[1, 3, '<two> &\ncats']],
    })
    expect(inEnglish(labels)).toMatchObject({
      audioName: 'one.wav',
      warnings: [expect.stringMatching(/^line 5: 1 annotations of tier "gloss"/)],
    })
  })

  it('gives a tier its participant, or else its parent’s', () => {
    const { tiers } = read(samples.ELAN.replace('TIER_ID="word"', '$& PARTICIPANT=" AB "'))
    expect(tiers.map(({ speaker }) => speaker)).toEqual(['AB', 'AB', 'AB', undefined])
  })

  it('counts from the start of the sound, where that has an offset', () => {
    const media =
      '<MEDIA_DESCRIPTOR MEDIA_URL="a.mp4" TIME_ORIGIN="9"/><MEDIA_DESCRIPTOR MEDIA_URL="b.flac" TIME_ORIGIN="1500"/>'
    const labels = read(samples.ELAN.replace(/<MEDIA_DESCRIPTOR.*\/>(?=<\/HEADER>)/, media))
    expect([labels.audioName, outline(labels).gloss]).toEqual(['b.flac', [[4, 4.5, 'PL']]])
  })

  it('expands no entity, from outside or from within', () => {
    for (const entity of ['SYSTEM "secret.txt"', '"laugh"']) {
      const file = samples.ELAN.replace('\n', `<!DOCTYPE x [<!ENTITY e ${entity}>]>\n`).replace('>PL<', '>&e;<')
      expect(() => read(file)).toThrow('line 5: the XML is not well formed: undefined entity')
    }
  })

  it('refuses deep nesting, a cut file and a time that is no number', () => {
    expect(() => read(`<ANNOTATION_DOCUMENT>${'<a>'.repeat(1e5)}`)).toThrow('nested at most 64 deep')
    expect(() => read(samples.ELAN.slice(0, -40))).toThrow(/^line 9: the XML is not well formed/)
    expect(() => read(samples.ELAN.replace('"3000"', '"3 s"'))).toThrow('line 4: TIME_SLOT has "3 s" for TIME_VALUE')
  })

  it('follows a declared encoding where the bytes leave a doubt', () => {
    const file = Buffer.from(samples.ELAN.replace('UTF-8', 'ISO-8859-2').replace('>PL<', '>\xb9<'), 'latin1')
    expect(outline(read(file)).gloss[0][2]).toBe('š')
  })
})

it('reads CSJ’s XML into the tiers and spellings of its TextGrids', () => {
  const labels = read(samples.CSJ)
  expect(outline(labels)).toEqual({
    word: [[1, 1.5, "a'kjI"]],
    seg: [
      [1, 1.2, 'a'],
      [1.2, 1.3, '<cl>'],
      [1.3, 1.4, 'kj'],
      [1.4, 1.5, 'I'],
    ],
    break: [[1.5, '3<F']],
    tone: [
      [1, '%L'],
      [1.1, 'Ax'],
      [1.45, 'L%'],
      [1.5, '>'],
    ],
    TRN: [[1, 1.5, '秋']],
    mora: [
      [1, 1.2, 'ア'],
      [1.2, 1.5, 'キ'],
    ],
    orthography: [[1, 1.5, '秋']],
    pos: [[1, 1.5, '']],
    masked: [[1, 1.5, 'noise']],
    'other channel': [[0.1, 0.3, 'はい']],
  })
  expect(labels).toMatchObject({ channel: 2, speaker: '0' })
})

it('times EMU’s items by the segments below them, with a tier for each attribute', () => {
  const labels = read(samples.EMU)
  expect(outline(labels)).toEqual({
    Word: [[0, 0.2995, 'C']],
    Text: [[0, 0.2995, 'hi']],
    Syllable: [[0, 0.2995, 'S']],
    Phone: [
      [0, 0.0995, 'h'],
      [0.0995, 0.2995, 'ai'],
    ],
    Tone: [[0.35, 'H*']],
  })
  expect(inEnglish(labels.warnings)).toEqual(['1 items of level "Syllable" are linked to no time, and were left out'])
})

it('parts a master label file and a Praat Collection by recording', () => {
  const mlf = read(samples.MLF)
  expect(mlf.parts.map((part) => [part.name, outline(part)])).toEqual([
    [
      'one',
      {
        phone: [
          [0, 0.1, 'h'],
          [0.1, 0.1, 'sp'],
        ],
        word: [[0, 0.1, 'hi']],
      },
    ],
    ['two.x', { phone: [[0, 0.2, 'o']] }],
  ])
  expect(inEnglish(read(samples.MLF.slice(0, -2)).warnings)).toEqual([expect.stringContaining('may be cut short')])
  expect(() => read('#!MLF!#\n"*" -> "labels"')).toThrow('line 2: this entry only points')
  expect(outline(read(samples.COLLECTION))).toEqual({ 'one/tone': [[0.5, 'H*']], 'two/tone': [[0.5, 'H*']] })
})

it('reads TIMIT’s samples and Audacity’s seconds', () => {
  expect(read('0 2400 h#\n2400 4000 sh', '.PHN')).toMatchObject({
    assumedSampleRate: 16_000,
    tiers: [{ name: 'phone' }],
  })
  expect(outline(read('0 160000 She had a suit.\n', '.TXT'))).toEqual({ sentence: [[0, 10, 'She had a suit.']] })
  expect(outline(read('0,5\t1,5\ttwo words\n\\\t100\t200\n2\t3\n4\t4\tH*'))).toEqual({
    labels: [
      [0.5, 1.5, 'two words'],
      [2, 3, ''],
    ],
    points: [[4, 'H*']],
  })
})

describe('tables', () => {
  it('are read as spreadsheets save them', () => {
    const labels = read(`\ufeff${samples.TABLE.replaceAll('\n', '\r\n')}`)
    expect(outline(labels)).toEqual({
      'one/Label': [[0.1005, 0.25, 'a;"b"\nc']],
      'one/Checked': [[0.1005, 0.25, 'yes']],
      'two/Label': [[1.5, 2, '=1+1']],
    })
    expect(labels.warnings).toEqual([])
  })

  it.each([
    ['tmin\ttier\ttext\ttmax\n0\tword\t#\t1\n0.5\ttone\tH*\t0.5', { word: [[0, 1, '#']], tone: [[0.5, 'H*']] }],
    ['"","start","dur","word","pos","f0"\n"1",1,0.5,"cat","N",120', { word: [[1, 1.5, 'cat']], pos: [[1, 1.5, 'N']] }],
    ['sep=;\ntime;mark\n0,5;L%', { mark: [[0.5, 'L%']] }],
    [
      '0.5,1,cat\n1,2,7',
      {
        labels: [
          [0.5, 1, 'cat'],
          [1, 2, '7'],
        ],
      },
    ],
  ])('are read in other layouts (%#)', (file, wanted) => expect(outline(read(file))).toEqual(wanted))

  it('may have units, totals, grouped or full-width digits, and blanks after separators', () => {
    const labels = read('file; start; end; label\n;(ms);(ms);\na; ５００; 1.000,5; b c\nTotal;500;1000;')
    expect(outline(labels)).toEqual({ label: [[0.5, 1.0005, 'b c']] })
    expect(inEnglish(labels.warnings)).toEqual(['line 4: the row of totals was not read'])
  })

  it.each(['Total,0.5,1.5,', 'Total,,,', ' total ,0.5,1.5,2'])('makes no tier of the row %s', (totals) => {
    const labels = read(`tier,start,end,text\nword,0,0.5,a\nword,0.5,1,b\n${totals}`)
    expect(labels.tiers.map(({ name }) => name)).toEqual(['word'])
    expect(inEnglish(labels.warnings)).toEqual(['line 4: the row of totals was not read'])
  })

  it('makes no label of a row of totals', () => {
    expect(outline(read('text,start,end\nka,0.1,0.5\nsi,0.5,1.25\nTotal,0.6,1.75')).text).toHaveLength(2)
  })

  it('keeps a tier or a label that is called total', () => {
    expect(outline(read('tier,time,text\ntotal,1,2\ntotal,2,3')).total).toHaveLength(2)
    expect(outline(read('start,end,text\n0,1,in\n1,2,total')).text.at(-1)).toEqual([1, 2, 'total'])
  })

  it('drops the blanks round a tier’s name', () => {
    expect(outline(read('tier,start,end,text\n word ,0,1,a\nword,1,2,b'))).toEqual({
      word: [
        [0, 1, 'a'],
        [1, 2, 'b'],
      ],
    })
  })

  it.each(['utf-16le', 'utf-16be'])('are known in %s without a mark, and ask for the encoding', (encoding) => {
    const bytes = Buffer.from('start,end,text\n0,1,ʃ\n', 'utf16le')
    if (encoding === 'utf-16be') bytes.swap16()
    expect(isAnnotation(bytes, '.txt')).toBe(true)
    expect(() => readAnnotation(bytes, { extension: 'txt' })).toThrow(/without a byte-order mark.*--encoding/)
    expect(outline(readAnnotation(bytes, { extension: 'txt', encoding }))).toEqual({ text: [[0, 1, 'ʃ']] })
  })

  it('give each speaker their own tiers', () => {
    const { tiers } = read('speaker,tier,start,end,text\nA,word,0,2,so\nB,word,1,2,yes')
    expect(tiers.map(({ name, speaker }) => [name, speaker])).toEqual([
      ['A - word', 'A'],
      ['B - word', 'B'],
    ])
  })

  it('may list speakers', () => {
    const { sheets } = read('Speaker;File;Floor (Hz);Ceiling (Hz)\nf1;a.wav;120,5;NA')
    const known = { isRecording: () => false, isSpeaker: () => false, isPathField: () => false }
    expect(inEnglish(readMetadataTable(sheets[0], known).rows)).toMatchObject([
      { speaker: 'f1', recording: 'a.wav', range: { floorHz: 120.5, ceilingHz: NaN }, place: 'line 2' },
    ])
  })

  it.each([
    [samples.TABLE.replace('2000', 'late'), 'line 7: "late" under "End Time (ms)" is not a number'],
    ['start,end,text\n2,1,a', 'line 2: this row ends at 1 s'],
    ['start,end,text\n1,,a', 'line 2: this row has no end time'],
    ['start,end,text\n0,5,1,5,a', 'line 2: this row has more cells than the header'],
    ['start,end,text\n0,1,a\n1,2,"b\nand c', 'line 4: "and c" under "start" is not a number'],
    ['time,intensity\n0.5,61.2', 'no column of labels'],
  ])('are refused with the line and the cause (%#)', (file, message) => expect(() => read(file)).toThrow(message))
})

it.each(Object.entries(samples))('knows %s by its head, and reads or refuses any mutation of it', async (_, file) => {
  expect(isAnnotation(Buffer.from(file))).toBe(true)
  const isSound = ({ start, end }, index, items) =>
    Number.isFinite(end - start) && end >= start && start >= (items[index - 1]?.start ?? start)
  const property = fc.property(mutationsOf(Buffer.from(file)), (bytes) => {
    try {
      return read(bytes, '.txt').tiers.every(({ items }) => items.every(isSound))
    } catch (error) {
      return error instanceof FormatError
    }
  })
  await fc.assert(property, { seed: 1, numRuns: 400 })
})
