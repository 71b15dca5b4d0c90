/** Signals for a stretch of one recording, at no more detail than a screen can show. */
import { z } from 'zod'
import { columnExtremes, ENVELOPE_STEP_SECONDS, envelopeExtremes } from '../../audio/envelope.ts'
import { spectrogram } from '../../audio/spectrogram.ts'
import { fittedRange } from '../../methods/pitch/pitch-scale.ts'
import { frameSpan, STEP_SECONDS, type PitchRange, type Track } from '../../methods/pitch/track.ts'
import { readCorrections } from '../../project/corrections.ts'
import { readEnvelope } from '../../project/recordings.ts'
import { readTrack } from '../../project/tracks.ts'
import { defineCall } from '../../runtime/call.ts'
import { openRecording } from '../../runtime/recording-input.ts'
import { readStretch, withSignal } from '../../runtime/recording-signal.ts'
import { columnsField as columns, readableStretch, stretchInput } from '../../runtime/stretch-input.ts'

/** Frame classes are given for stretches up to this long, and a little beyond their ends. */
const MOST_CLASSED_FRAMES = 12_400
const CLASS_MARGIN_SECONDS = 0.5

export const getSamples = defineCall({
  summary: 'The samples of a stretch, for playing',
  input: readableStretch(stretchInput),
  async run({ start, end, ...input }, context) {
    const { recording } = openRecording(input, context)
    return { sampleRate: recording.sampleRate, samples: await readStretch(recording, start, end) }
  },
})

export const getWaveform = defineCall({
  summary: 'Minimum and maximum for each column; for each sample where those are fewer',
  input: stretchInput.safeExtend({ columns }),
  async run({ start, end, columns, ...input }, context) {
    const { project, recording } = openRecording(input, context)
    if ((end - start) / columns >= ENVELOPE_STEP_SECONDS) {
      return { start, end, extremes: envelopeExtremes(readEnvelope(project, recording), start, end, columns) }
    }
    const samples = await readStretch(recording, start, end)
    const timeOfSample = (seconds: number): number =>
      (Math.round(seconds * recording.sampleRate) - 0.5) / recording.sampleRate
    const extremes = columnExtremes(samples, Math.min(columns, samples.length))
    return { start: timeOfSample(start), end: timeOfSample(end), extremes }
  },
})

export const getSpectrogram = defineCall({
  summary: 'A spectrogram as an image of levels',
  input: readableStretch(
    stretchInput.safeExtend({
      columns,
      rows: z.int().min(1).max(1024),
      ceilingHz: z.number().min(500).max(48_000),
      windowSeconds: z.number().min(0.001).max(0.1),
    }),
  ),
  async run({ project, recording, ...settings }, context) {
    const levels = await withSignal(openRecording({ project, recording }, context).recording, (it) =>
      spectrogram(it, settings),
    )
    return { ...settings, levels }
  },
})

const fittedRanges = new WeakMap<Track, PitchRange | undefined>()

export const getContour = defineCall({
  summary: 'The track of a stretch, thinned to about two frames a column; null before analysis',
  input: stretchInput.safeExtend({ columns }),
  run({ start, end, columns, ...input }, context) {
    const { project, recording } = openRecording(input, context)
    const track = readTrack(project, recording.id)
    if (!track) return null
    const [first, pastLast] = frameSpan(start - STEP_SECONDS, end + STEP_SECONDS, track.f0Hz.length)
    const stride = Math.max(1, Math.floor((pastLast - first) / (2 * columns)))
    const frames = Array.from({ length: Math.ceil((pastLast - first) / stride) }, (_, index) => first + index * stride)
    const [from, to] = frameSpan(start - CLASS_MARGIN_SECONDS, end + CLASS_MARGIN_SECONDS, track.f0Hz.length)
    const corrected = new Uint8Array(frames.length)
    for (const { frame } of readCorrections(project, recording.id, first, pastLast))
      corrected[Math.floor((frame - first) / stride)] = 1
    if (!fittedRanges.has(track)) fittedRanges.set(track, fittedRange(track))
    return {
      /** Of the whole recording. */
      fittedRange: fittedRanges.get(track) ?? null,
      corrected,
      /** Not thinned. */
      frames: { first: from, classes: track.classes.slice(from, to - from > MOST_CLASSED_FRAMES ? from : to) },
      start: first * STEP_SECONDS,
      stepSeconds: stride * STEP_SECONDS,
      f0Hz: Float32Array.from(frames, (frame) => track.f0Hz[frame]),
      voiced: Uint8Array.from(frames, (frame) => track.voiced[frame]),
      classes: Uint8Array.from(frames, (frame) => track.classes[frame]),
      intensityDb: Float32Array.from(frames, (frame) => track.intensityDb[frame]),
    }
  },
})
