/** Folders, label files and tables name speakers as they were named when those were made. */
import { dirname, sep } from 'node:path'
import { freeName } from '../../../methods/annotation/free-name.ts'
import { nameHistoryOf } from '../../../project/former-names.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import { tellingFolder } from '../../../runtime/files/pairing.ts'

export interface SpeakerNames {
  /** Whose a new recording is, if its folder or its labels give this name. */
  forNewRecording(given: string, recording: { corpus: string; audioPath: string }): string
  /** The speaker who has a name or, if nobody has, who had it. */
  current(given: string): string
}

/** The path of the folder that names the speaker. */
function homeOf(audioPath: string): string {
  const folders = dirname(audioPath).normalize('NFC').split(sep)
  return folders.slice(0, folders.lastIndexOf(tellingFolder(dirname(audioPath))) + 1).join(sep)
}

export function speakerNamesOf(project: Project | undefined, known: Recording[]): SpeakerNames {
  const speakers = [...Map.groupBy(known, ({ speakerId }) => speakerId)].map(([id, own]) => ({
    name: own[0].speaker,
    corpora: new Set(own.map(({ corpus }) => corpus)),
    homes: new Set(own.map(({ audioPath }) => homeOf(audioPath))),
    ...nameHistoryOf(project as Project, id),
  }))
  const named = new Map(speakers.map((speaker) => [speaker.name, speaker]))
  const renamed = speakers.filter(({ wasRenamed }) => wasRenamed)

  function forNewRecording(given: string, { corpus, audioPath }: { corpus: string; audioPath: string }): string {
    const home = homeOf(audioPath)
    const isFolder = given === tellingFolder(dirname(audioPath))
    const residents = speakers.filter(({ homes }) => homes.has(home))
    const qualified = `${corpus} ${given}`
    const had = (speaker: (typeof speakers)[number]): boolean => speaker.had(given) || speaker.had(qualified)
    const former =
      residents.find(({ name }) => name === given || name === qualified) ??
      residents.find(had) ??
      residents.find(({ name }) => isFolder && name.startsWith(`${given} (`)) ??
      (isFolder && residents.length === 1 && !residents[0].isComplete ? residents[0] : undefined)
    if (former) return former.name

    // "S1" of one corpus is not "S1" of another, unless the user says so.
    const namesake = named.get(given)
    if (!namesake) return renamed.find((speaker) => speaker.corpora.has(corpus) && had(speaker))?.name ?? given
    if (!namesake.corpora.has(corpus) && corpus !== given) return qualified
    // Nor is a new folder theirs merely because a speaker has been given its name.
    return isFolder && namesake.wasRenamed && !namesake.had(given) ? freeName(given, (name) => named.has(name)) : given
  }

  return {
    forNewRecording,
    current: (given) => (named.has(given) ? given : (renamed.find(({ had }) => had(given))?.name ?? given)),
  }
}
