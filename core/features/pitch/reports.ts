import { counted, percent, type Report } from '../../output/report.ts'
import { tabbedLine } from '../../output/table-text.ts'
import type { Reported } from '../../runtime/call.ts'
import type { analyse } from './analyse.ts'
import type { dropF0, importF0 } from './import/f0-import.ts'
import type { listDoubts } from './pitch-calls.ts'
import type { retrain } from './retrain.ts'
import type { track } from './track-call.ts'

export function reportF0Import(report: Reported<typeof importF0>): Report {
  const { imported, voicedFromAudio, known, skipped } = report
  const total = [
    `Imported F0 for ${counted(imported, 'recording')}`,
    voicedFromAudio > 0 && `voicing comes from the audio in ${voicedFromAudio}`,
    skipped.length > 0 && `skipped ${skipped.length}`,
  ]
  return {
    lines: [`${total.filter(Boolean).join('; ')}.`],
    failure: imported + known === 0 && 'no F0 could be imported.',
  }
}

export function reportF0Drop({ dropped }: Reported<typeof dropF0>): Report {
  return { lines: [`Tracked ${counted(dropped, 'recording')} in place of imported F0.`] }
}

export function reportAnalysis({ analysed, recordings, syllables }: Reported<typeof analyse>): Report {
  return {
    lines: [
      `Analysed ${analysed} of ${counted(recordings, 'recording')}. The project has ${counted(syllables, 'syllable')}.`,
    ],
  }
}

export function reportTracks({ tracks }: Reported<typeof track>): Report {
  return { lines: [tracks.length === 1 ? `Wrote ${tracks[0].path}` : `Wrote ${counted(tracks.length, 'track')}.`] }
}

export function reportDoubts({ total, doubts }: Reported<typeof listDoubts>): Report {
  const lines = doubts.map(({ start, end, cause }) => tabbedLine(start, end, cause))
  return { lines: [...lines, `${counted(total, 'doubtful stretch', 'doubtful stretches')}.`] }
}

export function reportRetraining({ retrained }: Reported<typeof retrain>): Report {
  const outcome = retrained
    ? `Retrained on ${counted(retrained.frames, 'frame')} of ${counted(retrained.recordings, 'recording')}. It now gives ` +
      `${percent(retrained.accuracyAfter)} of them their class, against ${percent(retrained.accuracyBefore)}.`
    : 'The shipped classifier applies again.'
  return { lines: [`${outcome} Analyse to use it.`] }
}
