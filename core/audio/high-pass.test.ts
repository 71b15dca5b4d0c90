import { expect, test } from 'vitest'
import { largestDifference } from '../methods/kernels/testing/plain-pitch-kernels.ts'
import { highPassed } from './high-pass.ts'
import { signalOf } from './signal.ts'

test.each([10, 50, 200])(
  'a tone of %i Hz on an offset gets the Butterworth gain twice, and no delay',
  async (hertz) => {
    const tone = new Float32Array(8000).map((_, i) => Math.sin((2 * Math.PI * hertz * i) / 8000))
    const range = await highPassed(
      signalOf(
        tone.map((sample) => sample + 0.5),
        8000,
      ),
      50,
    ).read(3000, 1000)
    const gain = 1 / (1 + (50 / hertz) ** 4)
    expect(
      largestDifference(
        range,
        tone.subarray(3000, 4000).map((sample) => gain * sample),
      ),
    ).toBeLessThan(1e-3)
  },
)
