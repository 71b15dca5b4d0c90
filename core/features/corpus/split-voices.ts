import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { userErrorAt } from '../../errors.ts'
import { freeName } from '../../methods/annotation/free-name.ts'
import { speechStretches, USUAL_STRETCHES } from '../../methods/annotation/speech-stretches.ts'
import { HIGH, LOW } from '../../methods/speakers/two-voices.ts'
import type { VoiceSpan } from '../../methods/speakers/voice-spans.ts'
import { intersection, type Span } from '../../methods/turns/time-sets.ts'
import { msg, phrase } from '../../output/message.ts'
import { editSpeakers } from '../../project/history/speaker-edits.ts'
import type { Project } from '../../project/project.ts'
import { listSpeakers, moveRecordings, speakerIdOf } from '../../project/speakers.ts'
import { setOneVoice, voicesOfSpeaker } from '../../project/second-voices.ts'
import { readTrack } from '../../project/tracks.ts'
import { defineJob, nameField, projectField } from '../../runtime/call.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { printVoices } from '../pitch/index.ts'
import { splitIntoSides } from './dialogues/split-into-sides.ts'
import { speakerRows } from './overview.ts'
import { changeSpeakers } from './speaker-calls.ts'

/** The origin of the turns, which are drafts. */
const FOUND_BY = 'voice prints'
/** What is left of a stretch where the voice changes inside its margin of silence. */
const SHORTEST_TURN_SECONDS = 0.15

/** For each voice, its share of the stretches of speech or, before the analysis, of the whole time. */
function turnsOf(project: Project, recordingId: number, spans: VoiceSpan[]): Span[][] {
  const track = readTrack(project, recordingId)
  const stretches = track ? speechStretches(track, USUAL_STRETCHES) : spans
  return [LOW, HIGH].map((voice) => {
    const own = spans.filter((span) => span.voice === voice)
    return intersection(stretches, own).filter(({ start, end }) => end - start >= SHORTEST_TURN_SECONDS)
  })
}

export const splitVoices = defineJob({
  summary: 'Make two speakers of one who holds a low and a high voice, dividing recordings into turns where both speak',
  input: z
    .object({
      project: projectField,
      speaker: nameField.describe('the speaker'),
      low: nameField.optional().describe('the speaker with the lower voice, new or known (default: SPEAKER low)'),
      high: nameField.optional().describe('the speaker with the higher voice, new or known (default: SPEAKER high)'),
      keep: z.boolean().default(false).describe('split nothing: it is one person, to be normalised as one'),
      labeller: labellerField,
    })
    .refine(({ low, high }) => low === undefined || low !== high, phrase('give the two voices different names')),
  writes: true,
  whenCancelled: msg('Nothing was split.'),
  async run({ speaker, low, high, keep, labeller, ...input }, context) {
    const project = context.projects.get(input.project)
    const speakerId = speakerIdOf(project, speaker)
    if (keep) {
      const description = msg('Keep {speaker} as one voice', { speaker })
      return changeSpeakers(project, labeller, description, () => setOneVoice(project, speakerId, true))
    }
    await printVoices(project, context)
    const taken = new Set([low, high, ...listSpeakers(project).map(({ name }) => name)])
    const names = [low, high].map(
      (given, voice) =>
        given?.normalize('NFC') ?? freeName(`${speaker} ${voice === LOW ? 'low' : 'high'}`, (name) => taken.has(name)),
    )
    const by = { labeller, description: msg('Split {speaker} into two voices', { speaker }), batch: randomUUID() }
    project.transaction(() => {
      // Asking for the split takes back an earlier word that it is one person.
      editSpeakers(project, by, () => setOneVoice(project, speakerId, false))
      const spans = [...(voicesOfSpeaker(project, speakerId)?.spans ?? [])]
      if (spans.length === 0)
        throw userErrorAt(
          project.path,
          'no two clearly different voices were found in the recordings of {speaker}. `tonewright assign` divides them by hand.',
          { speaker },
        )
      const splits = spans.flatMap(([recordingId, own]) => {
        if (own.length === 1) return []
        const sides = turnsOf(project, recordingId, own).map((turns, voice) => ({ speaker: names[voice], turns }))
        return { recordingId, sides, foundBy: FOUND_BY }
      })
      // In one move, or the last voice would be taken for the former speaker, and get their attributes.
      const moves = new Map(spans.flatMap(([id, own]) => (own.length === 1 ? [[id, names[own[0].voice]]] : [])))
      editSpeakers(project, by, () => moveRecordings(project, moves))
      splitIntoSides(project, splits, labeller, by)
    })
    return { speakers: speakerRows(project), batch: by.batch as string | null }
  },
})
