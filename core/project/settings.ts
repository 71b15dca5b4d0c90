import type { Adaptation } from '../methods/alignment/adaptation.ts'
import type { LearntLabeller } from '../methods/learning/learnt-labeller.ts'
import type { LocalScore } from '../methods/pitch/cepstrogram.ts'
import type { Classifier } from '../methods/pitch/frame-classes.ts'
import type { AlignmentRecord, AlignmentSetup } from './alignments.ts'
import type { Project } from './project.ts'

/** What has been chosen for the project as a whole. Whatever is absent has its default. */
export interface ProjectSettings {
  /** The project's identity, which it always has. */
  uid: string
  score: LocalScore
  /** Retrained on this project's corrected frames. */
  classifier: Classifier
  /** Tells one such classifier from another without reading it. */
  classifierDigest: string
  /** The stored paths of all files that F0 was ever imported from. */
  f0Files: string[]
  /** The hashes of their contents, by which they are known after a move. */
  f0Hashes: string[]
  /** That of the last alignment. */
  alignment: AlignmentSetup
  /** In a share: whom it is for. */
  share: { labeller: string; isBlind: boolean }
}

/** Settings of which there is one for each of several things. */
interface AllSettings extends ProjectSettings {
  /** By the recording's uid. */
  [name: `aligned ${string}`]: AlignmentRecord
  /** By language and dictionary. */
  [name: `adaptation ${string}`]: Adaptation
  /** Its text, by its digest. */
  [name: `dictionary ${string}`]: string
  /** By tier. Null while there is too little to learn from. */
  [name: `learnt labeller ${string}`]: (LearntLabeller & { isImported: boolean }) | null
  [name: `imported labeller ${string}`]: LearntLabeller
  /** A person's corrections, by language. */
  [name: `pronunciations ${string}`]: [word: string, typed: string][]
}

export function readSetting<Name extends keyof AllSettings>(
  project: Project,
  name: Name,
): AllSettings[Name] | undefined {
  const value = project.sql<string>('SELECT value FROM settings WHERE name = ?').pluck().get(name)
  return value === undefined ? undefined : (JSON.parse(value) as AllSettings[Name])
}

/** An undefined value goes back to its default. */
export function writeSettings(project: Project, settings: Partial<ProjectSettings>): void {
  project.transaction(() => {
    for (const [name, value] of Object.entries(settings)) {
      project.sql('DELETE FROM settings WHERE name = ?').run(name)
      if (value !== undefined) project.insert('INSERT INTO settings VALUES (?, ?)', name, JSON.stringify(value))
    }
  })
}

export function writeSetting<Name extends keyof AllSettings>(
  project: Project,
  name: Name,
  value?: AllSettings[Name],
): void {
  writeSettings(project, { [name]: value })
}

export function extendSetting(project: Project, name: 'f0Files' | 'f0Hashes', more: string[]): void {
  if (more.length > 0)
    writeSettings(project, { [name]: [...new Set([...(readSetting(project, name) ?? []), ...more])] })
}
