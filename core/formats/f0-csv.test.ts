import { expect, test } from 'vitest'
import { FRAME_CLASSES } from '../pitch/track.ts'
import { writeF0Csv } from './f0-csv.ts'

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
