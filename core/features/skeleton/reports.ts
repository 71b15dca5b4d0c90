import { counted, type Report } from '../../output/report.ts'
import { tableLines } from '../../output/table-text.ts'
import type { Reported } from '../../runtime/call.ts'
import type { fitSkeletons } from './fit-call.ts'
import type { tabulateSkeletons } from './table-call.ts'
import { parameterTable } from './tables.ts'

const density = (peaks: number | null): string => (peaks === null ? '' : `, ${peaks.toFixed(2)} a syllable`)

export function reportSkeletons(report: Reported<typeof fitSkeletons>): Report {
  const { fitted, recordings, peaks, peaksPerSyllable, errors } = report
  const error = (source: string, mean: typeof errors.fitted): string[] =>
    mean ? [`Mean error from ${source}: ${mean.hz.toFixed(2)} Hz, ${mean.per100Hz.toFixed(2)} per 100 Hz`] : []
  const outside = `${errors.framesOutsideRegister.toLocaleString('en')} of ${counted(errors.voicedFrames, 'voiced frame')}`
  return {
    lines: [
      `Fitted ${fitted} of ${counted(recordings, 'recording')}: ${counted(peaks, 'peak')} in all${density(peaksPerSyllable)}.`,
      ...error('the peaks and valleys', errors.recovered),
      ...error('the fitted parameters', errors.fitted),
      ...(errors.voicedFrames > 0 ? [`Outside the register: ${outside}`] : []),
    ],
    failure: recordings === 0 && 'no skeleton could be fitted. Analyse first.',
  }
}

export function reportSkeletonTable(result: Reported<typeof tabulateSkeletons>): Report {
  const { overall, groups, recordings, missing, peaksPerSyllable, errors, scale } = result
  const notes = [
    missing.unanalysed > 0 && `Left out: ${counted(missing.unanalysed, 'recording')} not analysed. Run analyse.`,
    missing.unfitted > 0 && `Left out: ${counted(missing.unfitted, 'recording')} without a skeleton. Run skeleton.`,
    missing.stale > 0 && `Stale: the skeletons of ${counted(missing.stale, 'recording')}. Run skeleton.`,
  ]
  if (!overall) return { lines: [], notes, failure: 'There are no peaks to tabulate.' }
  const lines = [
    `${counted(overall.peaks, 'peak')} in ${counted(recordings.length, 'recording')}${density(peaksPerSyllable)}.`,
    errors.recovered &&
      errors.fitted &&
      `Mean error in Hz per 100 Hz: ${errors.recovered.per100Hz.toFixed(2)} from the peaks and valleys, ` +
        `${errors.fitted.per100Hz.toFixed(2)} from the fitted parameters.`,
    '',
    ...tableLines(parameterTable(overall, groups, scale)),
    scale === 'semitones' && 'Amplitudes are in semitones.',
    overall.movedByHand > 0 && 'Peaks placed or moved by hand are among the predicted parameters only.',
  ]
  return { lines, notes }
}
