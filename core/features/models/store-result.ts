import type { UnitProfile } from '../../methods/hsmm/describe/descriptions.ts'
import type { ModelRun } from '../../methods/hsmm/describe/model-run.ts'
import { phrasesOf, scorePhrases } from '../../methods/hsmm/describe/score-phrases.ts'
import { unitProfiles } from '../../methods/hsmm/describe/unit-profiles.ts'
import { f0Leaves, type ModelSet, type StreamModel } from '../../methods/hsmm/model-set.ts'
import { speakerRegisters } from '../../methods/hsmm/speaker-register.ts'
import { TIMINGS, type Evaluation } from '../../methods/hsmm/training.ts'
import { sum } from '../../methods/numerics/statistics.ts'
import { msg, type Message } from '../../output/message.ts'
import type { Project } from '../../project/project.ts'
import type { Job } from '../../runtime/job-board.ts'
import { readModelSet } from './model-set-kind.ts'
import type { TrainingReport } from './outputs.ts'
import { saveModelSet, type GeneratedRecording, type ScoredSpeech } from './queries/model-sets.ts'
import type { ReadCorpus, ReadRecording } from './read-recordings.ts'
import { summaryOf } from './summaries.ts'

const KEY_DIGITS = 16
const NAMES_SHOWN = 12

/** Knows a recording again in any project, whatever it is called there. */
export function audioKeyOf({ source }: ReadRecording): string {
  return `${source.audioHash.slice(0, KEY_DIGITS)}.${source.channel}`
}

interface Training
  extends Evaluation, Pick<ModelRun, 'settings' | 'origin' | 'likelihood' | 'counts' | 'crossValidation'> {
  model: ModelSet
  /** The `audioKeyOf` the training recordings. */
  trainedOn: string[]
  trainedUnits?: string[]
  /** What the set that was adapted had learnt from. */
  average?: Pick<Training, 'trainedOn' | 'trainedUnits'>
}

const leavesOf = ({ trees }: StreamModel): number => sum(trees.map(({ leaves }) => leaves.length))

/** Any unit reaches some leaf, so another phone set would otherwise show only as poor scores. */
export function unmetUnits(
  units: Pick<UnitProfile, 'name' | 'count'>[],
  trainedUnits: string[] | undefined,
): Message[] {
  const met = new Set(trainedUnits)
  const unmet = units.filter(({ name }) => !met.has(name))
  if (!trainedUnits || unmet.length === 0) return []
  const [count, total] = [unmet, units].map((some) => sum(some.map((unit) => unit.count)))
  const names =
    unmet
      .slice(0, NAMES_SHOWN)
      .map(({ name }) => name)
      .join(', ') + (unmet.length > NAMES_SHOWN ? ', …' : '')
  return [msg('{n} of {all} units have names that training never met: {names}', { n: count, all: total, names })]
}

/** Describes the units and scores the phrases, and then stores all of it at once. */
export async function storeResult(
  project: Project,
  name: string,
  { recordings, inputs, warnings }: ReadCorpus,
  result: Training,
  job: Job,
): Promise<TrainingReport> {
  const { model, settings, origin, likelihood, counts, crossValidation, average } = result
  const trainedOn = [...new Set([...(average?.trainedOn ?? []), ...result.trainedOn])]
  job.report(msg('Describing the result'))
  const speakers = speakerRegisters(recordings)
  const units = await unitProfiles(recordings, model, speakers, job.yieldOrCancel)
  const trainedUnits =
    origin === undefined && !average ? units.map((unit) => unit.name) : (average ?? result).trainedUnits
  const speech: ScoredSpeech = { units, speakers, phraseKind: 'breath group', trainedUnits }
  warnings.push(...unmetUnits(units, trainedUnits).map((reason) => ({ path: project.path, reason })))
  const generated: GeneratedRecording[] = []
  for (const [index, recording] of recordings.entries()) {
    await job.yieldOrCancel()
    const { kind, phrases } = phrasesOf(recording)
    if (kind === 'accent phrase') speech.phraseKind = kind
    for (const timing of TIMINGS) {
      const contour = result.generated[index][timing]
      if (!contour) continue
      const scored = scorePhrases(phrases, { recorded: recording.recorded, generated: contour }, settings.generation)
      generated.push({ recordingId: recording.id, timing, contour, phrases: scored })
    }
  }

  const seen = new Set(crossValidation ? average?.trainedOn : trainedOn)
  const run: ModelRun = {
    ...{ settings, origin, likelihood, counts, crossValidation },
    recordings: recordings.length,
    seenInTraining: recordings.filter((recording) => seen.has(audioKeyOf(recording))).length,
    scores: recordings.length > 0 ? result.scores : null,
    f0Leaves: f0Leaves(model),
    durationLeaves: model.durations.leaves.length,
    voicingLeaves: model.phoneVoicing && f0Leaves(model.phoneVoicing),
    voice: model.voice && {
      spectrumLeaves: leavesOf(model.voice.spectrum),
      aperiodicityLeaves: leavesOf(model.voice.aperiodicity),
      melCepstralDistortionDb: result.melCepstralDistortionDb ?? null,
      baselineDistortionDb: result.baselineDistortionDb,
    },
    draftTones: recordings.some(({ draftTones }) => draftTones),
  }
  await job.yieldOrCancel()
  saveModelSet(project, name, { inputs, run, speech, trainedOn, model, generated })
  return { ...summaryOf(project, readModelSet(project, name)), warnings }
}
