import { reportExport } from '../../output/report.ts'
import { withCommand, type Feature } from '../../runtime/feature.ts'
import { playStep, previewContinuum, saveContinuum } from './continuum/continuum-calls.ts'
import { listEndContours } from './continuum/contours-call.ts'

export const STIMULI = {
  title: 'Stimuli',
  calls: {
    'continuum.save': withCommand(saveContinuum, 'continuum', ['project', 'recording'], reportExport),
    'continuum.preview': previewContinuum,
    'continuum.contours': listEndContours,
    'continuum.step': playStep,
  },
} satisfies Feature
