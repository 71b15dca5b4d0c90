import type { LevelImage } from '../../audio/level-image.ts'
import type { Signal } from '../../audio/signal.ts'
import { analysisSignal } from './analysis-signal.ts'
import { cepstrogramOf } from './cepstrogram.ts'
import { gridOf, STATES_PER_OCTAVE } from './pitch-grid.ts'
import { STEP_SECONDS, type PitchRange } from './track.ts'

/** About the value of a clean vowel's peak. */
const FULL_SCALE = 1.6

/** The cepstrogram that the tracker sees, with a row for each of `rowsHz` and about `columns` columns or fewer. */
export async function cepstrogramImage(
  signal: Signal,
  range: PitchRange,
  view: { start: number; end: number; columns: number; rowsHz: number[] },
): Promise<LevelImage> {
  const grid = gridOf(range)
  const first = Math.floor(view.start / STEP_SECONDS)
  const frames = Math.ceil(view.end / STEP_SECONDS) - first + 1
  const stride = Math.max(1, Math.round(frames / view.columns))
  const columns = Math.ceil(frames / stride) + 1
  const values = await cepstrogramOf(analysisSignal(signal, 0), grid, 'blended')(first, columns, stride)
  const levels = new Uint8ClampedArray(view.rowsHz.length * columns)
  view.rowsHz.forEach((hz, row) => {
    const place = STATES_PER_OCTAVE * Math.log2(hz) - grid.lowest
    const state = Math.floor(place)
    if (state < 0 || state + 1 >= grid.states) return
    for (let column = 0, cell = state; column < columns; column++, cell += grid.states) {
      levels[row * columns + column] =
        (255 / FULL_SCALE) * (values[cell] + (place - state) * (values[cell + 1] - values[cell]))
    }
  })
  const start = (first - stride / 2) * STEP_SECONDS
  return {
    start,
    end: start + columns * stride * STEP_SECONDS,
    columns,
    rows: view.rowsHz.length,
    levels: new Uint8Array(levels.buffer),
  }
}
