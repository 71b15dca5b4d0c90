import { FRAME_CLASSES, STEP_SECONDS, type Track } from '../pitch/track.ts'

const ROWS_A_BLOCK = 4096

/** Every fraction of so many digits with its point, because `toFixed` would take most of the time. */
function fractions(digits: number): string[] {
  return Array.from({ length: 10 ** digits }, (_, value) => `.${String(value).padStart(digits, '0')},`)
}

const THOUSANDTHS = fractions(3)
const HUNDREDTHS = fractions(2)
const ROW_ENDS = [0, 1].map((voiced) => FRAME_CLASSES.map((name) => `${voiced},${name}\n`))

function row({ f0Hz, voiced, classes }: Track, frame: number): string {
  const milliseconds = Math.round(frame * STEP_SECONDS * 1000)
  const centihertz = Math.round(f0Hz[frame] * 100)
  const time = Math.floor(milliseconds / 1000) + THOUSANDTHS[milliseconds % 1000]
  return time + Math.floor(centihertz / 100) + HUNDREDTHS[centihertz % 100] + ROW_ENDS[voiced[frame]][classes[frame]]
}

/** A row a frame: `time_s,f0_hz,voiced,class`, with F0 to 0.01 Hz. */
export function writeF0Csv(track: Track): string {
  const blocks = ['time_s,f0_hz,voiced,class\n']
  // Joining block by block lets the rows die young, which spares the garbage collector.
  for (let first = 0; first < track.f0Hz.length; first += ROWS_A_BLOCK) {
    const rows: string[] = []
    const pastLast = Math.min(track.f0Hz.length, first + ROWS_A_BLOCK)
    for (let frame = first; frame < pastLast; frame++) rows.push(row(track, frame))
    blocks.push(rows.join(''))
  }
  return blocks.join('')
}
