import { writeF0Csv } from '../../formats/f0-csv.ts'
import { writePitchTier } from '../../formats/pitch-tier.ts'
import { STEP_SECONDS } from '../../methods/pitch/track.ts'
import { msg } from '../../output/message.ts'
import { readTrack } from '../../project/tracks.ts'
import { exportEach, type Export } from '../../runtime/export.ts'
import { clockForPraat } from '../../runtime/files/praat-clock-file.ts'

export const F0_EXPORT: Export = {
  needs: ['f0'],
  write: (project, target, job) =>
    exportEach(project, target, job, {
      extension: '.f0.csv',
      whyNone: msg('has not been analysed yet'),
      fileOf({ id }) {
        const track = readTrack(project, id)
        return track && { content: writeF0Csv(track) }
      },
    }),
}

/** A point for each voiced frame, as when Praat turns a Pitch into a PitchTier. */
export const PITCH_TIER_EXPORT: Export = {
  needs: ['f0'],
  write: (project, target, job) =>
    exportEach(project, target, job, {
      extension: '.PitchTier',
      whyNone: msg('has not been analysed yet, or has no voiced frame'),
      async fileOf({ id, seconds, audioPath }) {
        const track = readTrack(project, id)
        const points = Array.from(track?.f0Hz ?? []).flatMap((hz, frame) =>
          track?.voiced[frame] ? { time: Number((frame * STEP_SECONDS).toFixed(3)), hz: Number(hz.toFixed(3)) } : [],
        )
        if (points.length === 0) return undefined
        const { praatClock, warnings } = await clockForPraat(audioPath)
        return { content: writePitchTier(points, seconds, praatClock), warnings }
      },
    }),
}
