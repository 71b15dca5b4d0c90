/** What the window plays, saves and draws. */
import { resolve } from 'node:path'
import { z } from 'zod'
import { frameSpan, STEP_SECONDS } from '../../../methods/pitch/track.ts'
import { fileStem } from '../../../output/files/output-names.ts'
import { msg } from '../../../output/message.ts'
import { defineCall, defineJob, nameField, outField } from '../../../runtime/call.ts'
import { openRecording } from '../../../runtime/recording-input.ts'
import { requireAnalysis } from '../../../runtime/recording-signal.ts'
import { readableStretch, spanWithin, stretchInput } from '../../../runtime/stretch-input.ts'
import type { Sound } from '../tasks/sounds.ts'
import { classContour } from './class-contour.ts'
import { overlaid, type SoundContext } from './source-contour.ts'
import { needsOfSound, soundSourceSchema } from './source-schema.ts'
import { renderContour, renderSound } from './sources.ts'
import { writeSound } from './write-sound.ts'

/** A contour that is stored nowhere: a value a frame from `start` on. Zero, and what it does not reach, stay as recorded. */
const givenSchema = z.object({
  kind: z.enum(['resynthesis', 'hum']),
  contour: z.object({ kind: z.literal('given'), start: z.number().min(0), f0Hz: z.array(z.number().min(0)) }),
})

const soundInput = stretchInput.safeExtend({ source: z.union([soundSourceSchema, givenSchema]) })

const isGiven = (source: z.output<typeof soundInput>['source']): source is z.output<typeof givenSchema> =>
  'contour' in source && source.contour.kind === 'given'

function soundOf({ source, start, end, ...input }: z.output<typeof soundInput>, context: SoundContext): Promise<Sound> {
  const { project, recording } = openRecording(input, context)
  if (!isGiven(source)) return renderSound(project, recording, source, { start, end }, context)
  const { kind, contour } = source
  const recordedHz = requireAnalysis(project, recording).track.f0Hz
  const targetHz = overlaid(recordedHz, contour.f0Hz, Math.round(contour.start / STEP_SECONDS))
  return renderContour(project, recording, { kind, targetHz, span: spanWithin(recording, { start, end }) }, context)
}

export const playSound = defineCall({
  summary: 'The samples of a stretch as a source sounds, for playing',
  input: readableStretch(soundInput),
  needs: ({ source }) => needsOfSound('contour' in source ? source.contour.kind : source.kind),
  run: soundOf,
})

export const saveSound = defineJob({
  summary: 'Save a stretch as a source sounds, as WAV',
  input: soundInput.safeExtend({
    out: outField,
    name: z.string().min(1).describe('what the sound is, for the end of the file’s name'),
  }),
  whenCancelled: msg('Nothing was written.'),
  needs: playSound.needs,
  async run({ out, name, ...input }, context) {
    const { recording } = openRecording(input, context)
    const milliseconds = [input.start, input.end].map((seconds) => Math.round(1000 * seconds)).join('-')
    const path = resolve(out, `${fileStem(recording.name)}_${milliseconds}ms_${fileStem(name)}.wav`)
    return { files: (await writeSound(path, await soundOf(input, context))) ? [path] : [] }
  },
})

export const getClassContour = defineCall({
  summary: 'The contour that an inventory’s classes give a stretch, voiced where a unit is',
  input: readableStretch(
    stretchInput.safeExtend({ name: nameField, mappedTo: nameField.optional(), learnt: z.boolean().optional() }),
  ),
  run({ name, mappedTo, learnt, start, end, ...input }, context) {
    const { project, recording } = openRecording(input, context)
    const { track } = requireAnalysis(project, recording)
    const source = { kind: 'classes' as const, name, mappedTo, learnt }
    const { f0Hz, covered } = classContour(project, recording, source, track.f0Hz, { start, end })
    const [first, pastLast] = frameSpan(start - STEP_SECONDS, end + STEP_SECONDS, f0Hz.length)
    return {
      start: first * STEP_SECONDS,
      stepSeconds: STEP_SECONDS,
      f0Hz: f0Hz.slice(first, pastLast),
      voiced: covered.slice(first, pastLast).map((isCovered, at) => isCovered & track.voiced[first + at]),
    }
  },
})
