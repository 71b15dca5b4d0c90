import { drawNormal, type Random } from '../../numerics/random.ts'
import type { Passage } from '../passages.ts'
import { expectedSpread } from '../voice-distance.ts'

/** Two of these lie `distance` apart on average. */
export const syntheticSpectrum = (random: Random, distance: number): Float32Array =>
  new Float32Array(30).map(() => Math.sqrt(distance / 2) * drawNormal(random))

/** A synthetic print of a voice, with a share `variety` of the scatter that different words give. */
export function syntheticPrint(
  random: Random,
  voice: Float32Array,
  f0Hz: number,
  { frames = 80, variety = 1, hasTimbre = true } = {},
): Passage {
  const print = {
    start: 0,
    end: 2,
    frames,
    f0Hz: f0Hz * 2 ** (drawNormal(random) / 12),
    riseSemitones: drawNormal(random),
    hasTimbre,
    spectrum: voice,
  }
  const deviation = hasTimbre ? Math.sqrt(variety * expectedSpread(print)) : 0
  return { ...print, spectrum: voice.map((value) => (hasTimbre ? value + deviation * drawNormal(random) : 0)) }
}
