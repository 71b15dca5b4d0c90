import { counted, duration, type Report } from '../../output/report.ts'
import type { Reported } from '../../runtime/call.ts'
import type { speakLabels } from './speak-call.ts'

export function reportSpeech({ name, out, spoken }: Reported<typeof speakLabels>): Report {
  const seconds = spoken.reduce((total, speech) => total + speech.seconds, 0)
  return { lines: [`${name} spoke ${counted(spoken.length, 'utterance')} (${duration(seconds)}) to ${out}`] }
}
