/** All the units of one speaker, and which of them may stand for those of a sentence. */
import { userError } from '../../../errors.ts'
import { SYLLABLE_TEXT } from '../../../methods/annotation/syllables/from-signal.ts'
import { labelCost } from '../../../methods/unit-selection/costs.ts'
import type { Slot } from '../../../methods/unit-selection/search.ts'
import { unitsOf, within, type Unit } from '../../../methods/unit-selection/units.ts'
import type { FileNote } from '../../../output/file-notes.ts'
import { msg } from '../../../output/message.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import { audioStateOf } from '../../../runtime/audio-state.ts'
import type { JobContext } from '../../../runtime/call.ts'
import { tierCalled } from '../../../runtime/selection/tier-items.ts'
import { inTurn } from '../../../runtime/stage-progress.ts'
import type { Span } from '../../../runtime/stretch-input.ts'
import { readSpeech, readSpoken, statesOfSpeakers, voiceOf, type Speech } from './speech.ts'

export type SpeechUnit = Unit<Speech>
type Kind = 'units' | 'phones'

export interface SpeakerUnits {
  tier: string
  /** By the recording's id. `phones` is empty where they are the units. */
  recordings: Map<number, { speech: Speech; hasOnlyNuclei: boolean } & Record<Kind, SpeechUnit[]>>
  byLabel: Record<Kind, Map<string, SpeechUnit[]>>
  /** Recordings whose audio cannot be read, and which so give no units. */
  unreadable: Map<Speech, FileNote>
}

async function readUnits(project: Project, of: Recording, tier: string, context: JobContext): Promise<SpeakerUnits> {
  const [recordings, unreadable]: [SpeakerUnits['recordings'], SpeakerUnits['unreadable']] = [new Map(), new Map()]
  const states = await statesOfSpeakers(project, [of], context)
  for await (const [state] of inTurn(context.job, msg('Reading the units'), states)) {
    const speech = readSpeech(project, state)
    if (!speech) continue
    const spoken = readSpoken(project, state, tier)
    // Syllables that were found in the signal do not say what was said.
    const items = spoken.filter(({ text }) => text !== SYLLABLE_TEXT)
    const isOfPhones = tierCalled(state.tiers, tier) === tierCalled(state.tiers, 'phone')
    const phoneItems = isOfPhones || items.length === 0 ? [] : readSpoken(project, state, 'phone')
    const [units, phones] = [unitsOf(speech, items, phoneItems), unitsOf(speech, phoneItems)]
    recordings.set(state.recording.id, {
      speech,
      units,
      phones,
      hasOnlyNuclei: items.length === 0 && spoken.length > 0,
    })
    if ((await audioStateOf(state.recording, () => false)) !== 'unchanged')
      unreadable.set(speech, { path: state.recording.audioPath, reason: msg('the audio is missing or has changed') })
  }
  function byLabel(kind: Kind): Map<string, SpeechUnit[]> {
    return Map.groupBy(
      [...recordings.values()].flatMap((it) => it[kind]),
      ({ label }) => label,
    )
  }
  return { tier, recordings, unreadable, byLabel: { units: byLabel('units'), phones: byLabel('phones') } }
}

const readInJob = new WeakMap<object, Map<string, Promise<SpeakerUnits>>>()

/** Those of a recording's speaker. They are read once in a job. */
export function speakerUnits(
  project: Project,
  of: Recording,
  tier: string,
  context: JobContext,
): Promise<SpeakerUnits> {
  const known = readInJob.get(context.job) ?? new Map<string, Promise<SpeakerUnits>>()
  const key = `${of.speakerId} ${tier}`
  const units = known.get(key) ?? readUnits(project, of, tier, context)
  readInJob.set(context.job, known.set(key, units))
  return units
}

/**
 * The units of a stretch, each with those of the same label that the same voice said in other recordings. One that was
 * said nowhere else is made of its phones, and a phone that was not takes the most similar label.
 */
export function slotsOf(speaker: SpeakerUnits, recording: Recording, span: Span): Slot<Speech>[] {
  const [own, name] = [speaker.recordings.get(recording.id), recording.name]
  if (!own) throw userError('{recording} has no F0 yet. Analyse it first.', { recording: name })
  if (own.hasOnlyNuclei)
    throw userError('The syllables of {recording} have no labels. Import its phones, or align its text.', {
      recording: name,
    })
  const units = within(own.units, span)
  if (units.length === 0)
    throw userError('{recording} has no labelled intervals of "{tier}" to join.', {
      recording: name,
      tier: speaker.tier,
    })

  function choicesFor(wanted: SpeechUnit, kind: Kind, label = wanted.label): SpeechUnit[] {
    const voice = voiceOf(wanted.source, wanted)
    return (speaker.byLabel[kind].get(label) ?? []).filter(
      (unit) =>
        // A file that was imported twice is no other recording.
        unit.source.recording.audioHash !== recording.audioHash &&
        !speaker.unreadable.has(unit.source) &&
        voiceOf(unit.source, unit) === voice,
    )
  }
  function slotsFor(wanted: SpeechUnit, kind: Kind): Slot<Speech>[] {
    const choices = choicesFor(wanted, kind)
    if (choices.length > 0) return [{ wanted, choices }]
    const phones = kind === 'units' ? within(own?.phones ?? [], wanted) : []
    if (phones.some((phone) => choicesFor(phone, 'phones').length > 0))
      return phones.flatMap((phone) => slotsFor(phone, 'phones'))
    const alike = Map.groupBy(speaker.byLabel[kind].keys(), (label) => labelCost(wanted.label, label))
    for (const [, labels] of [...alike].sort(([a], [b]) => a - b)) {
      const nearest = labels.flatMap((label) => choicesFor(wanted, kind, label))
      if (nearest.length > 0) return [{ wanted, choices: nearest }]
    }
    throw userError('{speaker} has no other recording to take units from. It needs its audio, F0 and "{tier}".', {
      speaker: recording.speaker,
      tier: speaker.tier,
    })
  }
  return units.flatMap((unit) => slotsFor(unit, 'units'))
}
