import { FRAME_CLASSES, STEP_SECONDS, type Track } from '../methods/pitch/track.ts'

const ROWS_A_BLOCK = 4096
/** Two cells of at most ten digits, and the longest end. */
const LONGEST_ROW_BYTES = 40
const STEP_MILLISECONDS = Math.round(1000 * STEP_SECONDS)
const LARGEST_UNITS = 2 ** 31 - 1
const ZERO = 0x30
const POINT = 0x2e
const COMMA = 0x2c
const HEADER = new TextEncoder().encode('time_s,f0_hz,voiced,class\n')
const ROW_ENDS = [0, 1].map((voiced) => FRAME_CLASSES.map((name) => new TextEncoder().encode(`${voiced},${name}\n`)))

/**
 * Writes a whole number of hundredths or thousandths as a decimal, and a comma; returns the offset after them.
 * `toFixed` is many times slower.
 */
function writeCell(bytes: Uint8Array, offset: number, units: number, decimals: number, scale: number): number {
  let point = offset + 1
  for (let whole = (units / scale) | 0; whole >= 10; whole = (whole / 10) | 0) point++
  bytes[point] = POINT
  for (let at = point + decimals, rest = units | 0; at >= offset; at--) {
    if (at === point) at--
    const tens = (rest / 10) | 0
    bytes[at] = ZERO + (rest - 10 * tens)
    rest = tens
  }
  bytes[point + decimals + 1] = COMMA
  return point + decimals + 2
}

/** A row a frame: `time_s,f0_hz,voiced,class`, with F0 to 0.01 Hz. */
export function f0CsvBytes({ f0Hz, voiced, classes }: Pick<Track, 'f0Hz' | 'voiced' | 'classes'>): Uint8Array {
  const bytes = new Uint8Array(HEADER.length + f0Hz.length * LONGEST_ROW_BYTES)
  bytes.set(HEADER)
  let offset = HEADER.length
  for (let frame = 0; frame < f0Hz.length; frame++) {
    offset = writeCell(bytes, offset, frame * STEP_MILLISECONDS, 3, 1000)
    offset = writeCell(bytes, offset, Math.min(LARGEST_UNITS, f0Hz[frame] * 100 + 0.5) | 0, 2, 100)
    const end = ROW_ENDS[voiced[frame]][classes[frame]]
    for (let i = 0; i < end.length; i++) bytes[offset++] = end[i]
  }
  return bytes.subarray(0, offset)
}

/** `f0CsvBytes` as text. */
export function writeF0Csv(track: Track): string {
  return new TextDecoder().decode(f0CsvBytes(track))
}

/**
 * A row a candidate: `time_s,rank,f0_hz,strength`, with ranks from 1.
 * @param count the places for each frame in both arrays; those that are not filled hold 0 Hz
 */
export function* candidatesCsvBlocks(
  { f0Hz, strength }: { f0Hz: Float32Array; strength: Float32Array },
  count: number,
): Generator<string> {
  yield 'time_s,rank,f0_hz,strength\n'
  for (let first = 0; first < f0Hz.length; first += ROWS_A_BLOCK) {
    let block = ''
    for (let cell = first; cell < Math.min(f0Hz.length, first + ROWS_A_BLOCK); cell++) {
      if (!(f0Hz[cell] > 0)) continue
      const seconds = (Math.floor(cell / count) * STEP_SECONDS).toFixed(3)
      block += `${seconds},${(cell % count) + 1},${f0Hz[cell].toFixed(2)},${strength[cell].toFixed(3)}\n`
    }
    yield block
  }
}
