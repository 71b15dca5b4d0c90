/** Puts a recording's labels on its own clock: in its unit, from its start, and without Praat's lag on an MP3. */
import { existsSync } from 'node:fs'
import { extname } from 'node:path'
import { praatClockOf } from '../../../audio/audio-file.ts'
import type { PraatClock } from '../../../audio/praat-clock.ts'
import { causeOf, formatError } from '../../../errors.ts'
import { timedByAudio } from '../../../formats/labels/audio-timing.ts'
import { fold, stemKey } from '../../../runtime/files/pairing.ts'
import type { ImportPlan, PlannedRecording } from './import-plan.ts'
import { linkedStems, type LabelSource } from './label-sources.ts'

async function clockFor(
  { exported, endSeconds }: LabelSource,
  { source, audioPath, seconds }: PlannedRecording,
): Promise<PraatClock | undefined> {
  // The MP3 of an export may have been converted since.
  if (exported?.praatClock) return exported.praatClock
  if ('audio' in source) return source.audio.praatClock
  if (endSeconds === undefined || endSeconds === seconds) return undefined
  if (fold(extname(audioPath)) === '.mp3' && !existsSync(audioPath))
    throw formatError('its times depend on how {audio} is decoded, and that file is missing; find the audio first', {
      audio: audioPath,
    })
  return praatClockOf(audioPath)
}

/** Those whose times cannot be settled are noted in `plan`, and left out. */
export async function timeLabels(
  plan: ImportPlan,
  recording: PlannedRecording,
  sources: LabelSource[],
): Promise<LabelSource[]> {
  const { source: origin, seconds, audioPath } = recording
  const { sampleRate } = 'existing' in origin ? origin.existing : origin.audio
  const timed: LabelSource[] = []
  for (const source of sources) {
    const { path, file, endSeconds } = source
    const sound = file.media?.find(({ name }) => linkedStems(name).map(fold).includes(stemKey(audioPath)))
    try {
      const audio = {
        sampleRate,
        seconds,
        originSeconds: sound?.originSeconds,
        praatClock: await clockFor(source, recording),
      }
      const { tiers, note } = timedByAudio({ ...file, tiers: source.tiers, endSeconds }, audio)
      timed.push({ ...source, tiers, timingNote: note })
    } catch (error) {
      plan.skipped.push({ path, reason: causeOf(error) })
    }
  }
  return timed
}
