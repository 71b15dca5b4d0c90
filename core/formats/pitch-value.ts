import { formatErrorAt } from '../errors.ts'
import type { Message } from '../output/message.ts'

const [LOWEST_HZ, HIGHEST_HZ] = [20, 2000]

/** Semitones and logarithms must not pass for hertz. */
export function checkedHz(hz: number, place: () => Message): number {
  if (hz >= LOWEST_HZ && hz <= HIGHEST_HZ) return hz
  throw formatErrorAt(place(), 'an F0 of {hz} is not between {least} and {most}; it must be in hertz', {
    hz,
    least: LOWEST_HZ,
    most: HIGHEST_HZ,
  })
}
