/** The words that want a person's attention: those that no dictionary has, and those that the sound bears out least. */
import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { userError } from '../../errors.ts'
import { guessLanguage } from '../../methods/pronunciation/guess-language.ts'
import { parseVariants } from '../../methods/pronunciation/with-dictionary.ts'
import { isMessage, msg } from '../../output/message.ts'
import {
  applyPronunciationChange,
  readCorrections,
  type AlignmentSetup,
  type PronunciationChange,
} from '../../project/alignments.ts'
import { log } from '../../project/history/history.ts'
import type { Project } from '../../project/project.ts'
import { listRecordings, type Recording } from '../../project/recordings.ts'
import { readSetting } from '../../project/settings.ts'
import { defineCall, defineJob, nameField, projectField } from '../../runtime/call.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { selectedRecordings, selectionInput } from '../../runtime/selection/selection.ts'
import { inTurn } from '../../runtime/stage-progress.ts'
import { bySetup, transcriptFields } from './align-call.ts'
import { chosenSetup, languageFields, languageOf } from './languages.ts'
import { planRecording } from './recording-plan.ts'
import { sampleOfText } from './transcripts.ts'

export interface UnknownWord {
  word: string
  count: number
  /** The guess, or what a person has typed. Empty where there is neither, and the word then gets no phones. */
  pronunciation: string
  isCorrected: boolean
  language: AlignmentSetup['language']
  /** The first that has it. */
  recording: string
}

const guessedSetup = (project: Project, recordings: Recording[], tier?: string): AlignmentSetup => ({
  language: guessLanguage(sampleOfText(project, recordings, tier)),
})

export const unknownWords = defineJob({
  summary: 'List the words that no dictionary has, most frequent first, and those that were corrected',
  input: selectionInput.extend(transcriptFields),
  whenCancelled: msg('Nothing was changed.'),
  async run({ tier, ...input }, { projects, job }) {
    const project = projects.get(input.project)
    const recordings = selectedRecordings(project, input)
    const words = new Map<string, UnknownWord>()
    for (const [setup, own] of bySetup(project, recordings, await chosenSetup(input), () =>
      guessedSetup(project, recordings, tier),
    )) {
      const [language, corrections] = [await languageOf(project, setup), readCorrections(project, setup.language)]
      for await (const [recording] of inTurn(job, msg('Reading the transcripts'), own)) {
        const plan = planRecording(project, recording, language, tier)
        if (isMessage(plan) || plan.isFinished) continue
        for (const { label, isUnknown, pronunciations } of plan.passages.flatMap((it) =>
          it.words.map(({ word }) => word),
        )) {
          const [key, typed] = [
            `${setup.language} ${label}`,
            corrections.get(label) ?? corrections.get(label.toLowerCase()),
          ]
          if (!isUnknown && typed === undefined) continue
          const pronunciation = typed ?? pronunciations.map((phones) => phones.join(' ')).join(', ')
          const entry = words.get(key) ?? {
            word: label,
            count: 0,
            pronunciation,
            isCorrected: !isUnknown,
            language: setup.language,
            recording: recording.name,
          }
          words.set(key, { ...entry, count: entry.count + 1 })
        }
      }
    }
    return {
      words: [...words.values()].sort((a, b) => b.count - a.count || Number(a.word > b.word) - Number(a.word < b.word)),
    }
  },
})

export const pronounce = defineCall({
  summary: 'Say how a word is pronounced, for the next alignment',
  input: z.object({
    project: projectField,
    word: nameField.describe('the word as the transcripts spell it'),
    phones: z
      .array(z.string().max(500))
      .default([])
      .describe('its phones, with a comma between variants; none takes the correction back'),
    ...languageFields,
    labeller: labellerField,
  }),
  writes: true,
  async run({ phones, labeller, ...input }, { projects }) {
    const project = projects.get(input.project)
    const setup =
      (await chosenSetup(input)) ?? readSetting(project, 'alignment') ?? guessedSetup(project, listRecordings(project))
    const [language, typed] = [await languageOf(project, setup), phones.join(' ').trim().normalize('NFC')]
    const read = language.read(input.word)
    const word = read.length === 1 ? read[0].label : input.word.normalize('NFC')
    if (typed !== '' && !parseVariants(language, typed))
      throw userError(
        '"{typed}" is not in the phones of {set}. Write them as the phone tier does, with spaces between them.',
        { typed, set: language.phoneSet },
      )
    const before = readCorrections(project, setup.language).get(word) ?? null
    const change: PronunciationChange = {
      kind: 'pronunciation',
      language: setup.language,
      word,
      before,
      after: typed || null,
    }
    const batch = change.after === before ? null : randomUUID()
    if (batch) {
      project.transaction(() => {
        applyPronunciationChange(project, change)
        const description = msg('Set the pronunciation of “{word}”', { word })
        log(project, 'pronunciations', { labeller, description, batch, kind: 'edit', origin: 'person' }, [change])
      })
    }
    return { word, pronunciation: change.after, batch }
  },
})

export interface UncertainWord {
  recordingId: number
  recording: string
  tierId: number
  start: number
  end: number
  word: string
  confidence: number
}

export const uncertainWords = defineCall({
  summary: 'List the aligned words that nobody has checked, least certain first',
  input: selectionInput.extend({ limit: z.int().min(1).default(50).describe('how many at most') }),
  run({ limit, ...input }, { projects }) {
    const project = projects.get(input.project)
    const ids = selectedRecordings(project, input).map(({ id }) => id)
    const words = project.sql<UncertainWord>(`
      SELECT r.id AS recordingId, r.name AS recording, t.id AS tierId, start_s AS start, end_s AS "end", text AS word, confidence
      FROM recordings r JOIN tiers t ON t.recording_id = r.id JOIN items ON tier_id = t.id
      WHERE r.id IN (SELECT value FROM json_each(?)) AND role = 'word' AND drafts > 0 AND draft AND confidence IS NOT NULL
      ORDER BY confidence, r.name, r.id, start_s LIMIT ?`)
    return { words: words.all(JSON.stringify(ids), limit) }
  },
})
