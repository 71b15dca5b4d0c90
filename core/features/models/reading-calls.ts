/** What a stored model set can be asked. */
import { z } from 'zod'
import { comparisonTable } from './files/comparison-table.ts'
import { treeLines } from './files/tree-text.ts'
import { treeInWords } from '../../methods/hsmm/describe/tree-in-words.ts'
import { storedMeaning } from '../../methods/hsmm/describe/unit-meanings.ts'
import { absentUnits } from '../../methods/hsmm/describe/unit-profiles.ts'
import { contourPart } from '../../methods/hsmm/speaker-register.ts'
import { describeTiming, type TimingDescription } from '../../methods/hsmm/timing/describe-timing.ts'
import type { Contour } from '../../methods/hsmm/training.ts'
import { frameSpan, STEP_SECONDS } from '../../methods/pitch/track.ts'
import {
  readGenerated,
  readModelSet,
  readParameters,
  readScoredPhrases,
  readScoredSpeech,
} from './queries/model-sets.ts'
import { readTrack } from '../../project/tracks.ts'
import { defineCall, nameField, projectField } from '../../runtime/call.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { removeResult } from '../../runtime/remove-result.ts'
import { writeTable } from '../../output/table-file.ts'
import { openRecording } from '../../runtime/recording-input.ts'
import { generationParametersOf } from './generation-parameters.ts'
import { compareInput, modelSetInput, parametersInput, phrasesInput, treeInput } from './inputs.ts'
import type { GenerationParameters, PhrasePage, TreeInWords, UnitInventory } from './outputs.ts'
import { modelSummaries, summaryOf } from './summaries.ts'

export const listModels = defineCall({
  summary: 'List the model sets, oldest first',
  input: z.object({ project: projectField }),
  run: ({ project }, { projects }) => modelSummaries(projects.get(project)),
})

export const compareModels = defineCall({
  summary: 'Show model sets side by side',
  input: compareInput,
  async run({ names, out, ...input }, { projects }) {
    const project = projects.get(input.project)
    const modelSets =
      names.length > 0 ? names.map((name) => summaryOf(project, readModelSet(project, name))) : modelSummaries(project)
    const { columns, rows } = comparisonTable(modelSets)
    return { modelSets, files: await writeTable(out, 'model-sets.csv', columns, () => rows) }
  },
})

export const removeModels = defineCall({
  summary: 'Delete a model set',
  input: z.object({ project: projectField, name: nameField.describe('the model set'), labeller: labellerField }),
  writes: true,
  run(input, { projects }) {
    const project = projects.get(input.project)
    return removeResult(project, 'model_sets', readModelSet(project, input.name), input.labeller)
  },
})

/** A copy, since a view would take its whole recording along to the window. */
function excerptOf(contour: Contour, span: [number, number]): Contour {
  const { f0Hz, voiced } = contourPart(contour, span)
  return { f0Hz: f0Hz.slice(), voiced: voiced.slice() }
}

export const worstPhrases = defineCall({
  summary: 'List the phrases whose generated F0 is furthest from the recorded',
  input: phrasesInput,
  run(input, { projects }): PhrasePage {
    const project = projects.get(input.project)
    const { id, name } = readModelSet(project, input.name)
    const page = readScoredPhrases(project, id, input)
    const contours = new Map(
      Array.from(new Set(page.phrases.map(({ recordingId }) => recordingId)), (recordingId) => [
        recordingId,
        [readTrack(project, recordingId), readGenerated(project, id, input.timing, recordingId)],
      ]),
    )
    const phrases = page.phrases.flatMap((phrase) => {
      const [recorded, generated] = contours.get(phrase.recordingId) ?? []
      if (!recorded || !generated) return []
      const span = frameSpan(phrase.start, phrase.end, recorded.voiced.length)
      const excerpts = { recorded: excerptOf(recorded, span), generated: excerptOf(generated, span) }
      return { ...phrase, firstFrameSeconds: span[0] * STEP_SECONDS, ...excerpts }
    })
    return { name, kind: readScoredSpeech(project, id).phraseKind, total: page.total, phrases }
  },
})

export const modelTree = defineCall({
  summary: 'Show one decision tree of a model set in plain words',
  input: treeInput,
  run(input, { projects }): TreeInWords {
    const project = projects.get(input.project)
    const { id, name } = readModelSet(project, input.name)
    const { title, entries } = treeInWords(readParameters(project, id), input.stream, input.state)
    return { name, title, entries, lines: treeLines(entries) }
  },
})

export const modelUnits = defineCall({
  summary: 'List a model set’s units with their counts, durations and shapes',
  input: modelSetInput,
  run(input, { projects }): UnitInventory {
    const project = projects.get(input.project)
    const { id, name, settings } = readModelSet(project, input.name)
    const units = readScoredSpeech(project, id).units.map((unit) => ({
      ...unit,
      meaning: storedMeaning(unit, settings.unit),
    }))
    return { name, unit: settings.unit, units, absent: absentUnits(units, settings.unit) }
  },
})

export const generationParameters = defineCall({
  summary: 'A model set’s parameters, with what generating a recording’s F0 takes besides its tiers',
  input: parametersInput,
  run(input, context): GenerationParameters {
    const { project, recording } = openRecording(input, context)
    return generationParametersOf(project, recording, input.name)
  },
})

export const modelTiming = defineCall({
  summary: 'Say in plain words how a model set predicts tones, if it does',
  input: modelSetInput,
  run(input, { projects }): { name: string; timing: TimingDescription | null } {
    const project = projects.get(input.project)
    const { id, name } = readModelSet(project, input.name)
    const { timing } = readParameters(project, id)
    return { name, timing: timing ? describeTiming(timing) : null }
  },
})
