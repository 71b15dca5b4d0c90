import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { leastLinesRms } from '../../methods/classes/testing/all-lines.ts'
import { trajectoryOf } from '../../methods/classes/trajectory.ts'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()

const analysedSpeech = () => bench.analysedSpeech({ m1: ['ru_0001', 'ru_0004', 'ru_0005', 'ru_0011'] })

describe('learning classes', () => {
  it.each([undefined, 'split'])(
    'exports an inventory whose validation error can be worked out again (%s)',
    async (method) => {
      await analysedSpeech()
      const learnt = await bench.ask('classes.learn', { name: 'four', method, classes: 4, train: 150, validation: 50 })
      expect(learnt).toMatchObject({
        classes: 4,
        stale: false,
        settings: { method: method ?? 'sloped', normalise: 'none' },
        counts: { train: 150, validation: 50 },
      })
      for (const file of ['dendrogram.svg', 'dendrogram.png', 'notes.txt'])
        bench.scratch.write(`out/${file}`, 'earlier')
      const { files } = await bench.ask('project.export', { what: 'inventory', out: bench.scratch.path('out') })
      const others = readdirSync(bench.scratch.path('out')).filter(
        (name) => !files.includes(bench.scratch.path('out', name)),
      )
      expect(others).toEqual(['.tonewright-written', 'dendrogram.png', 'dendrogram.svg', 'notes.txt'])
      const inventory = JSON.parse(readFileSync(files[0], 'utf8'))
      const contours = readFileSync(files[1], 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line))
      expect(inventory.classes.map(({ count }) => count)).toEqual(
        inventory.classes.map(({ id }) => contours.filter((unit) => unit.class === id).length),
      )
      const errors = contours
        .filter(({ set }) => set === 'validation')
        .map((unit) => {
          if (!method)
            return Math.min(...inventory.classes.map(({ knotsCents }) => leastLinesRms(unit.cents, knotsCents)))
          const cents = trajectoryOf(
            Float32Array.from(unit.cents),
            inventory.classes.find(({ id }) => id === unit.class),
          )
          return Math.sqrt(unit.cents.reduce((sum, value, i) => sum + (value - cents[i]) ** 2, 0) / cents.length)
        })
      expect(errors.reduce((a, b) => a + b) / 50).toBeCloseTo(inventory.history.at(-1).rmsCents, 1)
      expect(inventory.history.at(-1).rmsCents).toBeLessThan(inventory.history[0].rmsCents)
    },
  )

  it('keeps the earlier inventory through a failed and a cancelled run, and marks it stale later', async () => {
    await analysedSpeech()
    await bench.ask('classes.learn', { name: 'mine', classes: 2 })
    const before = await bench.ask('classes.get', { name: 'mine' })
    await expect(bench.ask('classes.learn', { name: 'mine', train: 8000, validation: 3000 })).rejects.toThrow(
      /too few/i,
    )
    bench.cancelAt('Learning classes')
    await expect(bench.ask('classes.learn', { name: 'mine', classes: 5 })).rejects.toThrow(/^Cancelled/)
    expect(await bench.ask('classes.get', { name: 'mine' })).toEqual(before)

    bench.scratch.speech('second', 'ru_0003')
    await bench.import(['second'])
    await bench.ask('corpus.analyse')
    expect((await bench.ask('classes.learn', { name: 'both', classes: 2 })).settings.normalise).toBe('speaker')
    expect(await bench.ask('classes.list')).toMatchObject([{ stale: true }, { stale: false }])
  })

  it('says what is lacking', async () => {
    const learn = () => bench.ask('classes.learn', { name: 'x' })
    await expect(learn()).rejects.toThrow('there is no such project')
    bench.scratch.vowel('c/silence.wav', 0)
    await bench.import(['c'])
    await expect(learn()).rejects.toThrow('Analyse first')
    await bench.ask('corpus.analyse')
    await expect(learn()).rejects.toThrow('no voiced speech')
    bench.scratch.vowel('c/one.wav')
    await bench.import(['c'])
    await bench.ask('corpus.analyse')
    await expect(learn()).rejects.toThrow(/too few/i)
    await expect(bench.ask('project.export', { what: 'inventory', out: bench.scratch.path('out') })).rejects.toThrow(
      'no class inventory yet',
    )
  })
})
