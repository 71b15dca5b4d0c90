import { resolve } from 'node:path'
import { z } from 'zod'
import { BANDS, cepstrumDarkness, SPECTROGRAM_SECONDS, spectrumDarkness } from '../../audio/spectrogram-look.ts'
import { userError } from '../../errors.ts'
import { asPoints } from '../../methods/annotation/as-points.ts'
import { derivedTiers } from '../../methods/annotation/derived-tiers.ts'
import type { EditableTier } from '../../methods/annotation/edits/change.ts'
import { TIMINGS } from '../../methods/hsmm/training.ts'
import {
  cepstrogramRowsHz,
  fittedRange,
  PITCH_UNITS,
  pitchScale,
  type PitchScale,
} from '../../methods/pitch/pitch-scale.ts'
import { frameSpan, STEP_SECONDS, type PitchRange, type Track } from '../../methods/pitch/track.ts'
import type { ContourMark } from '../../output/figures/pitch-panel.ts'
import { FIGURE_COLUMNS, recordingFigure, type RecordingView } from '../../output/figures/recording-figure.ts'
import { shadedImage } from '../../output/files/shaded-image.ts'
import { fileStem } from '../../output/files/output-names.ts'
import { writeFigure } from '../../output/files/write-figure.ts'
import { msg, phrase } from '../../output/message.ts'
import type { Project } from '../../project/project.ts'
import type { Recording } from '../../project/recordings.ts'
import { readTiersInUse } from '../../project/tiers.ts'
import { trackHeadOf } from '../../project/tracks.ts'
import { defineJob, nameField, outField } from '../../runtime/call.ts'
import { openRecording } from '../../runtime/recording-input.ts'
import { requireAnalysis } from '../../runtime/recording-signal.ts'
import { optionalStretchInput, spanWithin } from '../../runtime/stretch-input.ts'
import { getCepstrogram, getSpectrogram, getWaveform } from '../pitch/index.ts'
import { figureContours } from './figure-contours.ts'

const axisEnd = z.number().min(1).max(20_000).optional()
const flag = z.boolean().default(false)

const figureInput = optionalStretchInput
  .safeExtend({
    tiers: z
      .array(z.string())
      .default([])
      .describe('the tiers, from the top (default: those with labels, unless hidden)'),
    out: outField,
    band: z.enum(['wide', 'narrow', 'cepstrogram', 'none']).default('wide').describe('what lies behind the contour'),
    unit: z.enum(PITCH_UNITS).default('Hz').describe('the F0 scale: hertz, or semitones re 100 Hz'),
    floor: axisEnd.meta({ placeholder: 'hz' }).describe('the foot of the F0 axis in Hz (default: fits the recording)'),
    ceiling: axisEnd.meta({ placeholder: 'hz' }).describe('the top of the F0 axis in Hz (default: fits the recording)'),
    intensity: flag.describe('draw the level over the waveform'),
    derived: flag.describe('add the accent phrases and prosodic units'),
    classes: nameField.optional().describe('draw the classes of this inventory'),
    mappedTo: nameField.optional().describe('with --classes: draw the nearest classes of this inventory too'),
    learnt: flag.describe('with --mapped-to: map as learn-mapping does, not by nearest shape'),
    model: nameField.optional().describe('draw the contour that this model set generates'),
    timing: z.enum(TIMINGS).default('annotated').describe('with --model: where the tones lie'),
    skeleton: flag.describe('draw the peaks and valleys, and the contour recovered from them'),
  })
  .refine(
    ({ classes, mappedTo }) => classes !== undefined || mappedTo === undefined,
    phrase('--mapped-to goes with --classes'),
  )
type FigureInput = z.output<typeof figureInput>

function tiersOf(project: Project, recording: Recording, { tiers: names, derived }: FigureInput): EditableTier[] {
  const stored = readTiersInUse(project, recording.id)
  const following = derivedTiers(stored, recording.seconds)
  const named = names.flatMap((name) => {
    const found = [...stored, ...following].filter((tier) => tier.name === name)
    if (found.length === 0)
      throw userError('{recording} has no tier "{tier}".', { recording: recording.name, tier: name })
    return found
  })
  const labelled = stored.filter(({ hidden, items }) => !hidden && items.some(({ text }) => text.trim() !== ''))
  return [...new Set([...(names.length > 0 ? named : labelled), ...(derived ? following : [])])]
}

function scaleOf({ track, range }: { track: Track; range: PitchRange }, input: FigureInput): PitchScale {
  const fitting = (input.band === 'cepstrogram' ? undefined : fittedRange(track)) ?? range
  const { floor: floorHz = fitting.floorHz, ceiling: ceilingHz = fitting.ceilingHz } = input
  if (floorHz >= ceilingHz) throw userError('the floor must lie below the ceiling')
  return pitchScale({ floorHz, ceilingHz }, input.unit)
}

function toneMarks(
  tiers: EditableTier[],
  { f0Hz }: Track,
  { start, end }: { start: number; end: number },
): ContourMark[] {
  return asPoints(tiers.find(({ role }) => role === 'tone'))
    .filter((tone) => tone.start >= start && tone.start <= end)
    .map(({ start: time }) => ({
      kind: 'tone',
      time,
      hz: f0Hz[Math.min(f0Hz.length - 1, Math.round(time / STEP_SECONDS))],
    }))
}

export const saveRecordingFigure = defineJob({
  summary: 'Draw a stretch’s waveform, spectrogram, F0 and tiers as SVG and PNG',
  input: figureInput,
  whenCancelled: msg('Nothing was written.'),
  needs: ({ skeleton }) => (skeleton ? ['analysis', 'skeletons'] : ['analysis']),
  async run(input, context) {
    const { project, recording } = openRecording(input, context)
    const span = spanWithin(recording, { start: input.start, end: input.end ?? Infinity })
    if (span.end - span.start > SPECTROGRAM_SECONDS)
      throw userError('A figure shows at most {n} s. Choose a shorter stretch.', { n: SPECTROGRAM_SECONDS })
    context.job.report(msg('Drawing the figure'))
    const stretch = { project: input.project, recording: recording.id, ...span, columns: FIGURE_COLUMNS }
    const tiers = tiersOf(project, recording, input)
    const waveform = await getWaveform.run(stretch, context, 'recording.waveform')
    const view: RecordingView = { title: recording.name, ...span, waveform, tiers }

    const { band, intensity, classes, model, skeleton } = input
    if (band === 'wide' || band === 'narrow') {
      const image = await getSpectrogram.run({ ...stretch, ...BANDS[band] }, context, 'recording.spectrogram')
      view.image = shadedImage(image, spectrumDarkness(recording.peak))
    }
    if (trackHeadOf(project, recording.id) || band === 'cepstrogram' || intensity || classes || model || skeleton) {
      const analysis = requireAnalysis(project, recording)
      const [{ track }, scale] = [analysis, scaleOf(analysis, input)]
      const { contours, marks } = await figureContours({ project, recording, track, span }, input, context)
      view.pitch = { scale, contours, marks: [...marks, ...toneMarks(tiers, track, span)] }
      if (band === 'cepstrogram') {
        const rowsHz = cepstrogramRowsHz(scale)
        view.image = shadedImage(
          await getCepstrogram.run({ ...stretch, rowsHz }, context, 'recording.cepstrogram'),
          cepstrumDarkness,
        )
      }
      const frames = frameSpan(span.start - STEP_SECONDS, span.end + STEP_SECONDS, track.f0Hz.length)
      if (intensity)
        view.intensity = {
          start: frames[0] * STEP_SECONDS,
          stepSeconds: STEP_SECONDS,
          decibels: track.intensityDb.subarray(...frames),
        }
    }

    const { svg, crowdedLabels } = recordingFigure(view)
    await context.job.yieldOrCancel()
    const milliseconds = [span.start, span.end].map((seconds) => Math.round(1000 * seconds)).join('-')
    const files = await writeFigure(resolve(input.out, `${fileStem(recording.name)}_${milliseconds}ms.svg`), svg)
    return { files, crowdedLabels }
  },
})
