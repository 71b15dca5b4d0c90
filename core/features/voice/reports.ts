import { counted, duration, noted, wrote, type Report } from '../../output/report.ts'
import type { Reported } from '../../runtime/call.ts'
import type { resynthesise } from './hearing/resynthesise-call.ts'
import type { speakLabels } from './speak-call.ts'

export function reportSpeech({ name, out, spoken, skipped, failed }: Reported<typeof speakLabels>): Report {
  const seconds = spoken.reduce((total, speech) => total + speech.seconds, 0)
  return {
    lines: [`${name} spoke ${counted(spoken.length, 'utterance')} (${duration(seconds)}) to ${out}`],
    notes: [...noted('Skipped', skipped), ...noted('Failed', failed)],
    failure: failed.length > 0 && `${counted(failed.length, 'file')} could not be spoken.`,
  }
}

export function reportResynthesis({ files }: Reported<typeof resynthesise>): Report {
  return { lines: wrote(files) }
}
