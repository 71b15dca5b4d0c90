/** Identification and AX discrimination, on the sounds of a folder. */
import { resolve } from 'node:path'
import { z } from 'zod'
import { openAudio } from '../../../audio/audio-file.ts'
import { encodeWav } from '../../../audio/encode-wav.ts'
import { concerning, usageError, userError, userErrorAt } from '../../../errors.ts'
import { DEFAULT_QUESTIONS, FOLDER_DESIGNS, type TestPlan } from '../../../methods/listening/design.ts'
import { keepSounds, matchSounds, peakOf, type Stimulus } from '../../../methods/listening/match-sounds.ts'
import { columnOf, contrastsIn, isNumeric, likelyAlong, likelyWithin } from '../../../methods/listening/sound-layout.ts'
import { varyingColumns, type SoundLayout } from '../../../methods/listening/sound-layout.ts'
import { sum } from '../../../methods/numerics/statistics.ts'
import type { FileNote } from '../../../output/file-notes.ts'
import { at, msg, phrase } from '../../../output/message.ts'
import { defineCall, defineJob, nameField, pathField, projectField } from '../../../runtime/call.ts'
import { inTurn } from '../../../runtime/stage-progress.ts'
import { identicalSounds } from '../identical-sounds.ts'
import { procedureInput, procedureOf, refuseEndlessTest } from '../procedure-input.ts'
import { saveListeningTest } from '../queries/listening-tests.ts'
import { refuseExcess } from '../render-items.ts'
import { testSummary } from '../summaries.ts'
import { readListeningTest } from '../test-kind.ts'
import { readSoundFolder, type SoundFolder } from './read-folder.ts'

const LONGEST_SECONDS = 60
const columnField = nameField.meta({ placeholder: 'column' })

const folderInput = z.object({
  folder: pathField.describe('the folder of sounds, such as a saved continuum'),
  table: pathField.optional().describe('a table with a row for each sound (default: the one in the folder)'),
  along: columnField.optional().describe('the column with each sound’s step or condition (default: guessed)'),
  within: z
    .array(columnField)
    .optional()
    .describe(
      'a column whose values are separate series, such as speaker, or "none"; may be repeated (default: guessed)',
    ),
  apart: z.int(phrase('give a whole number')).min(1).default(1).describe('for AX: steps between the two of a pair'),
})

export function columnCalled(columns: string[], wanted: string): string {
  const found =
    columns.find((it) => it === wanted.normalize()) ?? columns.find((it) => it.toLowerCase() === wanted.toLowerCase())
  if (found !== undefined) return found
  throw userError('The table of conditions has no column "{name}". Choose from: {names}.', {
    name: wanted,
    names: columns,
  })
}

function layoutOf(sounds: SoundFolder, input: z.output<typeof folderInput>): SoundLayout {
  const { columns, values, places, table = resolve(input.folder) } = sounds
  const along = input.along === undefined ? likelyAlong(sounds) : columnCalled(columns, input.along)
  if (along === undefined || !varyingColumns(sounds).includes(along))
    throw userErrorAt(table, 'the column of steps or conditions must hold at least two different values.')
  const lacking = columnOf(sounds, along).indexOf('')
  if (lacking >= 0)
    throw userErrorAt(at(table, places[lacking]), 'this sound has no value under "{name}"', { name: along })
  const chosen = input.within?.filter((it) => it !== 'none').map((it) => columnCalled(columns, it))
  const within = (chosen ?? likelyWithin(sounds, along)).filter((it) => it !== along)
  return { columns, values, along, within, apart: input.apart }
}

/** One slip among numbers would otherwise cost the crossover without a word. */
function strayWords(layout: SoundLayout, { table = '', places }: SoundFolder): FileNote[] {
  const steps = columnOf(layout, layout.along)
  const strays = [...steps.keys()].filter((row) => !isNumeric([steps[row]]))
  if (strays.length === 0 || 2 * strays.length > steps.length) return []
  const cause = msg('"{value}" is no number, so the steps are taken as names, with no order and no crossover', {
    value: steps[strays[0]],
  })
  return [{ path: table, reason: at(places[strays[0]], cause) }]
}

export const examineFolder = defineCall({
  summary: 'How a folder of sounds would be laid out in a listening test',
  input: folderInput,
  async run(input) {
    const sounds = await readSoundFolder(input.folder, input.table)
    const layout = layoutOf(sounds, input)
    return { table: sounds.table, layout, skipped: sounds.skipped, warnings: strayWords(layout, sounds) }
  },
})

function readSound(path: string, warnings: FileNote[]): Promise<Stimulus> {
  return concerning(path, async () => {
    const audio = await openAudio(path)
    try {
      const { sampleRate, channels, samples: count } = audio
      if (count > LONGEST_SECONDS * sampleRate)
        throw userError('a sound of a test may last {n} s', { n: LONGEST_SECONDS })
      const all: Float32Array[] = []
      for (let channel = 0; channel < channels; channel++) all.push(await audio.channel(channel).read(0, count))
      const sounding = all.filter((samples) => peakOf(samples) > 0)
      if (sounding.length === 0) throw userError('the sound is silent')
      warnings.push(...audio.warnings.map((reason) => ({ path, reason })))
      if (sounding.some((other) => other.some((value, index) => value !== sounding[0][index])))
        warnings.push({ path, reason: msg('its channels differ, and both ears will hear the first') })
      return { samples: sounding[0], sampleRate }
    } finally {
      await audio.close()
    }
  })
}

const buildInput = z.object({
  project: projectField.describe('the project file, which is created if need be'),
  design: z.enum(FOLDER_DESIGNS).describe('identification, or AX discrimination'),
  ...folderInput.shape,
  answer: z
    .array(nameField)
    .default([])
    .describe('for identification: an answer to choose; give 2 to 9, in their order along the steps'),
  ...procedureInput.shape,
  matchLevels: z.boolean().default(false).describe('bring the sounds to one level, and fade them in and out'),
})

function planOf(input: z.output<typeof buildInput>, sounds: SoundFolder): TestPlan {
  const { design, answer, seed } = input
  const layout = layoutOf(sounds, input)
  if (design === 'ax' && answer.length > 0) throw usageError('The answers of AX are always "same" and "different".')
  if (design === 'identification' && (answer.length < 2 || answer.length > 9 || new Set(answer).size < answer.length))
    throw usageError('Give 2 to 9 different answers for the listener to choose from.')
  if (design === 'ax' && contrastsIn(layout).length === 0)
    throw usageError('No two sounds of a series lie {n} steps apart.', { n: layout.apart })
  return {
    ...{ design, question: input.question ?? DEFAULT_QUESTIONS[design], scale: answer, conditions: sounds.files },
    ...{ reference: null, items: 1, itemsPerListener: 1, swappedRepeats: false, seed, layout },
    ...procedureOf(design, input),
  }
}

export const buildFolderTest = defineJob({
  summary: 'Build an identification or AX test from a continuum, or any folder of sounds with a table of conditions',
  input: buildInput,
  writes: true,
  whenCancelled: msg('No test was built, and none was changed.'),
  async run(input, { projects, job }) {
    const { name, discardAnswers, matchLevels } = input
    const folder = await readSoundFolder(input.folder, input.table)
    const plan = planOf(input, folder)
    refuseEndlessTest(plan)

    const [sounds, warnings]: [Stimulus[], FileNote[]] = [[], plan.layout ? strayWords(plan.layout, folder) : []]
    for await (const [file] of inTurn(job, msg('Making the sounds'), folder.files)) {
      sounds.push(await readSound(resolve(input.folder, file), warnings))
      const seconds = sum(sounds.map(({ samples, sampleRate }) => samples.length / sampleRate))
      refuseExcess(2 * seconds * Math.max(...sounds.map(({ sampleRate }) => sampleRate)))
    }
    const ready = await (matchLevels ? matchSounds(sounds) : keepSounds(sounds))
    if (!ready) throw userErrorAt(resolve(input.folder), 'the sound is silent')
    await job.yieldOrCancel()

    const project = projects.get(input.project, { create: true })
    const stimuli = ready.map((it, condition) => ({ item: 0, condition, wav: encodeWav(it.samples, it.sampleRate) }))
    const soundSeconds = sum(ready.map(({ samples, sampleRate }) => samples.length / sampleRate)) / ready.length
    saveListeningTest(
      project,
      { name, plan, items: [], settings: { matchLevels, soundSeconds } },
      stimuli,
      discardAnswers,
    )
    const test = readListeningTest(project, name)
    return {
      ...testSummary(project, test),
      skipped: folder.skipped,
      warnings,
      identical: identicalSounds(project, test),
    }
  },
})
