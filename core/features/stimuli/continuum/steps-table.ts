import { extremeTime } from '../../../methods/pitch/landmarks.ts'
import { STEP_SECONDS } from '../../../methods/pitch/track.ts'
import { tableOf, type Table } from '../../../output/table.ts'
import type { ContinuumPlan } from './plan-continuum.ts'

/** The names sort in the order of the steps. */
export function stepFile(index: number, count: number): string {
  return `${String(index + 1).padStart(Math.max(2, String(count).length), '0')}.wav`
}

/** Times are those of each step's own file. */
export function stepsTable({ recording, span, steps }: ContinuumPlan): Table {
  const rows = steps.map((step) => {
    const { line, moved, point } = step
    const marked = point ?? extremeTime(line, 'peak', moved.start, moved.end)
    const isHeard = marked !== undefined && line.voiced[Math.round((marked - line.start) / STEP_SECONDS)] === 1
    return { ...step, marked, markedHz: isHeard ? step.variant.hzAt(marked) : undefined }
  })
  const exact = { fileDecimals: 4 }
  return tableOf(rows, [
    ['file', (_, index) => stepFile(index, steps.length)],
    ['step', (_, index) => index + 1],
    ['shift_ms', 'shiftMs', exact],
    ['semitones', 'semitones', exact],
    ['stretch', 'stretch', exact],
    ['mix', 'mix', exact],
    ['speaker', () => recording.speaker],
    ['recording', () => recording.name],
    ['start_s', ({ variant }) => variant.times.to[0] - span.start, exact],
    ['end_s', ({ variant }) => variant.times.to[1] - span.start, exact],
    ['peak_s', ({ marked }) => marked && marked - span.start, exact],
    ['peak_hz', 'markedHz', { fileDecimals: 2 }],
  ])
}
