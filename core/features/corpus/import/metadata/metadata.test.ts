import { buffer } from 'node:stream/consumers'
import { expect, it } from 'vitest'
import { ZipFile } from 'yazl'
import { workbench } from '../../../../testing/workbench.ts'

const bench = workbench()

/** Speakers 01 and 02, who each say a.1 and b. */
async function study(options = {}) {
  const files = ['01/a.1', '01/b', '02/a.1', '02/b']
  files.forEach((file, index) => bench.scratch.vowel(`c/${file}.wav`, 100 + index, 0.05))
  return bench.import(['c'], options)
}

const importTable = (content: string | Buffer, options = {}) =>
  bench.import([], { metadata: [bench.scratch.write('table.csv', content)], ...options })
const reasons = (notes) => notes.map(({ reason }) => reason)

async function values(name: string) {
  const { recordings } = await bench.ask('corpus.overview')
  return recordings.map(({ attributes }) => attributes[name] ?? '').join()
}

/** Each sheet's rows, with numbers as numbers. */
function workbook(sheets: Record<string, (string | number)[][]>) {
  const zip = new ZipFile()
  const add = (path: string, xml: string) => zip.addBuffer(Buffer.from(xml), `xl/${path}`)
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
  const each = (write: (n: number, name: string) => string) =>
    Object.keys(sheets)
      .map((name, at) => write(at + 1, name))
      .join('')
  add(
    'workbook.xml',
    `<workbook xmlns:r="${type}"><sheets>${each((n, name) => `<sheet name="${name}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
  )
  add(
    '_rels/workbook.xml.rels',
    `<Relationships>${each((n) => `<Relationship Id="r${n}" Type="${type}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
  )
  Object.values(sheets).forEach((rows, at) => {
    const cell = (value: string | number, place: string) =>
      `<c r="${place}" t="${typeof value === 'number' ? 'n' : 'str'}"><v>${value}</v></c>`
    const xml = rows.map(
      (row, line) =>
        `<row r="${line + 1}">${row.map((value, column) => cell(value, `${'ABC'[column]}${line + 1}`)).join('')}</row>`,
    )
    add(`worksheets/sheet${at + 1}.xml`, `<worksheet><sheetData>${xml.join('')}</sheetData></worksheet>`)
  })
  zip.end()
  return buffer(zip.outputStream)
}

it('reads a table however it is saved, and whatever heads its key', async () => {
  await study({ names: '{speaker}/{item}' })
  const tables = [
    ['speaker,x\n01,f\n02,m', 'f,f,m,m'],
    ['\ufeffOur study;;\r\nSaved;today;\r\n\r\nParticipant No.;age;x\r\n1;2;1,5\r\n2;1;2\r\n;;\r\n', '1.5,1.5,2,2'],
    ['List of people\n\nKürzel\tage\tx\n9\t20\tm\n2\t1\t-\n1\t2\tNA', ',,-,-'],
    ['sep=;\nx;ID\nold;="01"\n"yo;ung";02', 'old,old,yo;ung,yo;ung'],
    ['file,x\nA.1.WAV,rise\nb.TextGrid,', 'rise,,rise,'],
    ['Datei,x\nC:\\data\\02\\b.wav,p\n01/b,q\n03/b,r', ',q,,p'],
    ['subject,recording,x\n1,a.1,p\n2,a.1,q\n2,b,r', 'p,,q,r'],
    ['speaker,x\n１,３４.0\n2.0,51.0', '34,34,51,51'],
    ['file,x\n01/a.1,broad\n01/b,Broad.\n02/a.1,broad\n02/b,BROAD', 'broad,broad,broad,BROAD'],
    ['Item,x\nb,fall\na.1,rise', 'rise,fall,rise,fall'],
    ['x,item,speaker\np,b,1\nq,b,2\nr,a.1,2', ',p,r,q'],
  ]
  for (const [table, expected] of tables) {
    await importTable(table)
    expect([table, await values('x')]).toEqual([table, expected])
    await bench.ask('edit.undo')
  }
  expect((await bench.ask('corpus.overview')).speakers.map(({ name }) => name)).toEqual(['01', '02'])
})

it('reads each sheet of a workbook', async () => {
  const sheets = {
    People: [
      ['Code', 'age'],
      [1, 0.1 + 0.2],
      [7, 30],
    ],
    Notes: [['Recorded in May']],
    Files: [
      ['File', 'focus'],
      ['b.wav', 'narrow'],
    ],
  }
  const { warnings, skipped } = await study({ metadata: [bench.scratch.write('c/m.xlsx', await workbook(sheets))] })
  expect([await values('age'), await values('focus')]).toEqual(['0.3,0.3,,', ',narrow,,narrow'])
  expect(reasons(warnings)).toEqual([
    'People, row 3: no recording is of speaker 7',
    'has no row for 02',
    'has no row for a.1',
  ])
  expect(reasons(skipped)).toEqual([expect.stringMatching(/^Notes: no column/)])
})

it('names what it cannot follow', async () => {
  await study()
  await expect(importTable('x,sex\nA,f')).rejects.toThrow(/table.csv: no column holds the names/)
  await expect(importTable('speaker,sex\nA,f')).rejects.toThrow('The first is about A, and the project has: 01, 02.')
  await expect(importTable('speaker,place\n01,Derry, NI')).rejects.toThrow(/line 2: this row has more cells/)
  const { warnings } = await importTable('speaker,sex,Sex,\n01,f,x,y\n01,m\n,f\n02,m')
  expect(reasons(warnings)).toEqual([
    'line 1: column 3 repeats the heading "Sex", and was not read',
    'line 1: column 4 has no heading, and was not read',
    'line 4: this row has nothing under "speaker"',
    'line 3: sex of 01 is "m" here and "f" in line 2; neither is taken',
  ])
  expect(await values('sex')).toBe(',,m,m')
})

it('keeps what a person typed or cleared, and what a table put right', async () => {
  await study({ names: '{item}' })
  await importTable('speaker,sex\n01,f\n02,m')
  await importTable('file,item\n01/b,c')
  await bench.ask('attributes.set', { speaker: ['01'], values: ['Sex=x'] })
  await bench.ask('attributes.set', { recordings: ['02/b'], values: ['sex='] })
  const again = 'speaker,file,sex\n01,b,f\n02,b,m\n02,a.1,other'
  const { typedAttributes, warnings } = await importTable(again, { names: '{item}' })
  expect([await values('sex'), await values('item'), typedAttributes]).toEqual(['x,x,other,', 'a.1,c,a.1,b', 2])
  expect(reasons(warnings)).toContain('line 2: sex of b stays "x", as it was typed in the project, and not "f"')
  await importTable(again, { replaceTyped: true })
  expect(await values('sex')).toBe('x,f,other,m')
})

it('takes no attributes from a list that merely lies in the folder', async () => {
  bench.scratch.write('c/participants.csv', 'participant,address\n01,1 High Street')
  expect(reasons((await study()).skipped)).toEqual([expect.stringMatching(/"address" were not read/)])
  expect(await values('address')).toBe(',,,')
  await bench.import(['c/participants.csv'])
  expect(await values('address')).toBe('1 High Street,1 High Street,,')
})

it('refuses a table of stretches, and a project, as metadata', async () => {
  await study()
  const stretches = 'recording,speaker,start,end,f0_min,f0_max\nb,01,0,1,90,120\nb,01,1,2,95,140\n'
  await expect(importTable(stretches)).rejects.toThrow('its rows are stretches of time')
  await expect(importTable('SQLite format 3\0\x10\0\x01')).rejects.toThrow('this is no text file')
})
