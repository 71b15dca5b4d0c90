/** What a project keeps of aligning, beside the tiers. It lies among the settings, and its shape is part of the project format. */
import type { LanguageCode } from '../methods/pronunciation/guess-language.ts'
import type { Project } from './project.ts'
import type { Recording } from './recordings.ts'
import { readSetting, writeSetting } from './settings.ts'

export interface AlignmentSetup {
  language: LanguageCode
  dictionary?: { name: string; digest: string }
}

/** How a recording was last aligned. */
export interface AlignmentRecord {
  setup: AlignmentSetup
  /** The name of the tier that had the text, where the user chose it. */
  tier?: string
  /** Where the text did not fit the sound, with the checksum of its tier. */
  misfits?: { starts: number[]; checksum: number }
  /** The aligner set the recording's status, and so may take that back. */
  hasFlagged?: boolean
}

/** The two sides are a pronunciation as it was typed, or null for the language's own. */
export interface PronunciationChange {
  kind: 'pronunciation'
  language: LanguageCode
  word: string
  before: string | null
  after: string | null
}

export const alignmentRecordOf = (project: Project, { uid }: Recording): AlignmentRecord | undefined =>
  readSetting(project, `aligned ${uid}`)

export const readCorrections = (project: Project, language: LanguageCode): Map<string, string> =>
  new Map(readSetting(project, `pronunciations ${language}`))

export function applyPronunciationChange(project: Project, { language, word, after }: PronunciationChange): void {
  const corrections = readCorrections(project, language)
  if (after === null) corrections.delete(word)
  else corrections.set(word, after)
  writeSetting(project, `pronunciations ${language}`, corrections.size > 0 ? [...corrections] : undefined)
}
