import type { OutputOf } from '../../core/api/contract.ts'
import { noted, wrote, type Report } from './phrases.ts'

export function reportResynthesis({ path, warnings }: OutputOf<'files.resynthesise'>): Report {
  return { lines: wrote([path]), notes: noted('Warning', warnings) }
}

export function reportSources(sources: OutputOf<'sound.sources'>): Report {
  return { lines: sources.map(({ label }) => label) }
}
