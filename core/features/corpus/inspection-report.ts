import { counted, duration, oneLine, type Report } from '../../output/report.ts'
import type { Reported } from '../../runtime/call.ts'
import type { inspect, InspectedContour } from './inspect.ts'

export function describeContour({ format, name, frames, points, start, end }: InspectedContour): string {
  const size =
    frames === null
      ? counted(points.length, 'point')
      : `${counted(frames, 'frame')}, ${points.length.toLocaleString('en')} voiced`
  const hertz = Float64Array.from(points, ({ hz }) => Math.round(hz)).sort()
  const range = hertz.length > 0 ? `, ${hertz[0]}–${hertz.at(-1)} Hz` : ''
  return `  ${name === undefined ? 'F0' : `${format} ${oneLine(name)}`}: ${size}, ${start.toFixed(3)}–${end.toFixed(3)} s${range}`
}

const LABELS_SHOWN = 8

export function reportInspection(file: Reported<typeof inspect>): Report {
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
