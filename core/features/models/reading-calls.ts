/** What a stored model set can be asked. */
import { z } from 'zod'
import { treeInWords } from '../../methods/hsmm/describe/tree-in-words.ts'
import { storedMeaning } from '../../methods/hsmm/describe/unit-meanings.ts'
import { absentUnits } from '../../methods/hsmm/describe/unit-profiles.ts'
import { contourPart } from '../../methods/hsmm/speaker-register.ts'
import { timingInWords } from '../../methods/hsmm/timing/describe-timing.ts'
import type { Contour } from '../../methods/hsmm/training.ts'
import { frameSpan, STEP_SECONDS } from '../../methods/pitch/track.ts'
import { figureSvg } from '../../output/figures/figure-svg.ts'
import { fileStem } from '../../output/files/output-names.ts'
import { writeFiles } from '../../output/files/write-files.ts'
import { tableCsv, writeTable } from '../../output/table-file.ts'
import { readTrack } from '../../project/tracks.ts'
import { defineCall, nameField, outField, projectField } from '../../runtime/call.ts'
import { rowAttributes } from '../../runtime/selection/attributes.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { openRecording } from '../../runtime/recording-input.ts'
import { removeResult } from '../../runtime/remove-result.ts'
import { phraseFigure } from './figures/phrase-figure.ts'
import { unitsSvg, unitTiles } from './figures/unit-figures.ts'
import { treeLines } from './files/tree-text.ts'
import { generationParametersOf } from './generation-parameters.ts'
import { compareInput, modelSetInput, parametersInput, phrasesInput, treeInput, unitsInput } from './inputs.ts'
import { writeLikelihoods } from './likelihood-call.ts'
import { MODEL_SET, readModelSet } from './model-set-kind.ts'
import type { GenerationParameters, PhrasePage, TreeInWords, UnitInventory } from './outputs.ts'
import { readGenerated, readParameters, readScoredPhrases, readScoredSpeech } from './queries/model-sets.ts'
import { modelSummaries, summaryOf } from './summaries.ts'
import { comparisonTable, phrasesTable, unitsTable } from './tables.ts'
import { timingTable, treeTable } from './tree-tables.ts'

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
    const files = await writeTable(out, 'model-sets.csv', () => comparisonTable(modelSets))
    return { modelSets, files: out ? [...files, ...(await writeLikelihoods(out, modelSets))] : files }
  },
})

export const removeModels = defineCall({
  summary: 'Delete a model set',
  input: z.object({ project: projectField, name: nameField.describe('the model set'), labeller: labellerField }),
  writes: true,
  run(input, { projects }) {
    const project = projects.get(input.project)
    return removeResult(project, MODEL_SET, input)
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
  async run(input, { projects }): Promise<PhrasePage> {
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
    const figures = input.figures || input.out ? phrases.map((it) => phraseFigure(it, name, input.timing)) : []
    const fileOf = (index: number): string =>
      `${fileStem(`${name}-${input.timing}-${input.offset + index + 1}-${phrases[index].recording}`)}.svg`
    const tables = await writeTable(input.out, `${fileStem(`${name}-phrases-${input.timing}`)}.csv`, () =>
      phrasesTable(
        readScoredPhrases(project, id, { timing: input.timing, offset: 0, limit: -1 }).phrases,
        rowAttributes(project),
      ),
    )
    const plots = input.out
      ? await writeFiles(input.out, Object.fromEntries(figures.map((it, index) => [fileOf(index), figureSvg(it)])))
      : []
    return {
      ...{ name, kind: readScoredSpeech(project, id).phraseKind, total: page.total, phrases },
      figures: input.figures ? figures : undefined,
      files: [...plots, ...tables],
    }
  },
})

export const modelTree = defineCall({
  summary: 'Show one decision tree of a model set in plain words',
  input: treeInput,
  async run({ stream, state, ...input }, { projects }): Promise<TreeInWords> {
    const project = projects.get(input.project)
    const { id, name } = readModelSet(project, input.name)
    const { title, entries } = treeInWords(readParameters(project, id), stream, state)
    const stem = [name, 'tree', stream === 'f0' ? [] : stream, stream === 'duration' ? [] : state].flat().join('-')
    const files = await writeTable(input.out, `${fileStem(stem)}.csv`, () => treeTable(entries))
    return {
      name,
      title,
      entries,
      lines: treeLines(entries),
      table: input.tables ? treeTable(entries) : undefined,
      files,
    }
  },
})

export const modelUnits = defineCall({
  summary: 'List a model set’s units with their counts, durations and shapes',
  input: unitsInput,
  async run({ figures, out, ...input }, { projects }): Promise<UnitInventory> {
    const project = projects.get(input.project)
    const { id, name, settings } = readModelSet(project, input.name)
    const units = readScoredSpeech(project, id).units.map((unit) => ({
      ...unit,
      meaning: storedMeaning(unit, settings.unit),
    }))
    const stem = `${fileStem(name)}-units`
    return {
      ...{ name, unit: settings.unit, units, absent: absentUnits(units, settings) },
      figures: figures ? unitTiles(units, settings.unit) : undefined,
      files: out
        ? await writeFiles(out, {
            [`${stem}.csv`]: tableCsv(unitsTable(units, settings.unit)),
            [`${stem}.svg`]: unitsSvg(name, settings.unit, units),
          })
        : [],
    }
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
  input: modelSetInput.extend({ out: outField.optional().describe('a folder for the rules as CSV') }),
  async run({ out, ...input }, { projects }) {
    const project = projects.get(input.project)
    const { id, name } = readModelSet(project, input.name)
    const timing = timingInWords(readParameters(project, id)) ?? null
    const files = timing ? await writeTable(out, `${fileStem(`${name}-timing`)}.csv`, () => timingTable(timing)) : []
    return { name, timing, files }
  },
})
