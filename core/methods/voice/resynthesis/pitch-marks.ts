/**
 * A mark for every period of a voiced run. The fundamental wave (Ewender, Hoffmann and Pfister) counts the periods, by its
 * rising zero crossings. Its phase wanders as the first formant moves, so each mark is then placed where the waveform best
 * repeats the one before, and drawn gently towards the period's burst of energy, on which a grain should be centred.
 */
import { indexOfGreatest, likenessAtLags, product } from './likeness.ts'

/** A crossing nearer than this share of a period to the last is a higher harmonic's. */
const SHORTEST_PERIOD = 0.6
/** After this many periods without a crossing, the contour alone gives the next. */
const LONGEST_PERIOD = 1.6
/** At the edges of voicing the wave is irregular. A cycle further than this from the contour's period is not believed. */
const TRUSTED_WITHIN = 0.1
/** How far from the wave's period the repetition is sought, as a share of it. */
const SEARCHED = 0.3
/** Below this correlation the waveform says nothing, and the wave's period stands. */
const LEAST_LIKENESS = 0.2
/** The most that a mark is drawn towards the energy, as a share of a period: about 3 cents. */
const MOST_PULL = 0.002
/** Marks lose the bursts in a closure, so they start afresh beyond a dip this deep, where the break is not heard. */
const BREAKING_DIP_DB = 18

/** Positions are in samples of these arrays, which start together. */
interface MarkedSound {
  samples: Float32Array
  wave: Float32Array
  /** From the contour. */
  periodAt(position: number): number
}

function risingCrossings({ wave, periodAt }: MarkedSound, from: number, to: number): number[] {
  const crossings: number[] = []
  // Until a period has passed, no cycle can be overdue, and the contour need not be read.
  let due = from
  for (let at = Math.max(1, Math.ceil(from)) | 0; at < Math.min(to, wave.length); at++) {
    const isRising = wave[at - 1] < 0 && wave[at] >= 0
    if (!isRising && at < due) continue
    const [last, period] = [crossings.at(-1), periodAt(at)]
    const periods = (at - (last ?? from)) / period
    if (isRising && (last === undefined || periods >= SHORTEST_PERIOD)) {
      crossings.push(at - wave[at] / (wave[at] - wave[at - 1]))
    } else if (periods > LONGEST_PERIOD) crossings.push(last === undefined ? from : last + period)
    due = (crossings.at(-1) ?? from) + period
  }
  return crossings
}

/** The energy of the period around `centre`, and how far its circular mean lies from there, in periods. */
function energyAround({ samples }: MarkedSound, centre: number, period: number): { power: number; offset: number } {
  let power = 0
  let real = 0
  let imaginary = 0
  const pastLast = Math.min(samples.length, centre + period / 2)
  const first = Math.max(1, Math.ceil(centre - period / 2)) | 0
  // The phase is turned from sample to sample, which spares a sine and a cosine for each.
  const step = (2 * Math.PI) / period
  const [stepCos, stepSin] = [Math.cos(step), Math.sin(step)]
  let cos = Math.cos(step * (first - centre))
  let sin = Math.sin(step * (first - centre))
  for (let at = first; at < pastLast; at++) {
    const energy = (samples[at] - samples[at - 1]) ** 2
    power += energy
    real += energy * cos
    imaginary += energy * sin
    const turned = cos * stepCos - sin * stepSin
    sin = sin * stepCos + cos * stepSin
    cos = turned
  }
  return { power, offset: Math.atan2(imaginary, real) / (2 * Math.PI) }
}

/** The lag near `expected`, which is negative going back, at which the period around `mark` repeats best. */
function repetition({ samples }: MarkedSound, mark: number, expected: number): number {
  const window = { centre: mark, width: Math.round(Math.abs(expected)) + 1 }
  const reach = Math.ceil(SEARCHED * Math.abs(expected))
  const first = Math.round(expected) - reach
  const likeness = likenessAtLags(samples, window, first, 2 * reach + 1)
  const best = indexOfGreatest(likeness)
  // At the ends of the sound, the expected lag itself cannot be compared.
  if (best === 0 || best === 2 * reach || likeness[reach] === 0 || likeness[best] < LEAST_LIKENESS) return expected
  const [before, peak, after] = [likeness[best - 1], likeness[best], likeness[best + 1]]
  return first + best + (before - after) / (2 * (before - 2 * peak + after))
}

function marksFromLoudest(sound: MarkedSound, crossings: number[], from: number, to: number): number[] {
  const energies = crossings.map((at) => energyAround(sound, at, sound.periodAt(at)))
  const loudest = energies.reduce((best, { power }, index) => (power > energies[best].power ? index : best), 0)
  const anchor = crossings[loudest] + energies[loudest].offset * sound.periodAt(crossings[loudest])

  const [earlier, later] = [-1, 1].map((direction) => {
    const marks: number[] = []
    for (let [mark, cycle] = [anchor, Math.min(loudest, crossings.length - 2)]; ;) {
      const middle = mark + (direction * sound.periodAt(mark)) / 2
      while (cycle > 0 && crossings[cycle] > middle) cycle--
      while (cycle < crossings.length - 2 && crossings[cycle + 1] < middle) cycle++
      const [tracked, waved] = [sound.periodAt(middle), crossings[cycle + 1] - crossings[cycle]]
      const period = Math.abs(waved / tracked - 1) < TRUSTED_WITHIN ? waved : tracked
      mark += repetition(sound, mark, direction * period)
      mark += period * Math.max(-MOST_PULL, Math.min(MOST_PULL, energyAround(sound, mark, period).offset))
      if (!(mark >= from && mark <= to)) return marks
      marks.push(mark)
    }
  })
  return [...earlier.reverse(), anchor, ...later]
}

/** The crossing that begins the cycle furthest below the loudest on either side, if it is deep enough to break at. */
function deepestDip({ samples }: MarkedSound, crossings: number[]): number | undefined {
  const powers = crossings.slice(1).map((end, cycle) => {
    const part = samples.subarray(crossings[cycle], end)
    return product(part, 0, 0, part.length) / part.length
  })
  const loudestAfter = [...powers]
  for (let cycle = powers.length - 2; cycle >= 0; cycle--)
    loudestAfter[cycle] = Math.max(powers[cycle], loudestAfter[cycle + 1])
  let deepest: { at?: number; ratio: number } = { ratio: 10 ** (BREAKING_DIP_DB / 10) }
  for (let cycle = 3, loudestBefore = Math.max(...powers.slice(0, cycle)); cycle < powers.length - 3; cycle++) {
    loudestBefore = Math.max(loudestBefore, powers[cycle])
    const ratio = Math.min(loudestBefore, loudestAfter[cycle]) / powers[cycle]
    if (ratio > deepest.ratio) deepest = { at: crossings[cycle], ratio }
  }
  return deepest.at
}

/** In order, between `from` and `to`. A run under two periods has none. */
export function pitchMarks(sound: MarkedSound, from: number, to: number): number[] {
  const crossings = risingCrossings(sound, from, to)
  if (crossings.length < 2) return []
  const dip = deepestDip(sound, crossings)
  if (dip === undefined) return marksFromLoudest(sound, crossings, from, to)
  const [earlier, later] = [pitchMarks(sound, from, dip), pitchMarks(sound, dip, to)]
  const earliest = (earlier.at(-1) ?? -Infinity) + sound.periodAt(dip) / 2
  return [...earlier, ...later.filter((mark) => mark >= earliest)]
}
