import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { writePitchTier } from './pitch-tier.ts'
import { skeletonPitchTier, skeletonTextGrid } from '../features/skeleton/files/point-files.ts'

const hasPraat = spawnSync('praat', ['--version']).status === 0

/** The domain's end, then each point's time and what `query` says of it, as Praat reads them. */
function readByPraat(text: string, tier: string, query: string): string[][] {
  const folder = mkdtempSync(join(tmpdir(), 'pitch-tier-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'ours'), text)
  const script = `Read from file: "ours"
    end = Get end time
    writeInfoLine: end
    count = Get number of points${tier && ': 1'}
    for i to count
      time = Get time ${tier ? 'of point' : 'from index'}: ${tier}i
      value$ = ${query}: ${tier}i
      appendInfoLine: time, " ", value$
    endfor`
  writeFileSync(join(folder, 'list.praat'), script)
  const output = execFileSync('praat', ['--run', '--no-pref-files', join(folder, 'list.praat')], { encoding: 'utf8' })
  return output
    .trim()
    .split('\n')
    .map((line) => line.split(' ').slice(0, 2))
}

const readPitchTier = (text: string) => readByPraat(text, '', 'Get value at index').map((row) => row.map(Number))

test.skipIf(!hasPraat)('Praat reads points out of order, of one time and beyond the end, and a tier of none', () => {
  const points = [
    [3, 90],
    [1, 200.125],
    [1, 100],
    [1e-7, 150],
  ].map(([time, hz]) => ({ time, hz }))
  expect(readPitchTier(writePitchTier(points, 2))).toEqual([
    [3],
    [1e-7, 150],
    [1, 200.125],
    [1.000000001, 100],
    [3, 90],
  ])
  expect(readPitchTier(writePitchTier([], 2))).toEqual([[2]])
})

test.skipIf(!hasPraat)('Praat reads every point of a skeleton whose valleys share their times', () => {
  const peaks = [
    { time: 0, hz: 200, rise: { time: -1e-17, hz: 200 }, fall: { time: 0.5, hz: 120 } },
    { time: 0.75, hz: 180, rise: { time: 0.5, hz: 121 }, fall: { time: 1, hz: 100 } },
  ]
  const times = [0, 1e-9, 0.5, 0.500000001, 0.75, 1]
  expect(readPitchTier(skeletonPitchTier(peaks, 1))).toEqual([
    [1],
    ...[200, 200, 120, 121, 180, 100].map((hz, index) => [times[index], hz]),
  ])
  const marks = readByPraat(skeletonTextGrid(peaks, 1), '1, ', 'Get label of point').slice(1)
  expect(marks.map(([time, mark]) => [Number(time), mark])).toEqual(
    times.map((time, index) => [time, ['rise', 'peak', 'fall'][index % 3]]),
  )
})
