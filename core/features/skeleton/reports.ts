import { counted, type Report } from '../../output/report.ts'
import type { Reported } from '../../runtime/call.ts'
import type { fitSkeletons } from './fit-call.ts'

export function reportSkeletons(report: Reported<typeof fitSkeletons>): Report {
  const { fitted, recordings, peaks, peaksPerSyllable, errors } = report
  const density = peaksPerSyllable === null ? '' : `, ${peaksPerSyllable.toFixed(2)} a syllable`
  const error = (source: string, mean: typeof errors.fitted): string[] =>
    mean ? [`Mean error from ${source}: ${mean.hz.toFixed(2)} Hz, ${mean.per100Hz.toFixed(2)} per 100 Hz`] : []
  const outside = `${errors.framesOutsideRegister.toLocaleString('en')} of ${counted(errors.voicedFrames, 'voiced frame')}`
  return {
    lines: [
      `Fitted ${fitted} of ${counted(recordings, 'recording')}: ${counted(peaks, 'peak')} in all${density}.`,
      ...error('the peaks and valleys', errors.recovered),
      ...error('the fitted parameters', errors.fitted),
      ...(errors.voicedFrames > 0 ? [`Outside the register: ${outside}`] : []),
    ],
    failure: recordings === 0 && 'no skeleton could be fitted. Analyse first.',
  }
}
