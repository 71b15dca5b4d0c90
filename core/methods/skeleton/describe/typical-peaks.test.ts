import { expect, it } from 'vitest'
import { parameterGroup } from './parameter-table.ts'
import { typicalPeaks } from './typical-peaks.ts'

it('ranks peaks by their distance from the means, whatever the units of the parameters', () => {
  // In raw numbers the amplitude would decide, and put the last peak first.
  const peaks = [
    [0.1, 3],
    [0.1, 9],
    [0.1, 4],
    [0.1, 8.5],
    [0.4, 6],
  ].map(([riseSeconds, riseAmplitude]) => ({
    rondo: 1.2,
    predicted: { riseSeconds, riseAmplitude, fallSeconds: 0.25, fallAmplitude: 2 },
  }))
  expect(typicalPeaks(peaks, parameterGroup('', peaks), 2)).toEqual([peaks[2], peaks[3]])
})
