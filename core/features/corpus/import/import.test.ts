import { cpSync, existsSync, readFileSync, renameSync, symlinkSync } from 'node:fs'
import { basename } from 'node:path'
import { describe, expect, it } from 'vitest'
import { textGrid } from '../../../testing/scratch.ts'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const reasons = (notes) => Object.fromEntries(notes.map(({ path, reason }) => [basename(path), reason]))
const labelsOf = (tier) => tier.items.map(({ text }) => text)

describe('import', () => {
  it('pairs every kind of label file, and finds speakers, roles and phone sets', async () => {
    bench.scratch.speech('c/ru', 'ru_0003')
    bench.scratch.vowel('c/en/wav/a.wav')
    bench.scratch.write('c/en/grids/a.TextGrid', textGrid({ words: ['hello'], phones: ['HH', 'AH0', 'L', 'OW1'] }))
    bench.scratch.vowel('c/en/wav/b.wav', 170)
    bench.scratch.write('c/en/lab/b.lab', '0 3000000 B\n3000000 6000000 IY1\n')
    const report = await bench.import(['c'])
    expect(report).toMatchObject({ imported: 3, skipped: [], unlabelled: [] })
    expect(report.speakers).toEqual([
      { name: 'en', corpus: 'c', recordings: 2, phoneSet: 'arpabet', phoneSets: ['arpabet'] },
      { name: 'ru', corpus: 'c', recordings: 1, phoneSet: 'russian', phoneSets: ['russian'] },
    ])
    expect((await bench.recording('a')).tiers.map(({ role }) => role)).toEqual(['word', 'phone'])
  })

  it('lists every file that it does not use, with the reason', async () => {
    bench.scratch.vowel('c/good.wav')
    bench.scratch.write('c/good.TextGrid', textGrid({ phones: ['a', 'b'] }).slice(0, -12))
    bench.scratch.write('c/broken.wav', 'RIFF....WAVEnonsense')
    bench.scratch.write('c/orphan.TextGrid', textGrid({ phones: ['a'] }))
    bench.scratch.write('c/notes.md', 'remember the milk')
    bench.scratch.write('c/._good.wav', 'resource fork')
    symlinkSync(bench.scratch.path('nowhere'), bench.scratch.path('c/dangling.wav'))
    symlinkSync(bench.scratch.path('c'), bench.scratch.path('c/loop'))
    const report = await bench.import(['c'])
    expect(report.imported).toBe(1)
    expect(reasons(report.skipped)).toEqual({
      '._good.wav': 'hidden',
      'broken.wav': expect.any(String),
      'dangling.wav': 'no such file or folder',
      'good.TextGrid': expect.stringMatching(/^line \d+/),
      'notes.md': expect.stringContaining('neither audio nor labels'),
      'orphan.TextGrid': 'no readable audio is named orphan',
    })
    expect(Object.keys(reasons(report.unlabelled))).toEqual(['good.wav'])
  })

  it('adds only what is new the second time, even from a copy of the folder', async () => {
    bench.scratch.speech('c', 'ru_0003')
    await bench.import(['c'])
    bench.scratch.speech('c', 'ru_0006')
    expect(await bench.import(['c'])).toMatchObject({ imported: 1, known: 1, labelsAdded: 0 })
    cpSync(bench.scratch.path('c'), bench.scratch.path('copy'), { recursive: true })
    expect(await bench.import(['copy'])).toMatchObject({ imported: 0, known: 2, labelsAdded: 0 })
    expect((await bench.ask('corpus.overview')).recordings.map(({ tiers }) => tiers)).toEqual([['phone'], ['phone']])
  })

  it('adds labels to audio imported before, and syllables then come from them', async () => {
    bench.scratch.vowel('wav/a.wav')
    await bench.import(['wav'])
    await bench.ask('corpus.analyse')
    bench.scratch.write('lab/a.TextGrid', textGrid({ phones: ['B', 'AA1', 'B', 'IY0'] }))
    expect(await bench.import(['lab'])).toMatchObject({ imported: 0, labelsAdded: 1 })
    expect(await bench.ask('corpus.analyse')).toMatchObject({ analysed: 0, syllables: 2 })
  })

  it('keeps what it has when files change on disk, and says so', async () => {
    bench.scratch.vowel('c/a.wav')
    bench.scratch.vowel('c/b.wav', 120)
    bench.scratch.write('c/a.TextGrid', textGrid({ words: ['one'] }))
    await bench.import(['c'])
    bench.scratch.write('c/a.TextGrid', textGrid({ words: ['two'] }))
    bench.scratch.vowel('c/b.wav', 200)
    const changed = expect.stringContaining('has changed')
    expect(reasons((await bench.import(['c'])).skipped)).toMatchObject({ 'a.TextGrid': changed, 'b.wav': changed })
    expect((await bench.recording('a')).tiers.map(labelsOf)).toEqual([['one']])
  })

  it('finds audio again after its folder has moved', async () => {
    bench.scratch.vowel('old/a.wav')
    await bench.import(['old'])
    renameSync(bench.scratch.path('old'), bench.scratch.path('new'))
    expect((await bench.recording('a')).audioFound).toBe(false)
    expect(await bench.import(['new'])).toMatchObject({ imported: 0, known: 1 })
    expect(await bench.recording('a')).toMatchObject({ audioFound: true, audioPath: bench.scratch.path('new/a.wav') })
  })

  it('keeps speakers of one name in two corpora apart', async () => {
    bench.scratch.vowel('north/s1/a.wav', 120)
    bench.scratch.vowel('south/s1/a.wav', 220)
    await bench.import(['north'])
    await bench.import(['south'])
    expect((await bench.ask('project.info')).speakers.map(({ name }) => name)).toEqual(['s1', 'south s1'])
  })

  it('follows chosen roles and a user’s own phone set', async () => {
    bench.scratch.vowel('c/a.wav')
    bench.scratch.write('c/a.TextGrid', textGrid({ phones: ['a'], mine: ['K1', 'V1', 'K1', 'V1', 'K1', 'V1'] }))
    const phones = bench.scratch.write(
      'own.json',
      JSON.stringify({ name: 'own', title: 'Own', vowels: ['V1'], obstruents: ['K1'] }),
    )
    await bench.import(['c'], { tier: ['phone=mine'], phones })
    await bench.ask('corpus.analyse')
    const { tiers } = await bench.recording('a')
    expect(tiers.map(({ role }) => role)).toEqual([null, 'phone', 'syllable'])
    expect(labelsOf(tiers[2])).toEqual(['K1 V1', 'K1 V1', 'K1 V1'])
  })

  it.each([
    [['absent'], {}, /absent: no such file or folder/],
    [['c'], { tier: ['phone=Fones'] }, /no.* tier "Fones".*words/i],
    [['c'], { tier: ['word=tone'] }, /tier of intervals/],
    [['c'], { phones: 'klingon' }, /no phone set "klingon".*ipa/],
  ])('creates no project when the call is at fault: %j %j', async (folders, options, message) => {
    bench.scratch.vowel('c/a.wav')
    bench.scratch.write('c/a.TextGrid', textGrid({ words: ['one'] }))
    bench.scratch.write('c/a.tone', 'signal a\n#\n0.1 121 H*\n')
    await expect(bench.import(folders, options)).rejects.toThrow(message)
    expect(existsSync(bench.project)).toBe(false)
  })

  it('writes nothing when previewed or cancelled', async () => {
    bench.scratch.vowel('first/a.wav')
    await bench.import(['first'])
    const before = readFileSync(bench.project)
    const paths = [bench.scratch.speech('c', 'ru_0003')]
    expect((await bench.ask('corpus.preview', { paths })).pairs).toMatchObject([{ name: 'ru_0003' }])
    bench.cancelAt('Storing')
    await expect(bench.import(['c'])).rejects.toThrow('Cancelled. Nothing was imported.')
    expect(readFileSync(bench.project).equals(before)).toBe(true)
  })
})
