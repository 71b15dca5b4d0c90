import { dirname, resolve } from 'node:path'
import { z } from 'zod'
import { userErrorAt } from '../../../errors.ts'
import { estimateRange } from '../../../methods/pitch/speaker-range.ts'
import { STEP_SECONDS } from '../../../methods/pitch/track.ts'
import { inSeconds, type FileNote } from '../../../output/file-notes.ts'
import { protectInputs } from '../../../output/files/write-output.ts'
import { channelField, defineJob, hertzField, pathField } from '../../../runtime/call.ts'
import type { Span } from '../../../runtime/stretch-input.ts'
import { completeRange, TRACKING_TASKS, trackInPool } from '../../pitch/index.ts'
import { SOUND_TASKS } from '../tasks.ts'
import type { Sound } from '../tasks/sounds.ts'
import { msg, phrase, type Message } from '../../../output/message.ts'
import { retunedSound } from './contour-sounds.ts'
import { jointsOfTrack } from './sound-pieces.ts'
import { writePiecedSound } from './write-sound.ts'

/** A track and its audio may differ by this much without comment. */
const SLACK_SECONDS = 0.1

/** Signs that the track was made for other audio. */
function misfits({ start, end }: Span, voiced: Uint8Array, seconds: number): Message[] {
  const [firstVoiced, lastVoiced] = [voiced.indexOf(1), voiced.lastIndexOf(1)].map((frame) => frame * STEP_SECONDS)
  return [
    firstVoiced >= 0 &&
      start > firstVoiced + SLACK_SECONDS &&
      msg('it starts at {time} and the voice at {other}; its first value was held until then', {
        time: inSeconds(start),
        other: inSeconds(firstVoiced),
      }),
    end < lastVoiced - SLACK_SECONDS &&
      msg('it ends at {time} and the voice at {other}; its last value was held', {
        time: inSeconds(end),
        other: inSeconds(lastVoiced),
      }),
    end > seconds + SLACK_SECONDS &&
      msg('it ends at {time} and the audio at {other}; the rest was not used', {
        time: inSeconds(end),
        other: inSeconds(seconds),
      }),
  ].filter((reason) => reason !== false)
}

export const resynthesise = defineJob({
  summary: 'Write a recording with another F0, without a project',
  input: z
    .object({
      audio: pathField.describe('the recording'),
      f0: pathField
        .meta({ placeholder: 'track' })
        .describe('the new F0: a Pitch, a PitchTier, SSFF, or a .f0.csv or other table of times and hertz'),
      out: pathField.meta({ placeholder: 'wav' }).describe('the WAV file to write'),
      floor: hertzField.optional().describe('the recording’s own lowest F0 in Hz (default: estimated)'),
      ceiling: hertzField.optional().describe('the recording’s own highest F0 in Hz (default: estimated)'),
      channel: channelField,
    })
    .refine(({ floor = 0, ceiling = Infinity }) => floor < ceiling, phrase('the floor must lie below the ceiling')),
  output: ({ out }) => ({ folder: dirname(out) }),
  whenCancelled: msg('Nothing was written.'),
  async run({ floor: floorHz, ceiling: ceilingHz, channel = 1, ...paths }, context) {
    const { pool, job } = context
    const [audioPath, trackPath, out] = [paths.audio, paths.f0, paths.out].map((path) => resolve(path))
    protectInputs([audioPath, trackPath])
    const audio = { audioPath, channel }
    const { targetHz, samples, sampleRate, ...covered } = await pool.run(
      SOUND_TASKS,
      'readTarget',
      { ...audio, trackPath },
      job.signal,
    )
    const seconds = samples / sampleRate
    if (covered.start > seconds) {
      const times = { time: inSeconds(covered.start), other: inSeconds(seconds) }
      throw userErrorAt(
        trackPath,
        'it starts at {time}, but the audio ends at {other}; times must be in seconds',
        times,
      )
    }

    const estimate = estimateRange([await pool.run(TRACKING_TASKS, 'surveyRecording', audio, job.signal)])
    const range = completeRange(estimate, { floorHz, ceilingHz })
    const track = await trackInPool(pool, { ...audio, samples, sampleRate, range }, job.signal, (done) =>
      job.report(msg('Tracking F0'), done),
    )
    const report = (done: number): void => job.report(msg('Resynthesising'), done)
    report(0)
    const render = (span: Span): Promise<Sound> =>
      retunedSound({ ...audio, sampleRate }, { kind: 'resynthesis', track, targetHz }, span, context)
    const sound = { joints: jointsOfTrack(seconds, track), seconds, render }
    const files = (await writePiecedSound(out, sound, job, report)) ? [out] : []

    const warnings: FileNote[] = [...covered.warnings, ...misfits(covered, track.voiced, seconds)].map((reason) => ({
      path: trackPath,
      reason,
    }))
    if (!track.voiced.includes(1))
      warnings.push({ path: audioPath, reason: msg('no voiced speech was found, so the sound is unchanged') })
    return { path: out, files, sampleRate, samples, warnings }
  },
})
