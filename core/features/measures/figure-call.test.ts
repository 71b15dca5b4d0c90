import { readFileSync } from 'node:fs'
import { Resvg } from '@resvg/resvg-js'
import { expect, it } from 'vitest'
import { addTiers } from '../../methods/annotation/edits/tier-edits.ts'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()

/** What is written in the SVG, with its place in its own panel. */
const textsOf = (svg: string) =>
  [...svg.matchAll(/<text x="([\d.-]+)" y="([\d.-]+)"[^>]*>([^<]*)/g)].map(([, x, y, text]) => ({ x: +x, y: +y, text }))

it('draws and measures a vowel of 150 Hz, with labels at their times', async () => {
  await bench.ask('corpus.import', { paths: [bench.scratch.vowel('f1/a.wav', 150, 1)] })
  const stretch = { recording: 'a', start: 0.2, end: 0.8 }
  async function draw(options = {}) {
    const { files, crowdedLabels } = await bench.ask('recording.figure', {
      ...stretch,
      out: bench.scratch.path('out'),
      ...options,
    })
    expect(files.map((file) => file.replace(/.*[\\/]/, ''))).toEqual(['a_200-800ms.svg', 'a_200-800ms.png'])
    return { svg: readFileSync(files[0], 'utf8'), crowdedLabels }
  }
  await expect(draw({ skeleton: true })).rejects.toThrow('has no F0 yet')
  await expect(draw({ tiers: ['nil'] })).rejects.toThrow('a has no tier "nil"')

  await bench.ask('corpus.analyse')
  const edges = [0, 0.4, 0.6, 0.601, 1]
  const items = ['', '<b>&', 'squeezed', ''].map((text, index) => ({
    start: edges[index],
    end: edges[index + 1],
    text,
  }))
  const changes = addTiers(
    [],
    [
      { name: 'mine', type: 'interval', items },
      { name: 'blank', type: 'point' },
    ],
    1,
  )
  await bench.ask('edit.labels', { recording: 'a', description: 'Edit', changes })
  const { svg, crowdedLabels } = await draw({ floor: 100, ceiling: 200 })
  const textAt = (wanted: string) => textsOf(svg).findLast(({ text }) => text === wanted)
  expect(textAt('&lt;b&gt;&amp;').x).toBeCloseTo(textAt('0.5').x)
  expect([crowdedLabels, textAt('squeezed'), textAt('blank')]).toEqual([1, undefined, undefined])
  const [, line] = /d="M([^"]*)"[^>]*data-contour="recorded"/.exec(svg)
  // A number's baseline lies about 3 pixels under its tick.
  for (const point of line.split('L')) expect(Math.abs(+point.split(',')[1] + 3 - textAt('150').y)).toBeLessThan(2)

  // Another program decodes the spectrogram, and finds the vowel's energy low down.
  const { pixels, width } = new Resvg(svg, { background: 'white', font: { loadSystemFonts: false } }).render()
  const [bottom, top] = [240, 80].map((y) => pixels[4 * (y * width + width / 2)])
  expect(bottom).toBeLessThan(top - 50)

  const { f0, voicedFrames } = await bench.ask('recording.measure', stretch)
  expect([voicedFrames, f0.meanHz]).toEqual([120, expect.closeTo(150, 0)])
})
