import type { OutputOf } from '../../contract.ts'
import { describeContour } from '../pitch/reports.ts'
import { counted, duration, noted, oneLine, type Report } from '../../output/report.ts'

const LABELS_SHOWN = 8

export function reportInspection(file: OutputOf<'files.inspect'>): Report {
  const notes = file.warnings.map((warning) => `Warning: ${warning}`)
  if (file.kind === 'audio') {
    const size = `${counted(file.channels, 'channel')}, ${counted(file.samples, 'sample')} (${duration(file.seconds)})`
    return { lines: [`${file.format}, ${file.sampleRate} Hz, ${size}`], notes }
  }
  if (file.kind === 'voice') {
    const frames = `${counted(file.states, 'state')} a phone, frames of ${Number((1000 * file.frameSeconds).toFixed(2))} ms`
    const comment = file.comment ? [`  ${file.comment}`] : []
    return {
      lines: [`${file.format}, ${file.sampleRate} Hz, ${frames}, streams ${file.streams.join(' ')}`, ...comment],
    }
  }
  const contours = file.contours?.map(describeContour) ?? []
  if (file.kind === 'pitch') return { lines: [`${file.format}, ${file.encoding}`, ...contours], notes }
  const tiers = file.tiers.map(({ name, type, items }) => {
    const labels = items.map(({ text }) => oneLine(text)).filter((text) => text !== '')
    const sample = labels.slice(0, LABELS_SHOWN).join(' | ') + (labels.length > LABELS_SHOWN ? ' | …' : '')
    return `  ${name}: ${counted(items.length, type)}${sample && `: ${sample}`}`
  })
  const encoding = file.encoding + (file.encodingGuessed ? ' (a guess)' : '')
  return { lines: [`${file.format}, ${encoding}, ${counted(tiers.length, 'tier')}`, ...tiers, ...contours], notes }
}

export function reportTracks({ tracks, failed, warnings }: OutputOf<'files.track'>): Report {
  return {
    lines: [tracks.length === 1 ? `Wrote ${tracks[0].path}` : `Wrote ${counted(tracks.length, 'track')}.`],
    notes: [...noted('Warning', warnings), ...noted('Failed', failed)],
    failure: failed.length > 0 && `${counted(failed.length, 'file')} could not be tracked.`,
  }
}

export function reportExport({ out, files, skipped, warnings = [] }: OutputOf<'project.export'>): Report {
  return {
    lines: [`Wrote ${counted(files.length, 'file')} to ${out}`],
    notes: [...noted('Skipped', skipped), ...noted('Warning', warnings)],
  }
}
