import { counted, reportFiles, type Report } from '../../output/report.ts'
import { tableLines } from '../../output/table-text.ts'
import type { Reported } from '../../runtime/call.ts'
import type { saveRecordingFigure } from './figure-call.ts'
import type { compareMeans } from './means-call.ts'
import type { measure } from './measure-call.ts'

export function reportMeasures(measures: Reported<typeof measure>): Report {
  const { start, end, frames, voicedFrames, f0, meanIntensityDb } = measures
  const lines = [`${start.toFixed(3)} to ${end.toFixed(3)} s: ${counted(frames, 'frame')}, ${voicedFrames} voiced`]
  if (f0) {
    lines.push(
      `Mean F0: ${f0.meanHz.toFixed(1)} Hz, ${f0.meanSemitones.toFixed(1)} st re 100 Hz`,
      `Minimum F0: ${f0.minimumHz.toFixed(1)} Hz`,
      `Maximum F0: ${f0.maximumHz.toFixed(1)} Hz`,
    )
  }
  if (meanIntensityDb !== null) lines.push(`Mean intensity: ${meanIntensityDb.toFixed(1)} dBFS`)
  return { lines }
}

export function reportFigure({ files, crowdedLabels }: Reported<typeof saveRecordingFigure>): Report {
  const warning = `Warning: ${counted(crowdedLabels, 'label')} had too little room. Draw a shorter stretch.`
  return { ...reportFiles({ files }), notes: [crowdedLabels > 0 && warning] }
}

/** Without the figure's last note, which is about its boxes. */
export function reportMeans({ measure: key, groups, notes }: Reported<typeof compareMeans>): Report {
  return { lines: groups ? [key, ...tableLines(groups), '', ...notes.slice(0, -1)] : [] }
}
