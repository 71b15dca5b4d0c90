import { describe, expect, it } from 'vitest'
import { inventoryFiles } from './files.ts'
import { filesOf, sampleDocument, sampleTrack, stepOf } from './testing/sample-document.ts'

/** For tables in which nothing is quoted. */
function rowsOf(csv: string): Record<string, string>[] {
  const [header, ...rows] = csv
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','))
  for (const row of rows) expect(row).toHaveLength(header.length)
  return rows.map((row) => Object.fromEntries(header.map((column, index) => [column, row[index]])))
}

describe('the files of an inventory', () => {
  it('start with the two that scripts read, and have a dendrogram only where there is a tree', () => {
    const names = Object.keys(filesOf(sampleDocument()))
    expect(names.slice(0, 2)).toEqual(['inventory.json', 'contours.jsonl'])
    expect(Object.keys(filesOf({ ...sampleDocument(), dendrogram: undefined }))).toEqual(
      names.filter((name) => name !== 'dendrogram.svg'),
    )
    expect(names).toContain('dendrogram.svg')
  })

  it('give back the models and the contours exactly', () => {
    const document = sampleDocument()
    document.units[0].cents = Float32Array.of(Math.PI, -1234.5678, 1e-7)
    const files = filesOf(document)
    const { meansCents, variances, transitions } = document.classes[1]
    expect(JSON.parse(files['inventory.json'])).toMatchObject({
      referenceHz: 110,
      history: document.history,
      classes: [
        { id: 1 },
        { id: 2, name: 'rise', count: 3, meansCents, variances, transitions, chao: '152', meanSeconds: 0.2 },
      ],
    })
    const line = JSON.parse(files['contours.jsonl'].split('\n')[0])
    expect(line).toMatchObject({
      recording: 'ma',
      speaker: 'ma',
      start: 0.1,
      end: 0.125,
      set: 'train',
      class: 1,
      offsetCents: 1200,
    })
    expect(Float32Array.from(line.cents)).toEqual(document.units[0].cents)
  })

  it('measure each unit in true hertz', () => {
    const row = rowsOf(filesOf(sampleDocument())['units.csv'])[1]
    expect(Object.keys(row).slice(0, 8).join()).toBe('recording,speaker,start_s,end_s,label,set,class,rms_cents')
    expect(row).toMatchObject({
      ...{
        class: '2',
        class_name: 'rise',
        previous_label: 'before',
        next_label: 'after',
        doubtful: '1',
        rms_cents: '12.346',
      },
      ...{ duration_s: '0.025', f0_min_hz: '110', f0_max_hz: '220', excursion_cents: '1200', peak_position: '0.25' },
      ...{ f0_hz_01: '110', f0_hz_20: '155.563' },
    })
    // A2, A3, G3, F3 and E flat 3.
    expect(Number(row.f0_mean_hz)).toBeCloseTo((110 + 220 + 195.998 + 174.614 + 155.563) / 5, 2)
  })

  it('write no F0 for unvoiced frames, and measure none of them', () => {
    const rowOf = (...hz: number[]) =>
      rowsOf(filesOf({ ...sampleDocument(), trackOf: () => sampleTrack(...hz) })['units.csv'])[0]
    expect(rowOf(NaN, NaN, 200, 210, 220)).toMatchObject({
      ...{ voiced_share: '0.6', f0_mean_hz: '210', f0_min_hz: '200', peak_position: '1' },
      ...{ f0_hz_01: '', f0_hz_08: '', f0_hz_09: '200', f0_hz_20: '220' },
    })
    expect(rowOf(NaN, NaN, NaN)).toMatchObject({
      voiced_share: '0',
      f0_mean_hz: '',
      excursion_cents: '',
      peak_position: '',
    })
  })

  it('give the members’ spread about each state or line, and the knots', () => {
    const document = sampleDocument(['a'], 1)
    document.settings.method = 'sloped'
    document.units[0].cents = Float32Array.of(-1190, -1210, 20, -20, 930, 870)
    Object.assign(document.classes[0], { meansCents: [-1200, 0, 900] })
    expect(rowsOf(filesOf(document)['classes.csv'])[0]).toMatchObject({
      sd1_cents: '10',
      sd2_cents: '20',
      sd3_cents: '30',
    })
    document.classes[0].knotsCents = [0, 0, 400, 400]
    document.units[0].cents = Float32Array.of(105, 295)
    const files = filesOf(document)
    expect(rowsOf(files['classes.csv'])[0]).toMatchObject({ sd1_cents: '', sd2_cents: '5', knot3_cents: '400' })
    expect(files['report.html']).toContain('cannot hold slopes')
  })

  it('leave empty what has not been measured', () => {
    const files = filesOf({ ...sampleDocument(['a', 'b'], 1), stability: [{ classes: 2, index: 0.9 }] })
    expect(rowsOf(files['classes.csv'])).toMatchObject([
      { count: '1', mean1_cents: '-1200', sd1_cents: '30', duration_mean_s: '0.2', duration_sd_s: '' },
      { count: '0', chao: '', duration_mean_s: '' },
    ])
    expect(rowsOf(files['history.csv'])).toMatchObject([
      { classes: '1', rms_hz: '20', rms_cents: '200', rms_cents_ci95: '5', silhouette: '', stability: '' },
      { silhouette: '0.4', stability: '0.9' },
    ])
  })

  it('come in pieces, with one header and every unit once', () => {
    const files = inventoryFiles(sampleDocument(['a'], 2500), [])
    const [table, lines] = [[...files['units.csv']], [...files['contours.jsonl']]]
    for (const piece of [...table, ...lines]) expect(piece.split('\n').length).toBeLessThanOrEqual(1001)
    expect(rowsOf(table.join('')).map((row) => Math.floor(Number(row.start_s)))).toEqual([...Array(2500).keys()])
    expect(lines.join('').trimEnd().split('\n')).toHaveLength(2500)
  })

  it.each([0, 1])('hold no undefined number with %i units', (units) => {
    for (const text of Object.values(filesOf(sampleDocument(['a', 'b'], units))))
      expect(text).not.toMatch(/NaN|undefined|Infinity|∞/)
  })

  it('keep a formula from running in a spreadsheet', () => {
    const files = filesOf(sampleDocument(['=1+1'], 1, '@x'))
    expect(rowsOf(files['units.csv'])[0]).toMatchObject({ label: "'@x", word: "'@x", class_name: "'=1+1" })
    expect(rowsOf(files['classes.csv'])[0].name).toBe("'=1+1")
  })

  it('mark the error of edited classes beside the curve', () => {
    expect(filesOf(sampleDocument())['error.svg']).not.toContain('now stand')
    expect(filesOf({ ...sampleDocument(), error: stepOf(2, 170) })['error.svg']).toContain('now stand')
  })
})

describe('the report', () => {
  it('holds its sounds whole, and refers to nothing outside itself', () => {
    const wav = Uint8Array.from({ length: 200_001 }, (_, index) => index * 7)
    const report = filesOf(sampleDocument(), [{ classId: 2, label: 'ma', recording: 'r', wav }])['report.html']
    const sources = [...report.matchAll(/(?:src|href)="([^"]*)"/g)].map((match) => match[1])
    expect(sources).toEqual([`data:audio/wav;base64,${Buffer.from(wav).toString('base64')}`])
    expect(report.match(/<svg/g)).toHaveLength(3)
  })

  it('shows markup in names and labels as text', () => {
    const text = '<i title="x">&lt;'
    const document = { ...sampleDocument([text], 2, text), edits: [text], origin: text }
    const report = filesOf(document, [{ classId: 1, label: text, recording: text, wav: new Uint8Array(4) }])[
      'report.html'
    ]
    expect(report).not.toMatch(/<i |title="/)
    expect(report).toContain('<h1>&lt;i title=&quot;x&quot;&gt;&amp;lt;</h1>')
  })
})
