import { FormatError } from '../errors.ts'

const [LOWEST_HZ, HIGHEST_HZ] = [20, 2000]

/** Semitones and logarithms must not pass for hertz. */
export function checkedHz(hz: number, place: () => string): number {
  if (hz >= LOWEST_HZ && hz <= HIGHEST_HZ) return hz
  throw new FormatError(`an F0 of ${hz} is not between ${LOWEST_HZ} and ${HIGHEST_HZ}; it must be in hertz`, place())
}
