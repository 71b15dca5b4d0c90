import { linkSync, readFileSync, writeFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { encodeWav } from '../../../audio/encode-wav.ts'
import { installedPath } from '../../../installation.ts'
import { textGrid } from '../../../testing/scratch.ts'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const path = (name: string) => bench.scratch.path(name)

/** By autocorrelation of the 40 ms around `time`: the shortest lag that is nearly as good as the best. */
function hertzAt({ samples, sampleRate }, time: number) {
  const [first, length] = [time - 0.02, 0.04].map((seconds) => Math.round(seconds * sampleRate))
  const scores = Array.from({ length: Math.round(sampleRate / 70) }, (_, lag) =>
    lag < sampleRate / 500
      ? -Infinity
      : samples.subarray(first, first + length).reduce((sum, value, at) => sum + value * samples[first + at + lag], 0),
  )
  const best = Math.max(...scores)
  return sampleRate / scores.findIndex((score, lag) => score > 0.9 * best && score >= scores[lag + 1])
}

function wavAt(file: string) {
  const bytes = new Uint8Array(readFileSync(file))
  const samples = Float32Array.from(new Int16Array(bytes.buffer, 44), (value) => value / 32768)
  return { samples, sampleRate: new DataView(bytes.buffer).getUint32(24, true) }
}

const expectNear = (hz: number, wantedHz: number) => expect(Math.abs(1200 * Math.log2(hz / wantedHz))).toBeLessThan(50)

describe('resynthesise', () => {
  it('imposes a track, says where it falls short, and spares its inputs', async () => {
    bench.scratch.vowel('a.wav', 150, 1)
    writeFileSync(path('f0.txt'), 'time_s;f0_hz\r\n0;120\r\n0,6;180\r\n')
    const files = { audio: path('a.wav'), f0: path('f0.txt'), out: path('new/a.wav') }
    const { warnings } = await bench.ask('files.resynthesise', files)
    const sound = wavAt(files.out)
    expect(sound.samples.length).toBe(wavAt(files.audio).samples.length)
    expectNear(hertzAt(sound, 0.45), 165)
    expectNear(hertzAt(sound, 0.7), 180)
    expect(warnings).toEqual([{ path: files.f0, reason: expect.stringContaining('its last value was held') }])

    linkSync(files.audio, path('link.wav'))
    for (const out of [files.audio, files.f0, path('link.wav')])
      expect(await bench.ask('files.resynthesise', { ...files, out, replace: true })).toMatchObject({
        files: [],
        blocked: [{ path: out, replaceable: false }],
      })
    writeFileSync(files.f0, 'time_s,f0_hz\n100,120\n200,130\n')
    await expect(bench.ask('files.resynthesise', files)).rejects.toThrow('f0.txt: it starts at 100.00 s')
    writeFileSync(files.f0, '"ooTextFile"\n"PitchTier"\n0 1 1\n0.5')
    await expect(bench.ask('files.resynthesise', files)).rejects.toThrow('f0.txt: line 4: the file ends before')
  })
})

describe('the sounds of a project', () => {
  it('plays and saves a given contour, and writes over no recording', async () => {
    bench.scratch.vowel('f1/a.wav', 150, 1)
    await bench.import(['f1'])
    const stretch = { recording: 'a', start: 0.2, end: 0.8 }
    const contour = { kind: 'given' as const, start: 0.5, f0Hz: Array(60).fill(200) }
    await expect(bench.ask('sound.export', { what: 'corrected', out: path('out') })).rejects.toThrow('Analyse it first')
    await bench.ask('corpus.analyse')
    for (const kind of ['resynthesis', 'hum'] as const) {
      const sound = await bench.ask('sound.render', { ...stretch, source: { kind, contour } })
      expect(sound.samples.length).toBe(Math.round(0.6 * sound.sampleRate))
      expectNear(hertzAt(sound, 0.15), 150)
      expectNear(hertzAt(sound, 0.45), 200)
      const { files } = await bench.ask('sound.save', {
        ...stretch,
        source: { kind, contour },
        name: '../x',
        out: path('out'),
      })
      expect(files).toEqual([path('out/a_200-800ms_x.wav')])
      expect(readFileSync(files[0]).equals(encodeWav(sound.samples, sound.sampleRate))).toBe(true)
    }
    expect(await bench.ask('sound.export', { what: 'vocoded', out: path('f1'), replace: true })).toMatchObject({
      files: [],
      blocked: [{ path: path('f1/a.wav'), replaceable: false }],
    })
    await expect(bench.ask('sound.export', { what: 'vocoded', hum: true, out: path('out') })).rejects.toThrow('--hum')
    const { files } = await bench.ask('sound.export', { what: 'corrected', hum: true, out: path('out') })
    expectNear(hertzAt(wavAt(files[0]), 0.5), 150)
  })

  it('maps classes to another speaker’s within this speaker’s register', async () => {
    for (const [speaker, hz] of Object.entries({ low: 110, high: 220 })) {
      bench.scratch.vowel(`${speaker}/${speaker}0.wav`, hz, 3)
      bench.scratch.write(`${speaker}/${speaker}0.TextGrid`, textGrid({ syllable: Array(30).fill('ba') }, 3))
    }
    await bench.import(['low', 'high'])
    await bench.ask('corpus.analyse')
    await bench.ask('classes.learn', { name: 'low', speaker: ['low'], classes: 1, normalise: 'speaker' })
    await bench.ask('classes.learn', { name: 'high', speaker: ['high'], classes: 1 })
    for (const [name, mappedTo, hz] of [
      ['low', undefined, 110],
      ['low', 'high', 110],
      ['high', 'low', 220],
    ] as const) {
      const source = { kind: 'hum' as const, contour: { kind: 'classes' as const, name, mappedTo } }
      expectNear(hertzAt(await bench.ask('sound.render', { recording: `${name}0`, start: 0, end: 1, source }), 0.3), hz)
    }
    const { files, skipped } = await bench.ask('sound.export', { what: 'classes', name: 'low', out: path('out') })
    expect([files.length, skipped.length]).toEqual([1, 1])
    expect(skipped[0].reason).toContain('has no units of high0')
  })

  it('renders every source that it lists, each differently', async () => {
    await bench.ask('corpus.import', { paths: [installedPath('resources/demo/japanese-synthetic')] })
    await bench.ask('corpus.analyse')
    const small = { minimumCount: 2, iterations: 1, mdlFactor: 0.3 }
    await bench.ask('models.train', { name: 'units', unit: 'prosodic', ...small })
    await bench.ask('classes.learn', { name: 'few', classes: 2 })
    await bench.ask('skeleton.fit', { recordings: [1] })
    const { sources: listed } = await bench.ask('listening.sources', { recording: 1 })
    expect(listed.map(({ label }) => label)).toEqual(
      expect.arrayContaining([
        'Recording with the classes of "few"',
        'Recording with F0 generated by "units", annotated timing',
        'Hum of the skeleton’s contour',
      ]),
    )
    const sounds = new Set()
    for (const { source } of listed) {
      const { samples, sampleRate } = await bench.ask('sound.render', { recording: 1, start: 0.2, end: 1, source })
      expect(samples.length).toBe(Math.round(0.8 * sampleRate))
      expect(Math.max(...samples)).toBeGreaterThan(0.02)
      sounds.add(encodeWav(samples, sampleRate).join())
    }
    // With its own contour, the recording is the original.
    expect(sounds.size).toBe(listed.length - 1)
    expect(JSON.stringify(await bench.ask('listening.sources', { recording: 2 }))).not.toContain('skeleton')
  })
})
