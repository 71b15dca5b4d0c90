import { z } from 'zod'
import type { Attributes } from '../../methods/annotation/attributes.ts'
import type { Review } from '../../methods/annotation/review.ts'
import { sum } from '../../methods/numerics/statistics.ts'
import type { Message } from '../../output/message.ts'
import { whyNoSyllables } from '../../project/missing-syllables.ts'
import { HIGH, LOW } from '../../methods/speakers/two-voices.ts'
import type { Project } from '../../project/project.ts'
import { speakerRegisterOf, type SpeakerRegister } from '../../project/registers.ts'
import { speakersOfTwoVoices, type SpeakerVoices } from '../../project/second-voices.ts'
import { listSpeakers } from '../../project/speakers.ts'
import { defineCall, projectField } from '../../runtime/call.ts'
import {
  analysisOf,
  needsTracking,
  recordingStates,
  syllableTierOf,
  type RecordingState,
} from '../../project/analysis-state.ts'
import { f0OriginOf, type F0Origin } from '../../project/f0-import-origin.ts'
import { trackerChoiceOf } from '../../project/tracker-choice.ts'

export interface RecordingRow extends Review {
  id: number
  uid: string
  name: string
  corpus: string
  speaker: string
  /** The same for the sides of one dialogue, and otherwise null. */
  dialogue: string | null
  channel: number
  seconds: number
  /** With those of its speaker. */
  attributes: Attributes
  tiers: string[]
  syllables: number
  /** Null unless the analysis has left voiced speech without syllables. */
  whyNoSyllables: Message | null
  /** Labels that nobody has accepted yet. */
  drafts: number
  /** It has drafted accent phrases, and no tones yet. */
  awaitsTones: boolean
  analysis: ReturnType<typeof analysisOf>
  /** False where a stale analysis needs only its syllables found again. */
  needsF0: boolean
  /** False once the analysis has found no voiced frame. */
  hasVoicing: boolean
  /** Null unless its F0 was imported. */
  f0Origin: F0Origin | null
}

export interface SpeakerRow {
  uid: string
  name: string
  recordings: number
  seconds: number
  floorHz: number | null
  ceilingHz: number | null
  rangeChosen: boolean
  attributes: Attributes
  /** Null until some voicing has been found. */
  register: SpeakerRegister | null
  /** Null unless the recordings hold two clearly different voices. */
  twoVoices: VoicesRow | null
}

/** The median F0 of each voice, the recordings that it has alone, and those in which both speak. */
export type VoicesRow = Record<'lowHz' | 'highHz' | 'lowRecordings' | 'highRecordings' | 'sharedRecordings', number>

function voicesRow({ f0Hz, spans }: SpeakerVoices): VoicesRow {
  const [lowHz, highHz] = f0Hz.map(Math.round)
  const sole = [...spans.values()].flatMap((own) => (own.length === 1 ? own[0].voice : []))
  const [lowRecordings, highRecordings] = [LOW, HIGH].map((voice) => sole.filter((it) => it === voice).length)
  return { lowHz, highHz, lowRecordings, highRecordings, sharedRecordings: spans.size - sole.length }
}

export function speakerRows(project: Project): SpeakerRow[] {
  const doubled = new Map([...speakersOfTwoVoices(project)].map(([id, voices]) => [id, voicesRow(voices)]))
  return listSpeakers(project).map(({ id, uid, name, recordings, seconds, range, rangeChosen, attributes }) => {
    return {
      uid,
      name,
      recordings,
      seconds,
      floorHz: range?.floorHz ?? null,
      ceilingHz: range?.ceilingHz ?? null,
      rangeChosen,
      attributes,
      register: speakerRegisterOf(project, id) ?? null,
      twoVoices: doubled.get(id) ?? null,
    }
  })
}

export function recordingRow(project: Project, state: RecordingState): RecordingRow {
  const { id, uid, name, corpus, speaker, dialogue, channel, seconds, status, note, attributes } = state.recording
  return {
    ...{ id, uid, name, corpus, speaker, dialogue, channel, seconds, status, note, attributes },
    drafts: sum(state.tiers.map(({ drafts }) => drafts)),
    awaitsTones:
      state.tiers.some(({ role, drafts }) => role === 'phrase' && drafts > 0) &&
      !state.tiers.some(({ role, labelled }) => role === 'tone' && labelled > 0),
    tiers: state.tiers.map((tier) => tier.name),
    syllables: syllableTierOf(state)?.labelled ?? 0,
    whyNoSyllables: whyNoSyllables(state),
    analysis: analysisOf(state),
    needsF0: needsTracking(state),
    hasVoicing: state.track?.voicedFrames !== 0,
    f0Origin: f0OriginOf(project, state.track) ?? null,
  }
}

export function overviewOf(project: Project): {
  recordings: RecordingRow[]
  speakers: SpeakerRow[]
  intervalTiers: string[]
} {
  const states = recordingStates(project)
  const intervalTiers = new Set(
    states.flatMap(({ tiers }) => tiers.flatMap(({ name, type }) => (type === 'interval' ? name : []))),
  )
  const recordings = states.map((state) => recordingRow(project, state))
  return { recordings, speakers: speakerRows(project), intervalTiers: [...intervalTiers] }
}

export const corpusOverview = defineCall({
  summary: 'List the recordings and speakers',
  input: z.object({ project: projectField }),
  run(input, { projects }) {
    const project = projects.get(input.project)
    return { ...overviewOf(project), tracker: trackerChoiceOf(project) }
  },
})
