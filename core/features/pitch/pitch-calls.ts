/** What the tracker saw and how sure it was, for a stretch or a recording. */
import { z } from 'zod'
import { columnExtremes } from '../../audio/envelope.ts'
import { ANALYSIS_RATE, analysisSignal } from '../../methods/pitch/analysis-signal.ts'
import { cepstrogramImage } from '../../methods/pitch/cepstrogram-image.ts'
import { doubtsOf } from '../../methods/pitch/doubts.ts'
import { fundamentalWave } from '../../methods/pitch/fundamental-wave.ts'
import { frameSpan, STEP_SECONDS } from '../../methods/pitch/track.ts'
import { readCorrections } from '../../project/corrections.ts'
import { defineCall } from '../../runtime/call.ts'
import { openRecording, recordingInput } from '../../runtime/recording-input.ts'
import { requireAnalysis, withSignal } from '../../runtime/recording-signal.ts'
import { columnsField, readableStretch, stretchInput } from '../../runtime/stretch-input.ts'

export const getCepstrogram = defineCall({
  summary: 'The cepstrogram as an image, with a row for each given F0',
  input: readableStretch(
    stretchInput.safeExtend({ columns: columnsField, rowsHz: z.array(z.number().positive()).min(1).max(1024) }),
  ),
  run(input, context) {
    const { project, recording } = openRecording(input, context)
    const { range } = requireAnalysis(project, recording)
    return withSignal(recording, (signal) => cepstrogramImage(signal, range, input))
  },
})

export const getFundamentalWave = defineCall({
  summary: 'The fundamental wave, in the form of a waveform',
  input: readableStretch(stretchInput.safeExtend({ columns: columnsField })),
  async run(input, context) {
    const { project, recording } = openRecording(input, context)
    const { f0Hz } = requireAnalysis(project, recording).track
    const [first, pastLast] = frameSpan(input.start - STEP_SECONDS, input.end, f0Hz.length)
    const wave = await withSignal(recording, (signal) =>
      fundamentalWave(analysisSignal(signal, 0), f0Hz, first, pastLast - first),
    )
    const [start, end] = [first, pastLast].map((frame) => frame * STEP_SECONDS - 0.5 / ANALYSIS_RATE)
    return { start, end, extremes: columnExtremes(wave, Math.min(input.columns, wave.length)) }
  },
})

export const listDoubts = defineCall({
  summary: 'List the stretches whose F0 or voicing is least certain, the worst first',
  input: recordingInput.extend({ limit: z.int().min(1).default(100).describe('how many at most') }),
  needs: () => ['f0'],
  run(input, context) {
    const { project, recording } = openRecording(input, context)
    const doubts = doubtsOf(requireAnalysis(project, recording).track, readCorrections(project, recording.id))
    return { total: doubts.length, doubts: doubts.slice(0, input.limit) }
  },
})
