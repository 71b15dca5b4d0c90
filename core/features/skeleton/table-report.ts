import { alignedTable, counted, oneLine, wrote, type Report } from '../../output/report.ts'
import type { Reported } from '../../runtime/call.ts'
import type { tabulateSkeletons } from './table-call.ts'

type Table = Reported<typeof tabulateSkeletons>
type Group = Table['groups'][number]

const PARAMETER_NAMES: Record<keyof Group['parameters'], string> = {
  riseSeconds: 'rise time, s',
  riseAmplitude: 'rise amplitude',
  fallSeconds: 'fall time, s',
  fallAmplitude: 'fall amplitude',
}

function rowsOf({ label, peaks, parameters }: Group): string[][] {
  return (Object.keys(PARAMETER_NAMES) as (keyof typeof PARAMETER_NAMES)[]).map((name, index) => {
    const { fitted, predicted, error } = parameters[name]
    return [
      ...(index === 0 ? [oneLine(label) || '(no label)', String(peaks)] : ['', '']),
      PARAMETER_NAMES[name],
      ...[fitted, predicted, error].flatMap((it) => [it?.mean, it?.sd].map((value) => value?.toFixed(3) ?? '-')),
    ]
  })
}

export function reportSkeletonTable(table: Table): Report {
  const { overall, groups, missing, peaksPerSyllable, errors } = table
  const notes = [
    missing.unanalysed > 0 ? `Left out: ${counted(missing.unanalysed, 'recording')} not analysed. Run analyse.` : [],
    missing.unfitted > 0 ? `Left out: ${counted(missing.unfitted, 'recording')} without a skeleton. Run skeleton.` : [],
    missing.stale > 0 ? `Stale: the skeletons of ${counted(missing.stale, 'recording')}. Run skeleton.` : [],
  ].flat()
  if (!overall) return { lines: [], notes, failure: 'There are no peaks to tabulate.' }
  const density = peaksPerSyllable === null ? '' : `, ${peaksPerSyllable.toFixed(2)} a syllable`
  const headings = ['', 'count', '', 'fitted', 'SD', 'predicted', 'SD', '|error|', 'SD']
  const lines = [
    `${counted(overall.peaks, 'peak')} in ${counted(table.recordings.length, 'recording')}${density}.`,
    errors.recovered && errors.fitted
      ? `Mean error in Hz per 100 Hz: ${errors.recovered.per100Hz.toFixed(2)} from the peaks and valleys, ` +
        `${errors.fitted.per100Hz.toFixed(2)} from the fitted parameters.`
      : [],
    '',
    alignedTable([headings, ...[overall, ...groups].flatMap(rowsOf)], [0, 2]),
    table.scale === 'semitones' ? 'Amplitudes are in semitones.' : [],
    overall.movedByHand > 0
      ? `Placed or moved by hand, and so among the predicted parameters only: ${counted(overall.movedByHand, 'peak')}.`
      : [],
    wrote(table.files),
  ]
  return { lines: lines.flat(), notes }
}
