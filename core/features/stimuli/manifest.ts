import { reportExport } from '../../output/report.ts'
import { withCommand, type Feature } from '../../runtime/feature.ts'
import { playStep, previewContinuum, saveContinuum } from './continuum/continuum-calls.ts'
import { listEndContours } from './continuum/contours-call.ts'
import { compareTargets } from './selection/compare-call.ts'
import { findLikeContours } from './selection/like-contours-call.ts'
import { reportLikeContours, reportSelection, reportTargets } from './selection/reports.ts'
import { previewSelection, selectUnits } from './selection/select-call.ts'

export const STIMULI = {
  title: 'Stimuli',
  calls: {
    'continuum.save': withCommand(saveContinuum, 'continuum', ['project', 'recording'], reportExport),
    'continuum.preview': previewContinuum,
    'continuum.contours': listEndContours,
    'continuum.step': playStep,
    'selection.join': withCommand(selectUnits, 'select-units', ['project', 'recordings'], reportSelection),
    'selection.compare': withCommand(compareTargets, 'compare-targets', ['project', 'recordings'], reportTargets),
    'selection.findLike': withCommand(findLikeContours, 'find-like', ['project', 'recording'], reportLikeContours),
    'selection.preview': previewSelection,
  },
} satisfies Feature
