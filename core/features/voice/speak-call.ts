import { join, resolve } from 'node:path'
import { UserError } from '../../errors.ts'
import type { Timing } from '../../methods/hsmm/training.ts'
import { sum } from '../../methods/numerics/statistics.ts'
import type { DurationSource } from '../../methods/voice/speak.ts'
import { byPath, type FileNote } from '../../output/file-notes.ts'
import { protectInputs, writeOutputs } from '../../output/files/write-output.ts'
import { at, isMessage, msg, type Message } from '../../output/message.ts'
import { defineJob } from '../../runtime/call.ts'
import { stageProgress } from '../../runtime/stage-progress.ts'
import { readScoredSpeech, unmetUnits } from '../models/index.ts'
import { drawSpeech } from './draw-call.ts'
import { TIMING_WORDS } from './hearing/source-schema.ts'
import { speakInput } from './inputs.ts'
import { openVoice } from './open-voice.ts'
import { LONGEST_SECONDS } from './preview-call.ts'
import { fileReadings, recordingReadings, type Reading } from './scripts.ts'
import { speechSettings } from './speech-settings.ts'
import type { Spoken } from './tasks/speech.ts'
import { SPEECH_TASKS } from './tasks.ts'

/** A thread gets this much speech at once, since handing it the voice costs as much as speaking a few seconds. */
const BATCH_SECONDS = 30

export interface SpeechReport {
  name: string
  out: string
  spoken: { path: string; seconds: number; durations: DurationSource; timing: Timing }[]
  files: string[]
  /** Recordings whose labels do not suffice. */
  skipped: FileNote[]
  /** Label files that could not be read or spoken. */
  failed: FileNote[]
  warnings: FileNote[]
}

function batchesOf(readings: Reading[], threads: number): Reading[][] {
  const most = Math.min(BATCH_SECONDS, sum(readings.map(({ seconds }) => seconds)) / threads)
  const batches: Reading[][] = []
  let filled = Infinity
  for (const reading of readings) {
    if (filled >= most) [filled, batches[batches.length]] = [0, []]
    batches[batches.length - 1].push(reading)
    filled += reading.seconds
  }
  return batches
}

function cautionsOn(spoken: Spoken[], asked: Timing | undefined, trainedUnits: string[] | undefined): Message[] {
  const otherwise = spoken.filter(({ timing }) => asked && timing !== asked).length
  const names = Map.groupBy(
    spoken.flatMap(({ names }) => names),
    String,
  )
  const units = Array.from(names, ([name, { length }]) => ({ name, count: length }))
  return [
    ...(asked && otherwise > 0
      ? [
          msg('{n} of {all} could not be spoken with {timing}, and got the other', {
            n: otherwise,
            all: spoken.length,
            timing: TIMING_WORDS[asked],
          }),
        ]
      : []),
    ...unmetUnits(units, trainedUnits),
  ]
}

export const speakLabels = defineJob({
  summary: 'Synthesise speech from each recording’s labels, or from HTS label files',
  input: speakInput,
  whenCancelled: msg('The files written so far are complete.'),
  needs: ({ labels }) => (labels.length > 0 ? [] : ['analysis']),
  async run(input, context): Promise<SpeechReport> {
    const { projects, pool, job } = context
    const project = projects.get(input.project)
    const { head, model } = openVoice(project, input.name)
    const settings = speechSettings(project, input)
    const out = resolve(input.out)
    const report: SpeechReport = { name: head.name, out, spoken: [], files: [], skipped: [], failed: [], warnings: [] }
    const hasFiles = input.labels.length > 0
    const readings = hasFiles
      ? await fileReadings(project, input.labels, report, job)
      : recordingReadings(project, input)
    if (hasFiles) protectInputs([...readings, ...report.failed].map(({ path }) => path))

    const batches = batchesOf(readings, pool.threads)
    const sizes = batches.map((batch) => sum(batch.map(({ seconds }) => seconds)))
    const advance = stageProgress(job, msg('Speaking'), sizes)
    const outcomes: ((Spoken & { files: string[] }) | Message)[][] = batches.map(() => [])
    await pool.each(batches, async (batch, index) => {
      const scripts = batch.map((reading) => reading.script())
      for (const [place, made] of (
        await pool.run(SPEECH_TASKS, 'speakScripts', { model, settings, scripts }, job.signal)
      ).entries()) {
        if (isMessage(made)) {
          outcomes[index].push(made)
          continue
        }
        const files = await writeOutputs(
          Object.entries(made.files).map(([extension, content]) => [join(out, batch[place].stem + extension), content]),
        )
        outcomes[index].push({ ...made.spoken, files })
      }
      advance(index)
    })

    const spoken: Spoken[] = []
    const drawn: Reading[] = []
    for (const [index, outcome] of outcomes.flat().entries()) {
      if (isMessage(outcome)) {
        report[hasFiles ? 'failed' : 'skipped'].push({ path: readings[index].path, reason: outcome })
        continue
      }
      const { seconds, durations, timing, files } = outcome
      const path = files.find((file) => file.endsWith('.wav'))
      spoken.push(outcome)
      if (input.draw) drawn.push(readings[index])
      if (path) report.spoken.push({ path, seconds, durations, timing })
      report.files.push(...files)
    }
    if (spoken.length === 0) {
      const first = [...report.failed, ...report.skipped].at(0)
      throw new UserError(
        first
          ? msg('Nothing could be spoken. {cause}', { cause: at(first.path, first.reason) })
          : at(project.path, msg('there are no recordings to speak.')),
      )
    }
    for (const [index, { path, seconds, recordingId }] of drawn.entries()) {
      job.report(msg('Drawing the speech'), index / drawn.length)
      await job.yieldOrCancel()
      if (seconds > LONGEST_SECONDS) report.warnings.push({ path, reason: msg('too long to draw') })
      else if (recordingId !== undefined) {
        const request = { ...input, recording: recordingId, sounds: ['spoken' as const, 'original' as const] }
        report.files.push(...(await drawSpeech.run(request, context, 'voice.draw')).files)
      }
    }
    const cautions = cautionsOn(spoken, input.timing, readScoredSpeech(project, head.id).trainedUnits)
    report.warnings.push(...cautions.map((reason) => ({ path: project.path, reason })))
    report.failed.sort(byPath)
    return report
  },
})
