import type { OutputOf } from '../../contract.ts'
import { counted, duration, noted, wrote, type Report } from '../../output/report.ts'

export function reportSpeech({ name, out, spoken, skipped, failed, warnings }: OutputOf<'voice.speak'>): Report {
  const seconds = spoken.reduce((total, speech) => total + speech.seconds, 0)
  return {
    lines: [`${name} spoke ${counted(spoken.length, 'utterance')} (${duration(seconds)}) to ${out}`],
    notes: [...noted('Skipped', skipped), ...noted('Warning', warnings), ...noted('Failed', failed)],
    failure: failed.length > 0 && `${counted(failed.length, 'file')} could not be spoken.`,
  }
}

export function reportResynthesis({ files, warnings }: OutputOf<'files.resynthesise'>): Report {
  return { lines: wrote(files), notes: noted('Warning', warnings) }
}
