import type { Signal } from '../../audio/signal.ts'
import { frameBlocks } from './analysis-signal.ts'
import { cepstrogramOf } from './cepstrogram.ts'
import { gridOf, STATES_PER_OCTAVE } from './pitch-grid.ts'
import { prepared } from './prepared-signal.ts'
import { frameCount, type PitchRange } from './track.ts'

/** `count` values for each frame, strongest first; zeros where a frame has fewer. */
export interface Candidates {
  f0Hz: Float32Array
  strength: Float32Array
}

/** The positive peaks of each frame's row of the cepstrogram, placed between the grid's points by a parabola. */
export async function candidatesOf(signal: Signal, range: PitchRange, count: number): Promise<Candidates> {
  const grid = gridOf(range)
  const frames = frameCount(signal.samples, signal.sampleRate)
  const cepstrogram = cepstrogramOf((await prepared(signal)).analysis, grid, 'blended')
  const [f0Hz, strength] = [new Float32Array(frames * count), new Float32Array(frames * count)]
  for (const [first, rows] of frameBlocks(frames)) {
    const values = await cepstrogram(first, rows)
    for (let row = 0; row < rows; row++) {
      const [best, last] = [(first + row) * count, (first + row + 1) * count - 1]
      for (let state = 1, cell = row * grid.states + 1; state < grid.states - 1; state++, cell++) {
        const peak = values[cell]
        if (!(peak > strength[last] && peak > values[cell - 1] && peak >= values[cell + 1])) continue
        let place = last
        for (; place > best && strength[place - 1] < peak; place--) {
          strength[place] = strength[place - 1]
          f0Hz[place] = f0Hz[place - 1]
        }
        const shift = (values[cell - 1] - values[cell + 1]) / (2 * (values[cell - 1] - 2 * peak + values[cell + 1]))
        strength[place] = peak
        f0Hz[place] = 2 ** ((grid.lowest + state + shift) / STATES_PER_OCTAVE)
      }
    }
  }
  return { f0Hz, strength }
}

/** The most that are kept for a frame. */
export const CANDIDATES = 5
