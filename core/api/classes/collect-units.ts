import { createHash } from 'node:crypto'
import { isPauseLabel } from '../../annotation/syllables/pauses.ts'
import { MIN_UNIT_FRAMES, prepareContour } from '../../classes/prepare-contour.ts'
import type { Job } from '../../jobs/job-board.ts'
import { frameSpan } from '../../pitch/track.ts'
import type { Project } from '../../store/project.ts'
import { readItems } from '../../store/tiers.ts'
import { readTrack } from '../../store/tracks.ts'
import { syllableTierOf, type RecordingState } from '../corpus/analysis-state.ts'

export interface CollectedUnit {
  recordingId: number
  speaker: number
  start: number
  end: number
  label: string
  cents: Float32Array
}

/** Changes whenever the units that `collectUnits` finds might. */
export function unitsDigest(states: RecordingState[]): string {
  const hash = createHash('sha256')
  for (const state of states) {
    const tier = syllableTierOf(state)
    if (!tier || !state.track) continue
    hash.update(`${state.recording.speakerId} ${state.track.version} ${tier.checksum}\n`)
  }
  return hash.digest('hex')
}

/** The prepared contour of every syllable, and how many syllables had none to give. */
export async function collectUnits(
  project: Project,
  states: RecordingState[],
  job: Job,
): Promise<{ units: CollectedUnit[]; tooShort: number; unvoiced: number }> {
  const found = { units: [] as CollectedUnit[], tooShort: 0, unvoiced: 0 }
  for (const [index, state] of states.entries()) {
    job.report('Preparing contours', index / states.length)
    await job.breathe()
    const { id: recordingId, speakerId: speaker } = state.recording
    const tier = syllableTierOf(state)
    const track = readTrack(project, recordingId)
    if (!tier || !track) continue
    const contour = prepareContour(track.f0Hz, track.voiced)
    for (const { start, end, text: label } of readItems(project, tier.id)) {
      if (isPauseLabel(label)) continue
      const cents = contour?.slice(...frameSpan(start, end, contour.length))
      if (!cents) found.unvoiced++
      else if (cents.length < MIN_UNIT_FRAMES) found.tooShort++
      else found.units.push({ recordingId, speaker, start, end, label, cents })
    }
  }
  return found
}
