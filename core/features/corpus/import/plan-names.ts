/** What `--names` says of speakers and corpora. Its other fields are attributes: see plan-attributes.ts. */
import { basename } from 'node:path'
import { userError } from '../../../errors.ts'
import { matchNamePattern, type NameMatch, type NamePattern } from '../../../formats/name-pattern.ts'
import { firstSpelling } from '../../../methods/annotation/attributes.ts'
import { isMessage, msg } from '../../../output/message.ts'
import type { Recording } from '../../../project/recordings.ts'
import type { ImportInput } from './import-input.ts'
import type { ImportPlan, PlannedRecording } from './import-plan.ts'
import { plannedFrom } from './plan-recordings.ts'
import type { SpeakerNames } from './speaker-names.ts'

/** By audio path, for the files that fit. */
export type NameMatches = Map<string, NameMatch>

function matchAll(plan: ImportPlan, pattern: NamePattern, paths: string[]): NameMatches {
  const results = [...new Set(paths)].map((path) => [path, matchNamePattern(pattern, path)] as const)
  const matches: NameMatches = new Map(results.flatMap(([path, it]) => (isMessage(it) ? [] : [[path, it]])))
  const misfits = results.flatMap(([path, cause]) => (isMessage(cause) ? { path, cause } : []))
  if (matches.size === 0 && misfits.length > 0)
    throw userError('Nothing was imported: no file fits the pattern of names. {path}: {cause}', misfits[0])
  for (const { path, cause } of misfits)
    plan.warnings.push({ path, reason: msg('the pattern of names gives it nothing: {cause}', { cause }) })

  // Where most names have more parts than the pattern, its last field is meant to take the rest.
  const loose = [...matches].filter(([, { looseField }]) => looseField)
  for (const [path, { values }] of loose.length <= matches.size / 2 ? loose : []) {
    const reading = [...values].map(([name, value]) => `${name} = ${value}`)
    const reason = msg('{file} has more parts than the pattern of names, and is read as {reading}', {
      file: basename(path),
      reading,
    })
    plan.warnings.push({ path, reason })
  }
  return matches
}

interface NameOptions extends Pick<ImportInput, 'speaker' | 'corpus'> {
  names: SpeakerNames
  known: Recording[]
  /** The ids of the recordings that stay with the speaker whom a person gave them to. */
  assigned: Set<number>
}

/** Holds the pattern against the audio of this import or, where it has none, against the project's. */
export function planNames(plan: ImportPlan, pattern: NamePattern, options: NameOptions): NameMatches {
  const { names, known, assigned } = options
  const recordings: PlannedRecording[] =
    plan.recordings.length > 0 ? plan.recordings : known.map((it) => plannedFrom(it))
  const matches = matchAll(
    plan,
    pattern,
    recordings.map(({ audioPath }) => audioPath),
  )
  const sharers = Map.groupBy(known, ({ audioPath }) => audioPath)
  const spelt = firstSpelling(known.map(({ speaker }) => speaker))
  for (const recording of recordings) {
    const { audioPath: path, source, name, speaker: from } = recording
    const fields = matches.get(path)?.values
    const existing = 'existing' in source ? source.existing : undefined
    if (!existing) recording.corpus = options.corpus ?? fields?.get('corpus') ?? recording.corpus
    const given = fields?.get('speaker')?.trim()
    // A file's name does not tell the speakers of a dialogue apart.
    if (!given || options.speaker !== undefined || (sharers.get(existing?.audioPath ?? '')?.length ?? 0) > 1) continue
    const speaker = existing && names.current(given) === from ? from : names.forNewRecording(spelt(given), recording)
    if (existing && speaker !== from) {
      if (assigned.has(existing.id)) {
        const values = { recording: name, speaker: from, given }
        const reason = msg('{recording} was given to {speaker} in the project, and does not go to {given}', values)
        plan.warnings.push({ path, reason })
        plan.typedAttributes = (plan.typedAttributes ?? 0) + 1
        continue
      }
      ;(plan.speakerUpdates ??= []).push({ path, speaker, moved: { id: existing.id, name, from } })
    }
    Object.assign(recording, { speaker, speakerChosen: true })
  }
  return matches
}
