/** Finds places in the shown recording's signals, at full detail whatever the zoom. */
import { nearestZeroCrossing } from '../../../core/audio/zero-crossing.ts'
import { extremeTime, turningPoints, type Turn } from '../../../core/methods/pitch/landmarks.ts'
import { ask, useProject } from '../../shell/project.ts'
import { useRecording } from '../recording.ts'
import type { Contour } from '../signals.ts'
import type { Span } from '../time-span.ts'

const REACH_SECONDS = 6
const BLOCK_SECONDS = 4
const CROSSING_REACH_SECONDS = 0.03
/** Less than half a frame: a turn this near is the one that the cursor is on. */
const SAME_SECONDS = 0.002

export async function contourOf({ start, end }: Span, margin = 0): Promise<Contour | undefined> {
  const stretch = { start: Math.max(0, start - margin), end: end + margin + SAME_SECONDS, columns: 8192 }
  return (await ask('recording.contour', { recording: useRecording().current?.id ?? 0, ...stretch })) ?? undefined
}

let lastAround: { key: string; contour: Promise<Contour | undefined> } | undefined

/** The contour to at least `REACH_SECONDS` on either side. One serves all the moves of the cursor within a block. */
export function contourAround(time: number): Promise<Contour | undefined> {
  const start = Math.floor(time / BLOCK_SECONDS) * BLOCK_SECONDS
  const { id, trackVersion } = useRecording().current ?? {}
  const key = JSON.stringify([useProject().current?.path, id, trackVersion, start])
  if (lastAround?.key !== key) {
    lastAround = { key, contour: contourOf({ start, end: start + BLOCK_SECONDS }, REACH_SECONDS) }
    lastAround.contour.catch(() => (lastAround = undefined))
  }
  return lastAround.contour
}

export async function extremeIn(span: Span, turn: Turn): Promise<number | undefined> {
  const contour = await contourOf(span)
  return contour && extremeTime(contour, turn, span.start, span.end)
}

async function turnsAround(time: number): Promise<ReturnType<typeof turningPoints>> {
  const contour = await contourAround(time)
  return contour ? turningPoints(contour) : []
}

export async function nearestTurn(time: number, wanted: Turn): Promise<number | undefined> {
  const times = (await turnsAround(time)).flatMap((point) => (point.turn === wanted ? point.time : []))
  return times.sort((a, b) => Math.abs(a - time) - Math.abs(b - time))[0]
}

export async function adjacentTurn(time: number, step: 1 | -1): Promise<number | undefined> {
  const beyond = (await turnsAround(time)).filter((point) => step * (point.time - time) > SAME_SECONDS)
  return beyond.at(step > 0 ? 0 : -1)?.time
}

export async function nearestZero(time: number): Promise<number | undefined> {
  const start = Math.max(0, time - CROSSING_REACH_SECONDS)
  const stretch = { recording: useRecording().current?.id ?? 0, start, end: time + CROSSING_REACH_SECONDS }
  const { samples, sampleRate } = await ask('recording.samples', stretch)
  const first = Math.round(start * sampleRate)
  const place = nearestZeroCrossing(samples, time * sampleRate - first)
  return place === undefined ? undefined : (first + place) / sampleRate
}

/** The run of frames around `time` that are all voiced, or all not. */
export async function runAround(time: number): Promise<Span | undefined> {
  const contour = await contourAround(time)
  if (!contour) return undefined
  const { start, stepSeconds, voiced } = contour
  const frame = Math.min(voiced.length - 1, Math.round((time - start) / stepSeconds))
  const other = 1 - voiced[frame]
  const [before, after] = [voiced.lastIndexOf(other, frame), voiced.indexOf(other, frame)]
  return {
    start: start + (before + 0.5) * stepSeconds,
    end: start + ((after < 0 ? voiced.length : after) - 0.5) * stepSeconds,
  }
}
