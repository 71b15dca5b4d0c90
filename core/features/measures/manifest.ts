import { withCommand, type Feature } from '../../runtime/feature.ts'
import { MEASURES_EXPORT } from './export-measures.ts'
import { saveRecordingFigure } from './figure-call.ts'
import { compareMeans } from './means-call.ts'
import { measure } from './measure-call.ts'
import { reportFigure, reportMeans, reportMeasures } from './reports.ts'
import { listTokens } from './tokens-call.ts'

export const MEASURES = {
  title: 'Measures and figures',
  calls: {
    'recording.measure': withCommand(measure, 'measure', ['project', 'recording'], reportMeasures),
    'recording.figure': withCommand(saveRecordingFigure, 'figure', ['project', 'recording', 'tiers'], reportFigure),
    'measures.means': withCommand(compareMeans, 'means', ['project'], reportMeans),
    'measures.tokens': listTokens,
  },
  exports: { measures: MEASURES_EXPORT },
} satisfies Feature
