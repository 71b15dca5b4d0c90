import { resolve } from 'node:path'
import { z } from 'zod'
import { usageError, userError, userErrorAt } from '../../../errors.ts'
import { isSelectedBy } from '../../../methods/annotation/selection.ts'
import { TIMINGS } from '../../../methods/hsmm/training.ts'
import { DURATION_SOURCES } from '../../../methods/voice/speak.ts'
import { noteFailure, type FileNote } from '../../../output/file-notes.ts'
import { recordingStems } from '../../../output/files/output-names.ts'
import { at, msg, type Text } from '../../../output/message.ts'
import type { Project } from '../../../project/project.ts'
import { listRecordings } from '../../../project/recordings.ts'
import { defineJob, nameField, outField } from '../../../runtime/call.ts'
import { selectionInput, selectionOf } from '../../../runtime/selection/selection.ts'
import { stageProgress } from '../../../runtime/stage-progress.ts'
import { readInventory } from '../../classes/index.ts'
import { readModelSet } from '../../models/index.ts'
import { describeSource, needsOfSound, type ContourSource, type SoundSource } from './source-schema.ts'
import { LONGEST_PIECE_SECONDS } from './sound-pieces.ts'
import { soundInPieces } from './sources.ts'
import { writePiecedSound } from './write-sound.ts'

const CONTOURS = ['corrected', 'classes', 'generated', 'skeleton'] as const
/** With less sound than this to make, starting the threads takes as long as they save. */
const LEAST_POOLED_SECONDS = 120

const exportInput = selectionInput.extend({
  what: z.enum(['original', ...CONTOURS, 'vocoded', 'speech']).describe('the sound, or the contour to give it'),
  out: outField,
  hum: z.boolean().optional().describe('a hum of the contour in place of the recording'),
  name: nameField.optional().describe('the inventory, model set or voice (default: the newest)'),
  mappedTo: nameField.optional().describe('with classes: use the nearest classes of this inventory'),
  learnt: z.boolean().optional().describe('with --mapped-to: map as learn-mapping does, not by nearest shape'),
  timing: z.enum(TIMINGS).optional().describe('with generated or speech: where the tones lie (default: annotated)'),
  durations: z.enum(DURATION_SOURCES).optional().describe('with speech: the phones’ lengths (default: recorded)'),
  f0From: nameField.optional().describe('with speech: the model set that gives the F0'),
})
type ExportInput = z.output<typeof exportInput>

const APPLIES_TO: [keyof ExportInput, flag: string, readonly ExportInput['what'][]][] = [
  ['hum', '--hum', CONTOURS],
  ['name', '--name', ['classes', 'generated', 'speech']],
  ['mappedTo', '--mapped-to', ['classes']],
  ['timing', '--timing', ['generated', 'speech']],
  ['durations', '--durations', ['speech']],
  ['f0From', '--f0-from', ['speech']],
]

/** Names are looked up here, so that a wrong one fails once, and not for each recording. */
function sourceOf(project: Project, input: ExportInput): SoundSource {
  for (const [field, flag, kinds] of APPLIES_TO) {
    if (input[field] && !kinds.includes(input.what))
      throw usageError('{flag} goes with {kinds}', {
        flag,
        kinds: [...new Set<Text>(kinds)].reduce((name, other) => msg('{name} or {other}', { name, other })),
      })
  }
  if (input.learnt && !input.mappedTo)
    throw usageError('{flag} goes with {kinds}', { flag: '--learnt', kinds: '--mapped-to' })
  const { what: kind, name, mappedTo, learnt, f0From, timing = 'annotated', durations = 'recorded' } = input
  const heard = (contour: ContourSource): SoundSource => ({ kind: input.hum ? 'hum' : 'resynthesis', contour })
  const inventory = (wanted?: string): string => readInventory(project, wanted).name
  const modelSet = (wanted?: string): string => readModelSet(project, wanted).name
  switch (kind) {
    case 'original':
    case 'vocoded':
      return { kind }
    case 'corrected':
    case 'skeleton':
      return heard({ kind })
    case 'classes':
      return heard({ kind, name: inventory(name), mappedTo: mappedTo && inventory(mappedTo), learnt })
    case 'generated':
      return heard({ kind, name: modelSet(name), timing })
    case 'speech':
      return { kind, name: modelSet(name), durations, timing, f0From: f0From && modelSet(f0From) }
  }
}

export const exportSounds = defineJob({
  summary: 'Write NAME.wav for each recording, with another contour, as a hum or vocoded',
  input: exportInput,
  output: ({ what, hum }) => ({ kind: `render.${what}${hum ? '.hum' : ''}` }),
  whenCancelled: msg('The files written so far are complete.'),
  needs: ({ what }) => needsOfSound(what),
  async run(input, context) {
    const project = context.projects.get(input.project)
    const source = sourceOf(project, input)
    const all = listRecordings(project)
    if (all.length === 0) throw userErrorAt(project.path, 'there are no recordings yet. Import some first.')
    const isSelected = isSelectedBy(selectionOf(project, input))
    const stems = recordingStems(all)
    const chosen = all
      .map((recording, index) => ({ recording, path: resolve(input.out, `${stems[index]}.wav`) }))
      .filter(({ recording }) => isSelected(recording))

    const [files, skipped]: [string[], FileNote[]] = [[], []]
    const lengths = chosen.map(({ recording }) => recording.seconds)
    const advance = stageProgress(context.job, msg('Writing sounds'), lengths)
    const isOneOfMany = lengths.reduce((sum, seconds) => sum + seconds, 0) > LEAST_POOLED_SECONDS
    async function write(index: number): Promise<void> {
      const { recording, path } = chosen[index]
      await context.job.yieldOrCancel()
      await noteFailure(skipped, recording.audioPath, async () => {
        const sound = await soundInPieces(project, recording, source, { ...context, isOneOfMany })
        if (await writePiecedSound(path, sound, context.job, (done) => advance(index, done))) files[index] = path
      })
      advance(index)
    }
    // A long recording holds its whole track, so those go one at a time.
    const isLong = (index: number): boolean => lengths[index] > LONGEST_PIECE_SECONDS
    await context.pool.each(
      [...chosen.keys()].filter((index) => !isLong(index)),
      write,
    )
    for (const index of chosen.keys()) if (isLong(index)) await write(index)
    if (skipped.length === chosen.length)
      throw userError('No sound was written. {cause}', { cause: at(skipped[0].path, skipped[0].reason) })
    return { out: resolve(input.out), sound: describeSource(source), files: files.filter(Boolean), skipped }
  },
})
