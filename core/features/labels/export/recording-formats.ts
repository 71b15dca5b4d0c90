/** What each export makes of one recording. */
import { basename, dirname, isAbsolute, relative, sep } from 'node:path'
import { isXJToBITones } from '../../../methods/annotation/derived-tiers.ts'
import type { EditableTier } from '../../../methods/annotation/edits/change.ts'
import type { Tier } from '../../../methods/annotation/tier.ts'
import { joinSimultaneousTones } from '../../../methods/annotation/xjtobi/tones.ts'
import { writeF0Csv } from '../../../formats/f0-csv.ts'
import { writeElan } from '../../../formats/labels/elan-writer.ts'
import { writeHtk } from '../../../formats/labels/htk-writer.ts'
import { writeLabelsCsv } from '../../../formats/labels/labels-csv.ts'
import type { WrittenLabels } from '../../../formats/labels/written-labels.ts'
import { writeXwaves } from '../../../formats/labels/xwaves-writer.ts'
import { writePitchTier } from '../../../formats/pitch-tier.ts'
import { writeTextGrid } from '../../../formats/textgrid-writer.ts'
import { STEP_SECONDS } from '../../../methods/pitch/track.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import { readTrack } from '../../../project/tracks.ts'

export interface RecordingFormat {
  extension: string
  /** Why a recording has no content. */
  lacking: string
  holdsLabels?: true
  /** @param tiers the recording's, for a format that holds labels */
  content(
    project: Project,
    recording: Recording,
    path: string,
    tiers: EditableTier[],
  ): string | WrittenLabels | undefined
}

export const TEXTGRID_FORMAT: RecordingFormat = {
  extension: '.TextGrid',
  lacking: 'has no tiers yet',
  holdsLabels: true,
  content(_, { seconds }, __, all) {
    const tiers = all.map((tier) =>
      tier.type === 'point' && isXJToBITones(tier) ? { ...tier, items: joinSimultaneousTones(tier.items) } : tier,
    )
    return tiers.length > 0 ? writeTextGrid(tiers, seconds) : undefined
  },
}

export const F0_FORMAT: RecordingFormat = {
  extension: '.f0.csv',
  lacking: 'has not been analysed yet',
  content(project, { id }) {
    const track = readTrack(project, id)
    return track && writeF0Csv(track)
  },
}

export const ELAN_FORMAT: RecordingFormat = {
  extension: '.eaf',
  lacking: 'has no tiers yet',
  holdsLabels: true,
  content(_, { audioPath }, path, tiers) {
    const route = relative(dirname(path), audioPath)
    // No relative path leads to another drive, and ELAN then looks for the name beside the file, or asks.
    const steps = (isAbsolute(route) ? basename(route) : route).split(sep)
    const mediaPath = (steps[0] === '..' ? steps : ['.', ...steps]).join('/')
    return tiers.length > 0 ? writeElan(tiers, mediaPath, new Date()) : undefined
  },
}

export const CSV_FORMAT: RecordingFormat = {
  extension: '.csv',
  lacking: 'has no labels yet',
  holdsLabels: true,
  content(_, recording, __, tiers) {
    const empty = tiers.filter(({ items }) => items.length === 0)
    const warnings = empty.map(({ name }) => `tier ${JSON.stringify(name)} is empty, so it has no rows`)
    return empty.length < tiers.length ? { content: writeLabelsCsv(tiers, recording), warnings } : undefined
  },
}

/** A point for each voiced frame, as when Praat turns a Pitch into a PitchTier. */
export const PITCH_TIER_FORMAT: RecordingFormat = {
  extension: '.PitchTier',
  lacking: 'has not been analysed yet, or has no voiced frame',
  content(project, { id, seconds }) {
    const track = readTrack(project, id)
    const points = Array.from(track?.f0Hz ?? []).flatMap((hz, frame) =>
      track?.voiced[frame] ? { time: Number((frame * STEP_SECONDS).toFixed(3)), hz: Number(hz.toFixed(3)) } : [],
    )
    return points.length > 0 ? writePitchTier(points, seconds) : undefined
  },
}

/** Undefined for a tier that the format cannot hold. */
export type TierWriter = (tier: Tier, recordingName: string) => WrittenLabels | undefined

/** Formats that hold one tier a file. An HTK file without a line would be refused by any reader. */
export const TIER_WRITERS = {
  xwaves: writeXwaves,
  htk: (tier) => (tier.items.length > 0 ? writeHtk(tier) : undefined),
} satisfies Record<string, TierWriter>
