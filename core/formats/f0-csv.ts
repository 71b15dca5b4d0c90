import { FRAME_CLASSES, STEP_SECONDS, type Track } from '../pitch/track.ts'

const ROWS_A_BLOCK = 4096
const LONGEST_ROW_BYTES = 96
const [ZERO, POINT, COMMA] = new TextEncoder().encode('0.,')
const ROW_ENDS = [0, 1].map((voiced) => FRAME_CLASSES.map((name) => new TextEncoder().encode(`${voiced},${name}\n`)))

/** Writes a value that is not negative, and a comma; returns the offset after them. `toFixed` is several times slower. */
function writeCell(bytes: Uint8Array, offset: number, value: number, decimals: number, scale: number): number {
  let rest = Math.round(value * scale)
  let point = offset + 1
  for (let bound = 10 * scale; bound <= rest && bound < Infinity; bound *= 10) point++
  for (let at = point + decimals; at >= offset; at--) {
    if (at === point) continue
    const tens = Math.floor(rest / 10)
    bytes[at] = ZERO + (rest - 10 * tens)
    rest = tens
  }
  bytes[point] = POINT
  bytes[point + decimals + 1] = COMMA
  return point + decimals + 2
}

/** A row a frame: `time_s,f0_hz,voiced,class`, with F0 to 0.01 Hz. */
export function writeF0Csv({ f0Hz, voiced, classes }: Track): string {
  const blocks = ['time_s,f0_hz,voiced,class\n']
  const bytes = new Uint8Array(ROWS_A_BLOCK * LONGEST_ROW_BYTES)
  const decoder = new TextDecoder()
  for (let first = 0; first < f0Hz.length; first += ROWS_A_BLOCK) {
    let offset = 0
    for (let frame = first; frame < Math.min(f0Hz.length, first + ROWS_A_BLOCK); frame++) {
      offset = writeCell(bytes, offset, frame * STEP_SECONDS, 3, 1000)
      offset = writeCell(bytes, offset, f0Hz[frame], 2, 100)
      const end = ROW_ENDS[voiced[frame]][classes[frame]]
      bytes.set(end, offset)
      offset += end.length
    }
    blocks.push(decoder.decode(bytes.subarray(0, offset)))
  }
  return blocks.join('')
}
