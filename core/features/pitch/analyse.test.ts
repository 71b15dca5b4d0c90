import { renameSync, rmSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { relabel } from '../../methods/annotation/edits/item-edits.ts'
import { addTiers } from '../../methods/annotation/edits/tier-edits.ts'
import { textGrid } from '../../testing/scratch.ts'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()

async function middleHz(name) {
  const { id } = await bench.recording(name)
  return (await bench.ask('recording.contour', { recording: id, start: 0.3, end: 0.31, columns: 8 })).f0Hz[0]
}

describe('analyse', () => {
  it('takes syllables from a syllable tier, else from phones, else from the signal', async () => {
    for (const name of ['own', 'phones', 'bare']) bench.scratch.vowel(`c/${name}.wav`)
    const phones = ['B', 'AA1', 'B', 'IY0']
    bench.scratch.write('c/own.TextGrid', textGrid({ phones, Syllables: ['x', 'sil', 'y', 'z'] }))
    bench.scratch.write('c/phones.TextGrid', textGrid({ phones }))
    await bench.import(['c'])
    await bench.ask('corpus.analyse')
    expect((await bench.ask('corpus.overview')).recordings).toMatchObject([
      { name: 'bare', tiers: ['syllable'], syllables: 1 },
      { name: 'own', tiers: ['phones', 'Syllables'], syllables: 3 },
      { name: 'phones', tiers: ['phones', 'syllable'], syllables: 2 },
    ])
    expect(await middleHz('bare')).toBeCloseTo(150, 0)
    expect((await bench.ask('corpus.analyse')).analysed).toBe(0)
  })

  it('goes on past missing, changed and silent audio, and names each', async () => {
    const [gone, changed, silent] = ['gone', 'changed', 'silent'].map((name, i) =>
      bench.scratch.vowel(`c/${name}.wav`, [120, 130, 0][i]),
    )
    bench.scratch.vowel('c/fine.wav')
    await bench.import(['c'])
    renameSync(gone, `${gone}.away`)
    bench.scratch.write('c/changed.wav', 'overwritten')
    expect(await bench.ask('corpus.analyse')).toMatchObject({
      analysed: 2,
      failed: [
        { path: changed, reason: expect.stringContaining('has changed') },
        { path: gone, reason: expect.stringContaining('is missing') },
      ],
      warnings: [{ path: silent, reason: expect.stringContaining('no voiced speech') }],
    })
    renameSync(`${gone}.away`, gone)
    await bench.ask('corpus.analyse')
    expect(await middleHz('gone')).toBeCloseTo(120, 0)
  })

  it('tracks again within a range that the user sets', async () => {
    bench.scratch.vowel('f1/a.wav', 200)
    await bench.import(['f1'])
    await bench.ask('corpus.analyse')
    await bench.ask('speaker.range', { speaker: 'f1', floor: 70, ceiling: 130 })
    expect(await bench.ask('project.info')).toMatchObject({ analysed: 1, staleAnalyses: 1 })
    await bench.ask('corpus.analyse')
    expect(await middleHz('a')).toBeLessThan(140)
  })

  it('stays current through an empty word tier, and through an edit to the phones and its undo', async () => {
    bench.scratch.vowel('c/a.wav')
    bench.scratch.write('c/a.TextGrid', textGrid({ phones: ['B', 'AA1', 'B', 'IY0'] }))
    await bench.import(['c'])
    await bench.ask('corpus.analyse')
    const { tiers, seconds } = await bench.recording('a')
    const edit = (changes, syllabify?) =>
      bench.ask('edit.labels', { recording: 'a', description: '', changes, syllabify })
    async function state() {
      const [{ analysis }] = (await bench.ask('corpus.overview')).recordings
      return [analysis, ...(await bench.recording('a')).tiers[1].items.map(({ text }) => text)]
    }
    await edit(addTiers(tiers, [{ name: 'word', type: 'interval', role: 'word' }], seconds))
    expect(await state()).toEqual(['current', 'B AA1', 'B IY0'])
    await edit(relabel(tiers[0], 2, 'D'), true)
    expect(await state()).toEqual(['current', 'B AA1', 'D IY0'])
    await bench.ask('edit.undo')
    expect(await state()).toEqual(['current', 'B AA1', 'B IY0'])
    await edit(relabel(tiers[0], 2, 'D'))
    expect((await bench.ask('corpus.overview')).recordings).toMatchObject([{ analysis: 'stale', needsF0: false }])
  })

  it('keeps the range, analysis and inventory of a speaker who is renamed', async () => {
    await bench.analysedSpeech({ one: ['ru_0001', 'ru_0004'], two: ['ru_0005', 'ru_0011'] })
    await bench.ask('classes.learn', { name: 'two', classes: 2, speaker: ['one'] })
    const { speakers } = await bench.ask('corpus.overview')
    await bench.ask('speaker.rename', { speaker: 'one', name: 'm1' })
    expect(await bench.ask('corpus.overview')).toMatchObject({
      speakers: [{ ...speakers[0], name: 'm1' }, speakers[1]],
      recordings: ['m1', 'm1', 'two', 'two'].map((speaker) => ({ speaker, analysis: 'current' })),
    })
    await expect(bench.ask('speaker.rename', { speaker: 'two', name: 'm1' })).rejects.toThrow('already')
    expect(await bench.ask('classes.list')).toMatchObject([{ stale: false, settings: { speakers: ['m1'] } }])
  })

  it('estimates ranges again when recordings go to another speaker', async () => {
    bench.scratch.vowel('both/low.wav', 90, 2)
    bench.scratch.vowel('both/high.wav', 400, 2)
    await bench.import(['both'])
    await bench.ask('corpus.analyse')
    await bench.ask('speaker.assign', { speaker: 'child', recordings: ['high'] })
    await bench.ask('corpus.analyse')
    const [adult, child] = (await bench.ask('project.info')).speakers
    expect(adult.ceilingHz).toBeLessThan(400)
    expect(child.floorHz).toBeGreaterThan(90)
  })

  it('carries on after being cancelled, to the same result', async () => {
    bench.scratch.speech('c', 'ru_0003', 'ru_0006')
    const other = { project: bench.scratch.path('other.tonewright') }
    await bench.import(['c'], other)
    await bench.ask('corpus.analyse', other)
    await bench.import(['c'])
    bench.cancelAt('Tracking F0')
    await expect(bench.ask('corpus.analyse')).rejects.toThrow(/^Cancelled.*is kept/)
    await bench.ask('corpus.analyse')
    const stretch = { recording: 1, start: 0, end: 5, columns: 1000 }
    const withoutIdentities = (info) => JSON.stringify(info).replace(/"uid":"\w+"/g, '')
    expect(withoutIdentities(await bench.ask('project.info'))).toEqual(
      withoutIdentities(await bench.ask('project.info', other)),
    )
    expect(await bench.ask('recording.contour', stretch)).toEqual(
      await bench.ask('recording.contour', { ...stretch, ...other }),
    )
  })

  it('still shows labels and the outline when the audio is gone', async () => {
    const path = bench.scratch.vowel('c/a.wav')
    await bench.import(['c'])
    rmSync(path)
    const stretch = { recording: 1, start: 0, end: 0.6 }
    expect(Math.max(...(await bench.ask('recording.waveform', { ...stretch, columns: 10 })).extremes)).toBeGreaterThan(
      0.2,
    )
    await expect(bench.ask('recording.samples', stretch)).rejects.toThrow(`${path}: the audio is missing`)
  })
})
