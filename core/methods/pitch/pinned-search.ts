import mixture from '../../../resources/weights/movement-mixture.json' with { type: 'json' }
import type { Signal } from '../../audio/signal.ts'
import { cepstrogramOf } from './cepstrogram.ts'
import type { Correction } from './corrections.ts'
import { measureFrames } from './frame-features.ts'
import { HUM_REACH_SECONDS } from './hum-spectra.ts'
import { loudLevel } from './levels.ts'
import { localScores } from './local-score.ts'
import { transitionScores } from './movement-mixture.ts'
import { searchPath } from './path-search.ts'
import type { PinReach } from './pin-reach.ts'
import { gridFrequenciesHz, gridOf } from './pitch-grid.ts'
import { prepared } from './prepared-signal.ts'
import { smoothed } from './smooth-contour.ts'
import { excerptOf, frameAt, withMargins } from './track-pieces.ts'
import { STEP_SECONDS, type PitchRange, type Track } from './track.ts'

/** A pin reaches two seconds to either side at most. */
const REACH_FRAMES = 400
/** A faster movement than this is a jump from one ridge to another, which takes up to JUMP_FRAMES. */
const JUMP_SEMITONES = 1.2
const JUMP_FRAMES = 8
/** A pin nearer than this to the contour means the same ridge. */
const RIDGE_SEMITONES = 3
const PIN_SEMITONES = 0.5
/** A pin in an unvoiced stretch voices the frames around it whose ridge has this share of its own strength. */
const VOICING_SHARE = 0.6
const FORBIDDEN_NATS = -2000

const semitonesApart = (a: number, b: number): number => Math.abs(12 * Math.log2(a / b))

/** The first and last of the frames around `frame`, within `[low, high]`, that each join the one before by `joins`. */
function runAround(
  frame: number,
  low: number,
  high: number,
  joins: (inner: number, outer: number) => boolean,
): [number, number] {
  let [first, last] = [frame, frame]
  while (first > low && joins(first, first - 1)) first--
  while (last < high && joins(last, last + 1)) last++
  return [first, last]
}

/**
 * Searches the path again so that it passes through the pin. Left to itself the path would touch the pin and go straight
 * back to the ridge that it preferred, so that ridge is closed to it for as far as it runs without a jump.
 * @returns new values for consecutive frames within `reach`
 */
export async function searchThroughPin(
  signal: Signal,
  track: Track,
  range: PitchRange,
  pin: Correction,
  reach: PinReach = [0, Infinity],
): Promise<Correction[]> {
  const { f0Hz: old, voiced } = track
  const isVoiced = voiced[pin.frame] === 1
  const low = Math.max(reach[0], pin.frame - REACH_FRAMES)
  const high = Math.min(reach[1], old.length - 1, pin.frame + REACH_FRAMES)
  const run = runAround(pin.frame, low, high, (_, outer) => voiced[outer] === voiced[pin.frame])
  const ridge = runAround(pin.frame, ...run, (inner, outer) => semitonesApart(old[inner], old[outer]) < JUMP_SEMITONES)
  const [first, last] = [Math.max(run[0], ridge[0] - JUMP_FRAMES), Math.min(run[1], ridge[1] + JUMP_FRAMES)]
  const frames = last - first + 1

  const grid = gridOf({
    floorHz: Math.max(30, Math.min(range.floorHz, pin.f0Hz / 1.5)),
    ceilingHz: Math.min(1600, Math.max(range.ceilingHz, pin.f0Hz * 1.5)),
  })
  const frequenciesHz = gridFrequenciesHz(grid)
  const heard = withMargins(
    { start: Math.floor(first * STEP_SECONDS), end: Math.ceil(last * STEP_SECONDS) },
    HUM_REACH_SECONDS,
  )
  const { analysis, hissPowers } = await prepared(excerptOf(signal, heard), loudLevel(track.intensityDb))
  const firstHeard = first - frameAt(heard.start)
  const salience = await cepstrogramOf(analysis, grid, 'blended')(firstHeard, frames)
  const levelsDb = track.intensityDb.subarray(first, last + 1)
  const loudestDb = Math.max(...levelsDb)
  const scores = localScores(
    salience,
    levelsDb.map((level) => level - loudestDb),
    'blended',
  )

  const distance = semitonesApart(pin.f0Hz, old[pin.frame])
  function isAllowed(frame: number, hz: number): boolean {
    if (frame === pin.frame) return semitonesApart(hz, pin.f0Hz) <= PIN_SEMITONES
    if (!isVoiced || frame < ridge[0] || frame > ridge[1]) return true
    // Beside the old ridge lie the ridges of its other octaves, so the path keeps to the pin's side and distance.
    return semitonesApart(hz, (old[frame] * pin.f0Hz) / old[pin.frame]) < Math.max(RIDGE_SEMITONES, distance / 2)
  }
  for (let cell = 0; cell < scores.length; cell++) {
    if (!isAllowed(first + Math.floor(cell / grid.states), frequenciesHz[cell % grid.states]))
      scores[cell] = FORBIDDEN_NATS
  }

  const path = await searchPath([{ scores, salience }], frames, grid.states, transitionScores(mixture))
  const onGrid = Float32Array.from(path.states, (state) => frequenciesHz[state])
  const speechDb = new Float32Array(frames).fill(loudestDb)
  const stretch = {
    first: firstHeard,
    f0Hz: onGrid,
    salience: path.salience,
    speechDb,
    hissPowers: hissPowers.subarray(firstHeard),
  }
  const f0Hz = smoothed((await measureFrames(analysis, stretch)).f0Hz)
  const least = Math.max(0, VOICING_SHARE * path.salience[pin.frame - first])
  const [from, to] = isVoiced
    ? [first, last]
    : runAround(pin.frame, first, last, (_, outer) => path.salience[outer - first] > least)
  return Array.from({ length: to - from + 1 }, (_, index) => ({
    frame: from + index,
    f0Hz: f0Hz[from - first + index],
  }))
}
