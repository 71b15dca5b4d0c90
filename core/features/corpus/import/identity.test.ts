/** Labels go to the recording that they are of, whatever has been renamed, and to no other. */
import { readFileSync, renameSync, rmSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { encodeWav } from '../../../audio/encode-wav.ts'
import { createBackend } from '../../../backend.ts'
import { studyOf } from '../../../testing/study.ts'
import { textGrid } from '../../../testing/scratch.ts'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const { speaker, words, allWords, exportTo, editFile, refresh } = studyOf(bench)
const path = (name) => bench.scratch.path(name)
const speakers = async () => (await bench.ask('corpus.overview')).recordings.map((it) => `${it.speaker}/${it.name}`)
const rename = (speaker, name) => bench.ask('speaker.rename', { speaker, name })

describe('labels of a speaker whose audio is broken or absent', () => {
  const OF_A = { 'a/s1': ['a s1'], 'a/s2': ['a s2'], 'a/s3': ['a s3'] }

  it.each([
    ['beside the audio', '', '', {}],
    ['beside the audio, in a refresh', '', '', { refresh: true }],
    ['in a folder of their own', 'wav/', 'lab/', { refresh: true }],
  ])('are left out with the reason: %s', async (_, audio, labels, options) => {
    for (const name of ['a', 'b']) speaker(name, ['s1', 's2', 's3'], audio, labels)
    bench.scratch.write(`b/${audio}s2.wav`, 'RIFF, and then nothing')
    rmSync(path(`b/${audio}s3.wav`))
    await bench.import(['a'])
    const { skipped } = await bench.import(['b'], options)
    expect(skipped.filter((it) => it.path.endsWith('.TextGrid')).map(({ reason }) => reason)).toEqual([
      expect.stringMatching(/no readable s2; .*a.*s2\.wav is another speaker’s/),
      expect.stringMatching(/no readable s3; .* is another speaker’s/),
    ])
    expect(await allWords()).toEqual({ ...OF_A, 'b/s1': ['b s1'] })
    await bench.import([`b/${labels}s3.TextGrid`], options)
    expect(await allWords()).toEqual({ ...OF_A, 'b/s1': ['b s1'] })
  })

  it('are left out when the speaker has been removed, or none of their audio can be read', async () => {
    for (const name of ['a', 'b', 'c']) speaker(name, ['s1', 's2', 's3'])
    for (const stem of ['s1', 's2', 's3']) bench.scratch.write(`c/${stem}.wav`, 'broken')
    await bench.import(['a', 'b'])
    await exportTo('out')
    await bench.ask('corpus.remove', { speaker: ['b'] })
    for (const source of ['b/s1.TextGrid', 'c', 'out/b']) {
      expect(await refresh(source)).toMatchObject({ updates: [] })
      expect(await allWords()).toEqual(OF_A)
    }
  })

  it('are left out by their length where nothing else tells, unless the speaker is named', async () => {
    speaker('a', ['s1'])
    await bench.import(['a'])
    bench.scratch.write('mail/s1.TextGrid', textGrid({ words: ['longer'] }, 0.7))
    expect((await refresh('mail')).skipped).toMatchObject([{ reason: expect.stringContaining('lasts 0.70 s') }])
    await refresh('mail', { speaker: 'a' })
    expect(await allWords()).toEqual({ 'a/s1': ['longer'] })
  })

  it('are left out of an import of F0 too', async () => {
    speaker('a', ['s1', 's2'])
    speaker('b', ['s1'])
    await bench.import(['a', 'b'])
    await bench.ask('corpus.analyse')
    await bench.ask('files.track', { audio: [path('a/s2.wav')], out: path('b') })
    expect(await bench.ask('corpus.importF0', { paths: [path('b/s2.f0.csv')] })).toMatchObject({ imported: 0 })
  })
})

describe('an export', () => {
  it.each(['textgrid', 'elan', 'csv', 'xwaves', 'htk'])(
    'comes back as %s after speakers swap names',
    async (format) => {
      for (const name of ['a', 'b']) speaker(name, ['s1'])
      await bench.import(['a', 'b'])
      const files = await exportTo('out', format)
      for (const [from, to] of ['ax', 'ba', 'xb']) await rename(from, to)
      editFile(files[0], /\ba( |\\040)s1/, 'edited')
      expect((await refresh('out')).updates).toMatchObject([{ speaker: 'b', changed: 1, edited: false }])
      expect(await allWords()).toEqual({ 'b/s1': ['edited'], 'a/s1': ['b s1'] })
    },
  )

  it('comes back without its manifest by the speakers’ present names, and is left out where those mislead', async () => {
    for (const name of ['a', 'b']) speaker(name, ['s1'])
    await bench.import(['a', 'b'])
    for (const [from, to] of [
      ['a', 'anna'],
      ['b', 'boris'],
    ])
      await rename(from, to)
    editFile((await exportTo('out'))[1], 'b s1', 'edited')
    rmSync(path('out/tonewright-manifest.json'))
    await refresh('out')
    expect(await allWords()).toEqual({ 'anna/s1': ['a s1'], 'boris/s1': ['edited'] })

    for (const [from, to] of [
      ['anna', 'b'],
      ['boris', 'a'],
    ])
      await rename(from, to)
    await exportTo('swapped')
    bench.scratch.write('swapped/tonewright-manifest.json', '{')
    const { updates, skipped, warnings } = await refresh('swapped')
    expect([updates, skipped.length, warnings[0].reason]).toEqual([
      [],
      2,
      expect.stringContaining('manifest is damaged'),
    ])
  })

  it('tells two takes of one name apart, even one file at a time', async () => {
    for (const day of ['one', 'two']) speaker(day, ['take'])
    await bench.import(['one', 'two'], { speaker: 'anna', corpus: 'c' })
    await exportTo('out')
    editFile(path('out/anna/take-2.TextGrid'), 'two take', 'edited')
    await refresh('out/anna/take-2.TextGrid')
    expect([await words(1), await words(2)]).toEqual([['one take'], ['edited']])
  })

  it.each([true, false])('comes back after the audio was renamed and relinked (manifest: %s)', async (hasManifest) => {
    speaker('a', ['s1'])
    await bench.import(['a'])
    renameSync(path('a/s1.wav'), path('a/renamed.wav'))
    await bench.ask('audio.relink', { paths: [path('a')] })
    editFile((await exportTo('out'))[0], 'a s1', 'edited')
    if (!hasManifest) rmSync(path('out/tonewright-manifest.json'))
    await refresh('out')
    expect(await allWords()).toEqual({ 'a/s1': ['edited'] })
  })

  it('keeps identities through a pack, and hands them to a project made from it', async () => {
    speaker('anna', ['s1'])
    await bench.import(['anna'])
    await bench.ask('edit.review', { recording: 1, note: 'heard' })
    async function identities(project) {
      const { uid, speakers } = await bench.ask('project.info', { project })
      const { tierUids, uid: recording } = await bench.ask('recording.get', { project, recording: 1 })
      const edits = (await bench.ask('history.list', { project, recording: 1 })).entries.map((it) => it.uid)
      await bench.ask('project.close', { project })
      return { uid, edits, shared: [speakers[0].uid, recording, tierUids[1]] }
    }
    const own = await identities(bench.project)
    expect(new Set([own.uid, ...own.edits, ...own.shared].map((uid) => uid.length))).toEqual(new Set([32]))
    await rename('anna', 'S1')
    await exportTo('out')
    const { file } = await bench.ask('project.pack', { out: path('pack') })
    const { project: packed } = await bench.ask('project.unpack', { file })
    expect(await identities(packed)).toEqual(own)
    for (const shared of [packed, path('out/tonewright-manifest.json')])
      expect(readFileSync(shared).includes('anna/')).toBe(false)
    expect(readFileSync(packed).includes('speaker anna')).toBe(false)

    await bench.import(['anna/s1.wav', 'out'], { project: path('other.tonewright') })
    expect((await identities(path('other.tonewright'))).shared).toEqual(own.shared)
  })
})

describe('a later import', () => {
  it('gives new files to a renamed speaker, and does not take another folder for theirs', async () => {
    speaker('c/a', ['s1'])
    await bench.import(['c'])
    await rename('a', 'b')
    for (const name of ['c/a', 'c/b']) speaker(name, ['s2'])
    await bench.import(['c'])
    speaker('c/b', ['s3'])
    await bench.import(['c'])
    expect(await speakers()).toEqual(['b/s1', 'b/s2', 'b (2)/s2', 'b (2)/s3'])
  })

  it('reads a table of speakers by their former names', async () => {
    speaker('c', ['s1'])
    bench.scratch.write('c/speakers.csv', 'speaker,file\nanna,s1.wav\n')
    await bench.import(['c'])
    await rename('anna', 'S1')
    await refresh('c')
    expect(await speakers()).toEqual(['S1/s1'])
  })

  it('knows a recording from channel 2, and audio that was renamed', async () => {
    const wav = Buffer.from(
      encodeWav(
        new Float32Array(16000).map((_, n) => Math.sin(n / 9) / 2),
        16000,
      ),
    )
    // Two channels, with the bytes of a second and of a frame to match.
    wav.writeUInt16LE(2, 22)
    wav.writeUInt32LE(2 * wav.readUInt32LE(28), 28)
    wav.writeUInt16LE(2 * wav.readUInt16LE(32), 32)
    bench.scratch.write('a/talk.wav', wav)
    await bench.import(['a'], { channel: 2 })
    expect(await bench.import(['a'])).toMatchObject({ imported: 0, known: 1 })
    renameSync(path('a/talk.wav'), path('a/interview.wav'))
    expect(await bench.import(['a'])).toMatchObject({ imported: 0, known: 1 })

    await bench.import(['a'], { channel: 1, speaker: 'guest' })
    bench.scratch.write('labels/interview.TextGrid', textGrid({ words: ['hello'] }, 0.5))
    expect((await bench.import(['labels'])).skipped).toMatchObject([{ reason: expect.stringContaining('equally') }])
    await bench.import(['labels'], { speaker: 'guest' })
    expect(await allWords()).toEqual({ 'a/talk': undefined, 'guest/interview': ['hello'] })
  })

  it('refuses to store what another import has stored meanwhile', async () => {
    speaker('a', ['s1'])
    speaker('b', ['s2'])
    await bench.import(['a'])
    const other = createBackend({ threads: 1 })
    const input = { project: bench.project, paths: [path('b')] }
    await Promise.all([bench.backend, other].map((backend) => backend.call('corpus.import', input)))
    await other.close()
    expect(await speakers()).toEqual(['a/s1', 'b/s2'])
  })
})
