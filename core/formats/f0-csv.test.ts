import { expect, test } from 'vitest'
import { FRAME_CLASSES } from '../methods/pitch/track.ts'
import { candidatesCsvBlocks, writeF0Csv } from './f0-csv.ts'

test('writes a row every 5 ms, as toFixed would', () => {
  const length = 9000
  const track = {
    f0Hz: Float32Array.from({ length }, (_, i) => 99.996 + i / 7),
    voiced: Uint8Array.from({ length }, (_, i) => i % 2),
    classes: Uint8Array.from({ length }, (_, i) => i % 5),
    voicing: new Float32Array(length),
    intensityDb: new Float32Array(length),
  }
  const rows = Array.from(track.f0Hz, (hz, i) =>
    [(i / 200).toFixed(3), hz.toFixed(2), i % 2, FRAME_CLASSES[i % 5]].join(),
  )
  expect(rows[0]).toBe('0.000,100.00,0,voiced')
  expect(writeF0Csv(track).split('\n')).toEqual(['time_s,f0_hz,voiced,class', ...rows, ''])
})

test('writes a row for each candidate, and none for an empty place', () => {
  const candidates = {
    f0Hz: Float32Array.of(200, 100.126, 0, 0, 150, 0),
    strength: Float32Array.of(1, 0.5, 0, 0, 0.25, 0),
  }
  expect([...candidatesCsvBlocks(candidates, 2)].join('')).toBe(
    'time_s,rank,f0_hz,strength\n0.000,1,200.00,1.000\n0.000,2,100.13,0.500\n0.010,1,150.00,0.250\n',
  )
})
