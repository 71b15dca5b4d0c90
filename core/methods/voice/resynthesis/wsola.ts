/**
 * Changes the length of sound that has no pitch marks, by overlap and add at similar places of the waveform (WSOLA).
 * The sound runs on as recorded until it is too early or too late, and then jumps. A burst is neither repeated nor skipped.
 * Noise that was repeated at a steady lag would get a pitch, so it is lengthened with pieces from random places nearby.
 */
import { seededRandom } from '../../numerics/random.ts'
import { crossfadeLevel, indexOfGreatest, likenessAtLags } from './likeness.ts'
import { inverseMap, mapTime, type TimeMap } from './time-map.ts'

/** The distance between chances to jump, and the length of a jump's crossfade. */
const HOP_SECONDS = 0.005
/** How early or late the sound may be. */
const SLACK_SECONDS = 0.006
/** A burst has 12 dB more power than any of the blocks before it. */
const [BLOCK_SECONDS, BLOCKS_BEFORE, BURST_RATIO] = [0.002, 8, 16]

/** Where the first difference, which stresses high frequencies, suddenly grows. */
function burstsOf(samples: Float32Array, rate: number, from: number, to: number): number[] {
  const block = Math.round(BLOCK_SECONDS * rate)
  const [bursts, powers]: number[][] = [[], []]
  for (
    let start = Math.max(1, from - BLOCKS_BEFORE * block);
    start < Math.min(to, samples.length - block);
    start += block
  ) {
    let power = 0
    for (let at = start; at < start + block; at++) power += (samples[at] - samples[at - 1]) ** 2
    if (powers.length >= BLOCKS_BEFORE && power > BURST_RATIO * Math.max(...powers.slice(-BLOCKS_BEFORE)))
      bursts.push(start + block / 2)
    powers.push(power)
  }
  return bursts
}

/** `map` is in whole samples. Before its first time and after its last, the samples are the recorded ones. */
export function wsola(
  samples: Float32Array,
  rate: number,
  map: TimeMap,
  isNoise: (position: number) => boolean,
): Float32Array {
  const output = new Float32Array(mapTime(map, samples.length))
  const [first, pastLast] = [map.to[0], map.to[map.to.length - 1]]
  const back = inverseMap(map)
  output.set(samples.subarray(0, first))
  output.set(samples.subarray(mapTime(back, pastLast)), pastLast)
  const [hop, slack] = [HOP_SECONDS, SLACK_SECONDS].map((seconds) => Math.round(seconds * rate))
  const bursts = burstsOf(samples, rate, first, mapTime(back, pastLast))
  const random = seededRandom(1)

  /** Where to go on from, when the recording has reached `natural` and should have reached `due`. */
  function nextPlace(natural: number, due: number, isLengthened: boolean): number {
    const earliest = Math.ceil((bursts.findLast((at) => at < natural + hop) ?? -Infinity) + hop)
    const latest = Math.floor((bursts.find((at) => at > natural - hop) ?? Infinity) - 2 * hop)
    if (isLengthened && isNoise(due) && isNoise(natural)) {
      const [from, to] = [Math.max(due - slack, earliest, 0), Math.min(Math.max(due, earliest) + slack, latest)]
      if (from <= to) return from + Math.floor(random() * (to - from + 1))
    }
    if (Math.abs(natural - due) <= slack) return natural
    const [lowest, highest] =
      natural > due
        ? [Math.max(due - slack, earliest, 0), Math.min(Math.max(due, earliest) + slack, natural - (hop >> 1))]
        : [Math.max(Math.min(due, latest) - slack, natural + (hop >> 1)), Math.min(due + slack, latest)]
    if (lowest > highest) return natural
    const window = { centre: natural + hop / 2, width: 2 * hop }
    return lowest + indexOfGreatest(likenessAtLags(samples, window, lowest - natural, highest - lowest + 1))
  }

  const hops = Math.max(1, Math.round((pastLast - first) / hop))
  for (let index = 1, at = first, natural = first; index <= hops; index++) {
    const length = first + Math.round(((pastLast - first) * index) / hops) - at
    const due = Math.round(mapTime(back, at + length)) - length
    const isLengthened = due < mapTime(back, at) - 1
    // In shortened sound a burst would come late, and be heard twice where a voiced run has a grain of it too.
    const burst = isLengthened ? undefined : bursts.find((it) => Math.abs(mapTime(map, it) - at - hop) <= 2 * hop)
    const timed = burst && at + Math.round(burst - mapTime(map, burst))
    const place = index === hops ? due : (timed ?? nextPlace(natural, due, isLengthened))
    const [likeness] = likenessAtLags(samples, { centre: natural + length / 2, width: length }, place - natural, 1)
    for (let step = 0; step < length; step++) {
      const share = 0.5 - 0.5 * Math.cos((Math.PI * (step + 0.5)) / length)
      const mixed = (1 - share) * (samples[natural + step] ?? 0) + share * (samples[place + step] ?? 0)
      output[at++] = mixed / crossfadeLevel(share, place === natural ? 1 : likeness)
    }
    natural = place + length
  }
  return output
}
