import { withCommand, type Feature } from '../../runtime/feature.ts'
import { saveRecordingFigure } from './figure-call.ts'
import { measure } from './measure-call.ts'
import { reportFigure, reportMeasures } from './reports.ts'

export const MEASURES = {
  title: 'Measures and figures',
  calls: {
    'recording.measure': withCommand(measure, 'measure', ['project', 'recording'], reportMeasures),
    'recording.figure': withCommand(saveRecordingFigure, 'figure', ['project', 'recording', 'tiers'], reportFigure),
  },
} satisfies Feature
