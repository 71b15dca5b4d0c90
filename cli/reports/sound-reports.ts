import type { OutputOf } from '../../core/api/contract.ts'
import { noted, wrote, type Report } from './phrases.ts'

export function reportResynthesis({ path, warnings }: OutputOf<'files.resynthesise'>): Report {
  return { lines: wrote([path]), notes: noted('Warning', warnings) }
}
