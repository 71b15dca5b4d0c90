import { existsSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, extname, parse, resolve, sep } from 'node:path'
import { msg } from '../../../output/message.ts'
import { withoutLaterSides } from '../../../project/dialogues/sides.ts'
import type { Recording } from '../../../project/recordings.ts'
import { stemKey, tellingFolder } from '../../../runtime/files/pairing.ts'
import type { ExaminedAudio } from '../tasks/examine-file.ts'
import type { ImportInput } from './import-input.ts'
import type { ImportPlan, PlannedRecording } from './import-plan.ts'
import type { SpeakerNames } from './speaker-names.ts'

export const ALREADY_IMPORTED = msg('already in the project')

/** Named after the given path that holds the file. */
function corpusNameOf(audioPath: string, paths: string[]): string {
  const root = paths
    .map((path) => resolve(path))
    .find((path) => (audioPath + sep).startsWith(path.replace(/[\\/]?$/, sep)))
  return tellingFolder(root && statSync(root).isDirectory() ? root : dirname(audioPath))
}

export function plannedFrom(existing: Recording, audioPath = existing.audioPath): PlannedRecording {
  const { name, corpus, speaker, seconds } = existing
  return { name, corpus, speaker, audioPath, seconds, source: { existing }, labelFiles: [], tiers: [] }
}

function isSameFile(a: string, b: string): boolean {
  return a === b || (existsSync(a) && realpathSync(a) === realpathSync(b))
}

/** Decides for each audio file whether it is new, known, moved or changed, and adds it to the plan accordingly. */
export function planRecordings(
  plan: ImportPlan,
  files: ExaminedAudio[],
  known: Recording[],
  input: ImportInput,
  names: SpeakerNames,
): void {
  const firstSides = withoutLaterSides(known)
  const knownOfStem = Map.groupBy(firstSides, ({ audioPath }) => stemKey(audioPath))
  const knownOfHash = Map.groupBy(firstSides, ({ audioHash }) => audioHash)
  const twins = Map.groupBy(files, ({ path }) => path.slice(0, path.length - extname(path).length))
  const matched = new Set<Recording>()

  function planNew(audio: ExaminedAudio): void {
    const { path } = audio
    const corpus = input.corpus ?? corpusNameOf(path, input.paths)
    const speaker = input.speaker ?? names.forNewRecording(tellingFolder(dirname(path)), { corpus, audioPath: path })
    const seconds = audio.samples / audio.sampleRate
    const name = parse(path).name.normalize('NFC')
    plan.recordings.push({
      name,
      corpus,
      speaker,
      audioPath: path,
      seconds,
      speakerChosen: input.speaker !== undefined,
      source: { audio },
      labelFiles: [],
      tiers: [],
    })

    plan.warnings.push(...audio.warnings.map((reason) => ({ path, reason })))
  }

  for (const formats of twins.values()) {
    const [audio, ...others] = formats.toSorted(
      (a, b) => Number(/\.wav$/i.test(b.path)) - Number(/\.wav$/i.test(a.path)),
    )
    for (const { path } of others)
      plan.skipped.push({ path, reason: msg('{file} beside it is used', { file: basename(audio.path) }) })

    const { path, hash } = audio
    // Audio may have been renamed as well as moved.
    const lost = (knownOfHash.get(hash) ?? []).filter(({ audioPath }) => !existsSync(audioPath))
    const ofStem = [...(knownOfStem.get(stemKey(path)) ?? []), ...lost]
    const onChannel = ofStem.filter(
      ({ channel, dialogue }) => dialogue !== null || channel === (audio.channel ?? input.channel ?? 1),
    )
    // Only naming another channel asks for a second recording of the same file.
    const namesakes = !input.channel ? [...onChannel, ...ofStem] : onChannel
    const here = namesakes.find(({ audioPath }) => isSameFile(audioPath, path))
    const copies = namesakes.filter(({ audioHash }) => audioHash === hash)
    const moved = copies.find((copy) => !matched.has(copy) && !existsSync(copy.audioPath))
    // Naming another speaker or corpus for a copy says that it is meant to stand beside the original.
    const original = copies.find(
      ({ speaker, corpus }) => speaker === (input.speaker ?? speaker) && corpus === (input.corpus ?? corpus),
    )
    const existing = here ?? moved ?? original
    if (!existing) planNew(audio)
    else if (existing.audioHash !== hash) {
      plan.skipped.push({
        path,
        reason: msg('has changed since it was imported; rename it to import it as a new recording'),
      })
    } else {
      matched.add(existing)
      plan.recordings.push(plannedFrom(existing, path))
      const reason = here
        ? ALREADY_IMPORTED
        : moved
          ? msg('already in the project, which now finds it here')
          : msg('already in the project as {path}', { path: existing.audioPath })
      plan.skipped.push({ path, reason })
    }
  }
}
