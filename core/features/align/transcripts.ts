/** Finds the tier that says what is spoken, and cuts it into passages. */
import type { EditableTier } from '../../methods/annotation/edits/change.ts'
import { ALIGNER } from '../../methods/annotation/origin.ts'
import { isPauseLabel } from '../../methods/annotation/syllables/pauses.ts'
import { looksLikeSentences } from '../../methods/annotation/tier-contents.ts'
import { SPEECH, type Item } from '../../methods/annotation/tier.ts'
import { alignmentRecordOf } from '../../project/alignments.ts'
import { labelFilesOf } from '../../project/label-files.ts'
import type { Project } from '../../project/project.ts'
import type { Recording } from '../../project/recordings.ts'
import { tierHeadsOf, withItems, type TierHead } from '../../project/tiers.ts'

const TEXT_NAME =
  /(?<!\p{L})(transcripts?|transcriptions?|text|tx|orth\w*|utterances?|utt|sentences?|trn|転記|書き起こし|発話|文本)(?!\p{L})/iu
const OTHER_NAME = /(?<!\p{L})(transl\w*|free|ft\w?|gloss\w*|english|notes?|comments?|ref|id|翻訳|訳|翻译)(?!\p{L})/iu
const CUE_FILE = /\.(srt|vtt|json)$/i
/** Subtitles and recognisers time their cues loosely. Near ones are aligned together, and may reach a little further. */
const CUE_GAP_SECONDS = 0.5
const LONGEST_RUN_OF_CUES_SECONDS = 60

/** A draft's pauses are blank, so a word such as "pau" is not taken for one. */
export const isSaid = ({ text, draft }: Item): boolean => (draft ? text !== '' : !isPauseLabel(text))

/** A stretch of speech that nobody has typed in yet is labelled with its tier's name. */
const utterancesOf = ({ name, items }: EditableTier): Item[] =>
  items.filter((item) => isSaid(item) && item.end > item.start && (name !== SPEECH || item.text !== SPEECH))

/**
 * By its name, or else by its sentences. Undefined if no tier has text.
 * @param chosen the user's choice, by name
 */
export function transcriptAmong<Head extends Omit<EditableTier, 'items'>>(
  heads: readonly Head[],
  read: (head: Head) => EditableTier,
  chosen?: string,
): EditableTier | undefined {
  const intervals = heads.filter(
    ({ type, apart, computedFrom }) => type === 'interval' && !apart && computedFrom === null,
  )
  if (chosen !== undefined)
    return intervals
      .filter(({ name }) => name === chosen)
      .map(read)
      .at(0)
  const open = intervals.filter(
    ({ name, role }) => (role === null || role === 'turn' || role === 'phrase') && !OTHER_NAME.test(name),
  )
  const rankOf = ({ name }: Pick<TierHead, 'name'>): number =>
    /^transcript$/i.test(name) ? 2 : Number(TEXT_NAME.test(name) || name === SPEECH)
  for (const head of open.sort((a, b) => rankOf(b) - rankOf(a))) {
    const tier = read(head)
    const utterances = utterancesOf(tier)
    if (utterances.length === 0 || utterances.some(({ by }) => by === ALIGNER)) continue
    if (rankOf(head) > 0 || looksLikeSentences(utterances)) return tier
  }
  return undefined
}

export function transcriptOf(
  project: Project,
  recording: Recording,
  heads: TierHead[],
  chosen?: string,
): EditableTier | undefined {
  const earlier = alignmentRecordOf(project, recording)?.tier
  const name = chosen ?? heads.find((head) => head.name === earlier)?.name
  return transcriptAmong(heads, (head) => withItems(project, head), name)
}

/** Whether the recording's text and words came from subtitles or a recogniser, whose times are only estimates. */
export function hasCues(project: Project, { id }: Recording): boolean {
  return labelFilesOf(project, id).some(
    ({ path, isUndone }) => !isUndone && CUE_FILE.test(path) && !/_annot\.json$/i.test(path),
  )
}

function runsOfCues(cues: Item[]): Item[] {
  const runs: Item[] = []
  for (const cue of cues) {
    const last = runs.at(-1)
    if (last && cue.start - last.end < CUE_GAP_SECONDS && cue.end - last.start < LONGEST_RUN_OF_CUES_SECONDS)
      runs[runs.length - 1] = { start: last.start, end: Math.max(last.end, cue.end), text: `${last.text} ${cue.text}` }
    else runs.push(cue)
  }
  return runs
}

/** In order, within the recording, and without overlap. */
export function passagesOf(transcript: EditableTier, { seconds, dialogue }: Recording, areCues: boolean): Item[] {
  // Between the turns of a dialogue, someone else speaks.
  const isLoose = areCues && dialogue === null
  const passages = isLoose ? runsOfCues(utterancesOf(transcript)) : utterancesOf(transcript)
  const margin = isLoose ? CUE_GAP_SECONDS / 2 : 0
  const middleAfter = (i: number): number => (passages[i].end + passages[i + 1].start) / 2
  let reached = 0
  return passages.flatMap(({ start: from, end: to, text }, i) => {
    const start = Math.max(reached, from - margin)
    const end = Math.min(seconds, to + margin, i + 1 < passages.length ? middleAfter(i) : Infinity)
    reached = Math.max(reached, end)
    return end > start ? { start, end, text } : []
  })
}

const SAMPLED_RECORDINGS = 100
const SAMPLED_CHARACTERS = 2000

/** Enough of the recordings' text to tell its language by. */
export function sampleOfText(project: Project, recordings: Recording[], chosen?: string): string {
  const step = Math.ceil(recordings.length / SAMPLED_RECORDINGS)
  return recordings
    .filter((_, index) => index % step === 0)
    .map((recording) => {
      const heads = tierHeadsOf(project, recording.id)
      const words = heads.find(({ role }) => role === 'word')
      const tier = transcriptOf(project, recording, heads, chosen) ?? (words && withItems(project, words))
      return (tier ? utterancesOf(tier) : [])
        .map(({ text }) => text)
        .join(' ')
        .slice(0, SAMPLED_CHARACTERS)
    })
    .join(' ')
}
