import { dirname } from 'node:path'
import type { OutputOf } from '../../contract.ts'
import type { InspectedContour } from '../corpus/inspect.ts'
import { counted, noted, oneLine, type Report } from '../../output/report.ts'

export function describeContour({ format, name, frames, points, start, end }: InspectedContour): string {
  const size =
    frames === null
      ? counted(points.length, 'point')
      : `${counted(frames, 'frame')}, ${points.length.toLocaleString('en')} voiced`
  const hertz = Float64Array.from(points, ({ hz }) => Math.round(hz)).sort()
  const range = hertz.length > 0 ? `, ${hertz[0]}–${hertz.at(-1)} Hz` : ''
  return `  ${name === undefined ? 'F0' : `${format} ${oneLine(name)}`}: ${size}, ${start.toFixed(3)}–${end.toFixed(3)} s${range}`
}

/** A line for each folder. */
export function describeImportedF0(tracks: OutputOf<'project.info'>['importedF0']): string[] {
  return [...Map.groupBy(tracks, ({ path }) => dirname(path))].map(([folder, group]) => {
    const formats = [...new Set(group.map(({ format }) => format))].join(', ')
    return `Imported F0: ${counted(group.length, 'recording')}, from ${group.length > 1 ? folder : group[0].path} (${formats})`
  })
}

export function reportF0Import(report: OutputOf<'corpus.importF0'>): Report {
  const { imported, voicedFromAudio, known, skipped, warnings, failed } = report
  const total = [
    `Imported F0 for ${counted(imported, 'recording')}`,
    voicedFromAudio > 0 && `voicing comes from the audio in ${voicedFromAudio}`,
    skipped.length > 0 && `skipped ${skipped.length}`,
  ]
  return {
    lines: [`${total.filter(Boolean).join('; ')}.`],
    notes: [...noted('Skipped', skipped), ...noted('Warning', warnings), ...noted('Failed', failed)],
    failure:
      failed.length > 0
        ? `${counted(failed.length, 'file')} could not be imported.`
        : imported + known === 0 && 'no F0 could be imported.',
  }
}

export function reportF0Drop({ dropped, failed }: OutputOf<'corpus.dropF0'>): Report {
  return {
    lines: [`Tracked ${counted(dropped, 'recording')} in place of imported F0.`],
    notes: noted('Failed', failed),
    failure: failed.length > 0 && `${counted(failed.length, 'recording')} kept the imported F0.`,
  }
}
