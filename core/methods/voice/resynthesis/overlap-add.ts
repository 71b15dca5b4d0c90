/** Pitch-synchronous overlap and add (Moulines and Charpentier 1990) within one voiced run. */
import { sincWeights } from '../../../audio/sinc.ts'

const SHIFT_TAPS = 12
/** Most of so many periods on either side must be this close to the wanted ones, for the recording to have that F0 already. */
const [COMPARED_PERIODS, AGREEING] = [10, 0.05]
/** Grains return to their own places by at most this share of a period at a time: 7 cents. */
const RETURNING = 0.004
/** A low voice's period spans several frames, so the contour is read at so many places in it. */
const CONTOUR_READINGS = 4

/** Positions are in samples of the output. */
export interface Retuning {
  /** In samples. */
  periodAt(position: number): number
  /** Whether the period after one of the marks is to stay as recorded. */
  isKept(places: number[], mark: number): boolean
  /** Where a position in the original belongs. */
  placeOf(mark: number): number
}

/** Whether the marks around one of them have the wanted periods already. */
export function isInTune(marks: number[], mark: number, periodAt: Retuning['periodAt']): boolean {
  const near = marks.slice(Math.max(0, mark - COMPARED_PERIODS), mark + COMPARED_PERIODS)
  const ratios = near.slice(1).map((at, index) => (at - near[index]) / periodAt((at + near[index]) / 2))
  return Math.abs(ratios.sort((a, b) => a - b)[ratios.length >> 1] - 1) < AGREEING
}

/** The wanted period that begins at a position. */
function periodFrom(position: number, { periodAt }: Retuning): number {
  const expected = periodAt(position + periodAt(position) / 2)
  let frequencies = 0
  for (let reading = 0.5; reading < CONTOUR_READINGS; reading++)
    frequencies += 1 / periodAt(position + (expected * reading) / CONTOUR_READINGS)
  return CONTOUR_READINGS / frequencies
}

/** Which mark's grain is heard at which position. Where nothing is to change, each stays on its own mark. */
function placeGrains(marks: number[], retuning: Retuning): { mark: number; at: number }[] {
  const places = marks.map(retuning.placeOf)
  const grains = [{ mark: 0, at: places[0] }]
  for (let { mark, at } = grains[0]; ;) {
    const period = periodFrom(at, retuning)
    const isKept = retuning.isKept(places, mark)
    at += isKept ? marks[mark + 1] - marks[mark] : period
    if (isKept ? mark + 1 === marks.length : at > places[places.length - 1] + period / 2) return grains
    if (isKept) mark++
    else while (mark + 1 < places.length && places[mark + 1] - at < at - places[mark]) mark++
    const away = places[mark] - at
    if (isKept) at = Math.abs(away) <= RETURNING * period ? places[mark] : at + Math.sign(away) * RETURNING * period
    grains.push({ mark, at })
  }
}

const fade = (distance: number, width: number): number =>
  distance < width ? 0.5 + 0.5 * Math.cos((Math.PI * distance) / width) : 0

interface Grain {
  original: Float32Array
  /** The `SHIFT_TAPS` weights that give the grain's sample at a position, from the original's `firstTap` later. */
  taps: Float32Array
  firstTap: number
  centre: number
}

/** Adds one side of a grain, under `fade`. Cosines at even steps follow from the two before, which spares working them out. */
function addFaded(output: Float32Array, grain: Grain, first: number, pastLast: number, width: number): void {
  const { original, taps, firstTap, centre } = grain
  const step = Math.PI / width
  const twiceStepCos = 2 * Math.cos(step)
  let cos = Math.cos(step * (first - centre))
  let lastCos = Math.cos(step * (first - 1 - centre))
  for (let at = first | 0; at < pastLast; at++) {
    let value = 0
    for (let tap = 0, from = at + firstTap; tap < SHIFT_TAPS; tap += 3, from += 3)
      value += taps[tap] * original[from] + taps[tap + 1] * original[from + 1] + taps[tap + 2] * original[from + 2]
    output[at] += value * (0.5 + 0.5 * cos)
    const nextCos = twiceStepCos * cos - lastCos
    lastCos = cos
    cos = nextCos
  }
}

/** Rewrites `output`, which holds the original at its new length, from a period before the first grain to one after the last. */
export function overlapAdd(original: Float32Array, marks: number[], retuning: Retuning, output: Float32Array): void {
  const grains = placeGrains(marks, retuning)
  const [firstAt, lastAt] = [grains[0].at, grains[grains.length - 1].at]
  const [head, tail] = [marks[1] - marks[0], marks[marks.length - 1] - marks[marks.length - 2]]
  const [first, pastLast] = [Math.max(0, Math.ceil(firstAt)), Math.max(0, Math.floor(lastAt) + 1)]
  for (let at = Math.max(0, Math.ceil(firstAt - head)); at < first; at++) output[at] *= 1 - fade(firstAt - at, head)
  output.fill(0, first, pastLast)
  for (let at = pastLast; at < Math.min(output.length, lastAt + tail); at++) output[at] *= 1 - fade(at - lastAt, tail)

  grains.forEach(({ mark, at: centre }, index) => {
    // A grain reaches neither its neighbours' marks in the original nor their places here.
    const before =
      index === 0 ? head : Math.min(centre - grains[index - 1].at, marks[mark] - marks[mark - 1] || Infinity)
    const after = Math.min((grains[index + 1]?.at ?? centre + tail) - centre, marks[mark + 1] - marks[mark] || Infinity)
    const shift = marks[mark] - centre
    const firstTap = (Math.floor(shift) - SHIFT_TAPS / 2 + 1) | 0
    const grain = { original, firstTap, taps: sincWeights(SHIFT_TAPS, shift - firstTap, 0.5), centre }
    // Reading outside an array would slow the whole loop.
    const from = Math.max(0, -firstTap, Math.ceil(centre - before))
    const to = Math.min(output.length, Math.ceil(centre + after), original.length - firstTap - SHIFT_TAPS + 1)
    addFaded(output, grain, from, Math.min(Math.ceil(centre), to), before)
    addFaded(output, grain, Math.max(from, Math.ceil(centre)), to, after)
  })
}
