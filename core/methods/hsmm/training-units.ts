/** Which units of a corpus can be trained on, and their frames as the engine takes them. */
import { frameSpan } from '../pitch/track.ts'
import { staticLogF0 } from './f0-observations.ts'
import { sharedArray, WINDOWS, writeWithDynamics, type Observations, type Stream } from './engine/observations.ts'
import { STATES, type ModelSet } from './model-set.ts'
import { registerOf } from './speaker-register.ts'
import type { ModelRecording, TrainingSettings, UnitCounts } from './training.ts'
import type { ContextUnit } from './units.ts'

/** Three seconds. The recursion's cost grows with the square of this, and only silences last longer. */
const MOST_FRAMES = 600

export interface TrainingUnit extends ContextUnit {
  /** An index into the corpus. */
  recording: number
  span: [first: number, pastLast: number]
}

export function trainingUnits(
  recordings: readonly ModelRecording[],
  unitsOfRecordings: ContextUnit[][],
): { units: TrainingUnit[]; counts: UnitCounts } {
  const counts: UnitCounts = { trained: 0, tooShort: 0, tooLong: 0, broken: 0 }
  const units = unitsOfRecordings.flatMap((ofRecording, recording) =>
    ofRecording.flatMap((unit) => {
      if (unit.isOverlapped) {
        if (unit.kind !== 'pause') counts.overlapped = (counts.overlapped ?? 0) + 1
        return []
      }
      const span = frameSpan(unit.start, unit.end, recordings[recording].recorded.voiced.length)
      const frames = span[1] - span[0]
      const fate =
        unit.kind === 'broken' ? 'broken' : frames < STATES ? 'tooShort' : frames > MOST_FRAMES ? 'tooLong' : 'trained'
      counts[fate]++
      return fate === 'trained' ? { ...unit, recording, span } : []
    }),
  )
  return { units, counts }
}

/** `units` are in the order of their recordings. */
export function observationsOf(
  recordings: readonly ModelRecording[],
  units: readonly TrainingUnit[],
  { speakers, meanLogF0 }: Pick<ModelSet, 'speakers' | 'meanLogF0'>,
  settings: TrainingSettings,
): Observations {
  const firstFrames = sharedArray(Int32Array, units.length + 1)
  units.forEach(({ span }, unit) => (firstFrames[unit + 1] = firstFrames[unit] + span[1] - span[0]))
  const frames = firstFrames[units.length]
  const { voicing: kind, minimumCount } = settings
  const width = WINDOWS.length
  const f0: Stream = { kind, width, values: sharedArray(Float32Array, frames * width), aligns: true, minimumCount }
  if (kind === 'gtd') f0.voiced = sharedArray(Uint8Array, frames)

  for (const [index, ofRecording] of Map.groupBy(units.keys(), (unit) => units[unit].recording)) {
    const recording = recordings[index]
    const speakerMean = registerOf(speakers, recording.speaker) ?? meanLogF0
    const logF0 = staticLogF0(recording, { speakerMean, meanLogF0 }, { ...settings, seed: settings.seed + index })
    // Beside an unvoiced frame the dynamic features jump, so GTD's voiced Gaussians start without those frames.
    const wellInside =
      f0.voiced && recording.recorded.voiced.map((it, at, all) => it & (all[at - 1] ?? 1) & (all[at + 1] ?? 1))
    for (const unit of ofRecording) {
      const { span } = units[unit]
      writeWithDynamics(logF0, 1, span, f0.values, firstFrames[unit] * width)
      if (wellInside) f0.voiced?.set(wellInside.subarray(...span), firstFrames[unit])
    }
  }
  return { streams: [f0], firstFrames }
}
