import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { textGrid } from '../../testing/scratch.ts'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()
const table = (input = {}) => bench.ask('skeleton.table', input)
const read = (name: string) => readFileSync(bench.scratch.path('out', name), 'utf8')
const sizes = ({ groups }) => groups.map(({ label, peaks }) => [label, peaks])

it('says what is missing, and then tabulates real speech as its exported peaks bear out', async () => {
  bench.scratch.speech('a', 'ru_0018')
  bench.scratch.vowel('a/silence.wav', 0)
  await bench.import(['a'])
  const out = bench.scratch.path('out')
  expect(await table()).toMatchObject({ overall: null, missing: { unanalysed: 2, unfitted: 0 } })
  await bench.ask('corpus.analyse')
  expect(await table({ plots: true })).toMatchObject({ plots: null, missing: { unanalysed: 0, unfitted: 2 } })
  await expect(table({ out })).rejects.toThrow('Fit skeletons first')

  const fit = await bench.ask('skeleton.fit')
  const result = await table({ by: 'phone', part: '[aeiouy]', out })
  expect(result).toMatchObject({
    peaks: fit.peaks,
    errors: { recovered: fit.errors.recovered, fitted: fit.errors.fitted },
  })
  expect(result.recordings.map(({ recording }) => recording)).toEqual(['ru_0018', 'silence'])
  expect(result.files.map((file) => file.slice(-3)).join(' ')).toBe('csv csv csv svg png svg png svg png')

  await bench.ask('project.export', { what: 'skeleton', out })
  const { peaks } = JSON.parse(read('skeleton.json')).recordings.find(({ name }) => name === 'ru_0018')
  const phones = (await bench.recording('ru_0018')).tiers.find(({ role }) => role === 'phone').items
  const inA = peaks.filter(({ time }) => /^[^eiouy]*a/.test(phones.findLast(({ start }) => start <= time).text))
  const meanOf = (value) => expect.closeTo(inA.reduce((sum, peak) => sum + value(peak), 0) / inA.length, 3)
  const cells = /^group,a,fall_time_s,(.*)/m.exec(read('skeleton-table.csv'))[1].split(',').map(Number)
  expect([cells[0], cells[2], cells[4]]).toEqual([
    inA.length,
    meanOf(({ fitted }) => fitted.fall.seconds),
    meanOf(({ time, fall }) => Math.max(0.05, fall.time - time)),
  ])
  expect(read('skeleton-parameters.csv').trim().split('\n')).toHaveLength(1 + peaks.length)

  await expect(table({ by: 'lexical-tone' })).rejects.toThrow('mark no lexical tones')
  await expect(table({ by: 'nothing' })).rejects.toThrow(/no tier "nothing". Choose from: speaker, .*syllable/)
  await expect(table({ part: 'a' })).rejects.toThrow('what to group by')
  await expect(table({ speaker: ['nobody'] })).rejects.toThrow('no speaker "nobody"')
  await bench.ask('speaker.register', { speaker: result.recordings[0].speaker, bottom: 50, top: 300 })
  expect((await table({ keepStale: true })).missing.stale).toBe(2)
})

it('groups peaks placed by hand by their syllables’ tones, and keeps labels as text', async () => {
  bench.scratch.vowel('a/one.wav')
  bench.scratch.write('a/one.TextGrid', textGrid({ phones: ['zh', 'uang1', 'x', 'iao4'], notes: ['=<b>', '=<b>'] }))
  await bench.import(['a'])
  await bench.ask('corpus.analyse')
  const after = [0.1, 0.25, 0.5].map((time) => ({
    ...{ time, hz: 160, checked: true as const },
    ...{ rise: { time: time - 0.06, hz: 140 }, fall: { time: time + 0.06, hz: 140 } },
  }))
  const changes = [{ kind: 'peaks' as const, from: 0, to: 0.6, before: [], after }]
  await bench.ask('edit.labels', { recording: 'one', description: 'Add peaks', changes })

  const byTone = await table({ by: 'lexical-tone', examples: 1 })
  expect(byTone.examples[1]).toMatchObject({
    label: '4',
    peaks: [{ start: expect.closeTo(0.44), end: expect.closeTo(0.56) }],
  })
  expect(byTone).toMatchObject({ groupings: { lexicalTone: true }, overall: { movedByHand: 3 } })
  expect(Object.fromEntries(sizes(byTone))).toEqual({ 1: 2, 4: 1 })

  // The last peak is the only one in tone 4, and the contour that leads up to it is drawn.
  const { mountains } = (await table({ by: 'lexical-tone', figures: true })).figures
  const [measured, recovered] = mountains.panels[1].series.filter(({ kind }) => kind === 'line').map(({ y }) => y)
  expect([mountains.panels[1].title, measured[10]]).toEqual(['4', expect.closeTo(150, 0)])
  expect(Math.max(...recovered)).toBeCloseTo(160, 0)

  // A slope covers 95 % of its amplitude between the peak at 160 Hz and the valley at 140 Hz.
  const inSemitones = await table({ scale: 'semitones', plots: true })
  const depth = 12 * Math.log2(160 / 140)
  expect(inSemitones.overall.parameters.fallAmplitude.predicted.mean / depth).toBeCloseTo(1 / 0.95, 1)
  expect(inSemitones.plots.mountains).toMatch(/>140<.*>160<.*F0 \(Hz/)

  const { plots } = await table({ by: 'notes', plots: true, out: bench.scratch.path('out') })
  expect(read('skeleton-table.csv')).toContain("group,'=<b>,rise_time_s,3,3,,,0.06,0,,\n")
  expect([plots.mountains, plots.distributions]).toEqual(Array(2).fill(expect.stringContaining('=&lt;b&gt;')))
  expect(Object.values(plots).join()).not.toMatch(/NaN|Infinity|<b>/)
})
