import type { Job } from '../../jobs/job-board.ts'
import type { ModelRun } from '../../models/describe/model-run.ts'
import { phrasesOf, scorePhrases } from '../../models/describe/score-phrases.ts'
import { unitProfiles } from '../../models/describe/unit-profiles.ts'
import { f0Leaves, type ModelSet } from '../../models/model-set.ts'
import { speakerRegisters } from '../../models/speaker-register.ts'
import { TIMINGS, type Evaluation } from '../../models/training.ts'
import { readModelSet, saveModelSet, type GeneratedRecording, type ScoredSpeech } from '../../store/model-sets.ts'
import type { Project } from '../../store/project.ts'
import type { TrainingReport } from './outputs.ts'
import type { ReadCorpus, ReadRecording } from './read-recordings.ts'
import { summaryOf } from './summaries.ts'

const MARK_DIGITS = 16

/** Knows a recording again in any project, whatever it is called there. */
export function markOf({ source }: ReadRecording): string {
  return `${source.audioHash.slice(0, MARK_DIGITS)}.${source.channel}`
}

interface Result
  extends Evaluation, Pick<ModelRun, 'settings' | 'origin' | 'likelihood' | 'counts' | 'crossValidation'> {
  model: ModelSet
  /** The marks of the training recordings. */
  trainedOn: string[]
}

/** Describes the units and scores the phrases, and then stores all of it at once. */
export async function storeResult(
  project: Project,
  name: string,
  { recordings, inputs, warnings }: ReadCorpus,
  result: Result,
  job: Job,
): Promise<TrainingReport> {
  const { model, settings, origin, likelihood, counts, crossValidation, trainedOn } = result
  job.report('Describing the result')
  const speakers = speakerRegisters(recordings)
  const units = await unitProfiles(recordings, model.unit, speakers, job.breathe)
  const speech: ScoredSpeech = { units, speakers, phraseKind: 'breath group' }
  const generated: GeneratedRecording[] = []
  for (const [index, recording] of recordings.entries()) {
    await job.breathe()
    const { kind, phrases } = phrasesOf(recording)
    if (kind === 'accent phrase') speech.phraseKind = kind
    for (const timing of TIMINGS) {
      const contour = result.generated[index][timing]
      if (!contour) continue
      const scored = scorePhrases(phrases, { recorded: recording.recorded, generated: contour }, settings.generation)
      generated.push({ recordingId: recording.id, timing, contour, phrases: scored })
    }
  }

  const seen = new Set(crossValidation ? [] : trainedOn)
  const run: ModelRun = {
    ...{ settings, origin, likelihood, counts, crossValidation },
    recordings: recordings.length,
    seenInTraining: recordings.filter((recording) => seen.has(markOf(recording))).length,
    scores: recordings.length > 0 ? result.scores : null,
    f0Leaves: f0Leaves(model),
    durationLeaves: model.durations.leaves.length,
    draftTones: recordings.some(({ draftTones }) => draftTones),
  }
  await job.breathe()
  saveModelSet(project, name, { inputs, run, speech, trainedOn, model, generated })
  return { ...summaryOf(project, readModelSet(project, name)), warnings }
}
