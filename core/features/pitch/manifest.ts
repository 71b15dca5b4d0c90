import { withCommand, type Feature } from '../../runtime/feature.ts'
import { reportEdit } from '../labels/index.ts'
import { analyse } from './analyse.ts'
import { correctF0, drawF0, pinF0 } from './correction-calls.ts'
import { F0_EXPORT, PITCH_TIER_EXPORT } from './exports.ts'
import { dropF0, importF0, previewF0Import } from './import/f0-import.ts'
import { getCepstrogram, getFundamentalWave, listDoubts } from './pitch-calls.ts'
import {
  reportAnalysis,
  reportDoubts,
  reportF0Drop,
  reportF0Import,
  reportRetraining,
  reportTracks,
} from './reports.ts'
import { retrain } from './retrain.ts'
import { getContour, getSamples, getSpectrogram, getWaveform } from './signal-calls.ts'
import { track } from './track-call.ts'
import { ANALYSIS_UPDATERS } from './updaters.ts'

export const PITCH = {
  title: 'F0',
  calls: {
    'files.track': withCommand(track, 'track', ['audio'], reportTracks),
    'corpus.analyse': withCommand(analyse, 'analyse', ['project'], reportAnalysis),
    'corpus.importF0': withCommand(importF0, 'import-f0', ['project', 'paths'], reportF0Import),
    'corpus.dropF0': withCommand(dropF0, 'drop-f0', ['project', 'recordings'], reportF0Drop),
    'edit.correct': withCommand(correctF0, 'correct', ['project', 'recording', 'operation'], reportEdit),
    'edit.pin': withCommand(pinF0, 'pin', ['project', 'recording'], reportEdit),
    'recording.doubts': withCommand(listDoubts, 'doubts', ['project', 'recording'], reportDoubts),
    'corpus.retrain': withCommand(retrain, 'retrain', ['project'], reportRetraining),
    'corpus.previewF0': previewF0Import,
    'recording.waveform': getWaveform,
    'recording.spectrogram': getSpectrogram,
    'recording.contour': getContour,
    'recording.cepstrogram': getCepstrogram,
    'recording.fundamental': getFundamentalWave,
    'recording.samples': getSamples,
    'edit.draw': drawF0,
  },
  updaters: ANALYSIS_UPDATERS,
  exports: { f0: F0_EXPORT, pitchtier: PITCH_TIER_EXPORT },
} satisfies Feature
