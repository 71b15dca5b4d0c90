import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import Sqlite from 'better-sqlite3'
import { describe, expect, it } from 'vitest'
import { ZipFile } from 'yazl'
import { textGrid } from '../../testing/scratch.ts'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()
const at = (...parts) => bench.scratch.path(...parts)
const names = (notes) => notes.map(({ name }) => name)

async function prepare() {
  bench.scratch.vowel('private/anna/a.wav', 150)
  bench.scratch.vowel('private/anna/b.wav', 160, 0.5)
  bench.scratch.write('private/anna/a.TextGrid', textGrid({ syllables: ['ba', 'na'] }))
  await bench.import(['private/anna'])
}

describe('relinking', () => {
  it.each(['size', 'length'])('goes by content, and reads only files of the right %s', async (clue) => {
    await prepare()
    // As in a project from a version that noted no sizes.
    if (clue === 'length') new Sqlite(bench.project).exec('DELETE FROM settings').close()
    renameSync(at('private'), at('moved'))
    renameSync(at('moved/anna/a.wav'), at('moved/renamed.wav'))
    bench.scratch.vowel('moved/anna/a.wav', 200)
    bench.scratch.vowel('moved/another.wav', 150, 0.3)
    expect(names((await bench.ask('audio.survey')).missing)).toEqual(['a', 'b'])
    expect(await bench.ask('audio.relink', { paths: [at('moved/anna')] })).toMatchObject({
      relinked: [{ name: 'b' }],
      notFound: [{ name: 'a' }],
    })
    expect(await bench.ask('audio.relink', { paths: [at('moved')] })).toMatchObject({
      relinked: [{ name: 'a', path: at('moved/renamed.wav') }],
      filesRead: 2,
    })
    expect((await bench.ask('project.verify')).findings).toEqual([])
  })
})

describe('changed audio', () => {
  it('is noticed, and forgotten when the original is back', async () => {
    await prepare()
    await bench.ask('corpus.analyse')
    bench.scratch.vowel('private/anna/a.wav', 200)
    expect(names((await bench.ask('audio.survey')).changed)).toEqual(['a'])
    expect((await bench.recording('a')).audioChanged).toBe(true)
    await expect(bench.ask('recording.samples', { recording: 'a', start: 0, end: 0.1 })).rejects.toThrow('has changed')
    expect((await bench.ask('project.verify')).findings).toMatchObject([{ kind: 'changed-audio' }])
    bench.scratch.vowel('private/anna/a.wav', 150)
    expect(await bench.ask('audio.survey')).toEqual({ missing: [], changed: [] })
  })

  it.each([
    [0.6, 'stale', 0],
    [0.4, 'none', 1],
  ])('of %s s can be accepted, which keeps the labels', async (seconds, analysis, warnings) => {
    await prepare()
    await bench.ask('corpus.analyse')
    await bench.ask('edit.correct', { recording: 'a', operation: 'octave-up', start: 0.45, end: 0.5 })
    const { tiers } = await bench.recording('a')
    bench.scratch.vowel('private/anna/a.wav', 170, seconds)
    expect((await bench.ask('audio.accept', { recordings: ['a'] })).warnings).toHaveLength(warnings)
    expect((await bench.ask('corpus.overview')).recordings.map((row) => row.analysis)).toEqual([analysis, 'current'])
    expect(await bench.recording('a')).toMatchObject({ tiers, seconds, audioChanged: false })
    await bench.ask('corpus.analyse')
    const { f0Hz } = await bench.ask('recording.contour', { recording: 'a', start: 0.2, end: 0.3, columns: 10 })
    expect(f0Hz[0]).toBeCloseTo(170, -1)
    expect((await bench.ask('project.verify')).findings).toEqual([])
  })
})

describe('a pack', () => {
  it('opens elsewhere with namesakes apart, names what it lacks, and tells nothing of the author’s folders', async () => {
    await prepare()
    bench.scratch.vowel('private/boris/A.wav', 110)
    await bench.import(['private/boris'])
    const tracks = bench.scratch.write('private/f0/b.csv', 'time_s,f0_hz\n0.1,160\n0.11,160\n0.12,160\n')
    await bench.ask('corpus.importF0', { paths: [tracks] })
    expect(readFileSync(bench.project, 'latin1')).toContain('private/f0/b.csv')
    await bench.ask('attributes.set', { speaker: ['anna'], values: ['sex=f'] })
    await bench.ask('attributes.set', { speaker: ['boris'], values: ['address=private road'] })
    await bench.ask('attributes.remove', { name: 'address' })
    rmSync(at('private/anna/b.wav'))
    const { file, ...report } = await bench.ask('project.pack', { out: at('out') })
    expect(report).toMatchObject({ audioFiles: 2, missing: [{ path: at('private/anna/b.wav') }], warnings: [] })
    await expect(bench.ask('project.pack', { out: file })).rejects.toThrow('exists already')
    rmSync(at('private'), { recursive: true })

    const { project } = await bench.ask('project.unpack', { file })
    expect(readdirSync(at('out'))).toEqual(['study', 'study.zip'])
    expect(readFileSync(project, 'latin1').match(/private[ -~]*|tonewright-[ -~]*/g)).toBeNull()
    const { findings } = await bench.ask('project.verify', { project })
    expect(findings).toMatchObject([{ kind: 'missing-audio', path: at('out/study/audio/b.wav') }])
    expect((await bench.ask('recording.get', { project, recording: 'a' })).tiers[0].items).toHaveLength(2)
    expect((await bench.ask('attributes.list', { project })).speakers[0].attributes).toEqual({ sex: 'f' })
    await bench.ask('project.close', { project })
  })

  it('opens beside an earlier pack of the same project, which stays as it is', async () => {
    await prepare()
    const first = await bench.ask('project.unpack', {
      file: (await bench.ask('project.pack', { out: at('out') })).file,
    })
    const before = readFileSync(first.project)
    await bench.ask('edit.review', { recording: 'a', note: 'second round' })
    const { file } = await bench.ask('project.pack', { out: at('out') })
    const { project } = await bench.ask('project.unpack', { file })
    expect(project).toBe(at('out/study-2/study.tonewright'))
    expect((await bench.ask('corpus.overview', { project })).recordings[0].note).toBe('second round')
    await bench.ask('project.close', { project })
    expect(readFileSync(first.project).equals(before)).toBe(true)

    const atOnce = await Promise.all([1, 2].map(() => bench.ask('project.unpack', { file })))
    expect(atOnce.map((it) => it.project).sort()).toEqual([3, 4].map((n) => at(`out/study-${n}/study.tonewright`)))
  })

  it('that is opened again resumes the copy with the work, and a later pack does not', async () => {
    await prepare()
    const open = (file: string) => bench.ask('project.unpack', { file, resume: true })
    const { file } = await bench.ask('project.pack', { out: at('out') })
    const { project } = await open(file)
    expect(await open(file)).toEqual({ project, files: 0 })
    await bench.ask('edit.review', { recording: 'a', note: 'second round' })
    expect((await open((await bench.ask('project.pack', { out: at('out') })).file)).project).not.toBe(project)
  })

  it('is refused if its project is an empty file', async () => {
    const zip = new ZipFile()
    zip.addBuffer(Buffer.alloc(0), 's/s.tonewright')
    zip.end()
    writeFileSync(at('bad.zip'), await buffer(zip.outputStream))
    await expect(bench.ask('project.unpack', { file: at('bad.zip') })).rejects.toThrow('in this pack is damaged')
  })

  it('leaves nothing when it is cancelled', async () => {
    await prepare()
    bench.cancelAt('Packing')
    await expect(bench.ask('project.pack', { out: at('out') })).rejects.toThrow('No zip was written')
    expect(readdirSync(at('out'))).toEqual([])
  })

  const swap = (from, to) => (zip) => Buffer.from(zip.toString('latin1').replaceAll(from, to), 'latin1')
  const claim = (bytes) => (zip) => (zip.writeUInt32LE(bytes, zip.lastIndexOf('PK\x01\x02') + 24), zip)
  it.each([
    ['a name that climbs', {}, swap('s/aa/bb/x', 's/../../x'), 'outside the folder'],
    ['an absolute name', {}, swap('s/aa/bb/x', '/saa/bb/x'), 'outside the folder'],
    ['a link', { mode: 0o120777 }, (zip) => zip, 'is a link'],
    ['a changed byte', { compress: false }, swap('content', 'contend'), 'is damaged'],
    ['a huge size', {}, claim(4e9), 'over 100 times its size'],
    ['a size that is too small', {}, claim(2), 'not a whole zip'],
    ['no end', {}, (zip) => zip.subarray(0, -30), 'not a whole zip'],
    ['no project', {}, swap('s.tonewright', 's.tonewrongs'), 'holds one Tonewright project'],
    ['a false project', {}, (zip) => zip, 's.tonewright: this is not a Tonewright project'],
  ])('is refused with %s', async (_, options, spoil, message) => {
    const zip = new ZipFile()
    zip.addBuffer(Buffer.from('some words that are no project'), 's/s.tonewright')
    zip.addBuffer(Buffer.from('content'), 's/aa/bb/x', options)
    zip.end()
    writeFileSync(at('bad.zip'), spoil(await buffer(zip.outputStream)))
    await expect(bench.ask('project.unpack', { file: at('bad.zip'), out: at('in/out') })).rejects.toThrow(message)
    expect(existsSync(at('in/out')) ? readdirSync(at('in'), { recursive: true }) : ['out']).toEqual(['out'])
  })
})
