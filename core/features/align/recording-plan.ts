/** One recording's tiers as the aligner sees them, and the changes that write its result. */
import { settingsOf, spliced, type EditableTier, type LabelChange } from '../../methods/annotation/edits/change.ts'
import { addTiers, freeTierName, type NewTier } from '../../methods/annotation/edits/tier-edits.ts'
import type { Item, TierRole } from '../../methods/annotation/tier.ts'
import type { Language } from '../../methods/pronunciation/language.ts'
import { msg, type Message } from '../../output/message.ts'
import type { Project } from '../../project/project.ts'
import type { Recording } from '../../project/recordings.ts'
import { tierHeadsOf, withItems, type TierHead } from '../../project/tiers.ts'
import { narrowly, PLACES_ABOVE_PHONES } from '../labels/index.ts'
import { drafted, withDrafts, type Placed } from './draft-tiers.ts'
import { planPassage, type Labelled, type PlannedPassage } from './plan-passage.ts'
import { hasCues, isSaid, passagesOf, transcriptOf } from './transcripts.ts'

export const NO_TRANSCRIPT = msg('has no transcript')
export const HAS_PHONES = msg('has phones already; take the role from that tier to have it aligned')
/** Words that are a person's, with no transcript, are aligned in runs that end at such a pause. */
const PAUSE_BETWEEN_RUNS_SECONDS = 0.5

export interface RecordingPlan {
  recording: Recording
  transcript?: EditableTier
  words?: EditableTier
  phones?: EditableTier
  labelled: Labelled
  passages: PlannedPassage[]
  /** All its phones are a person's, so there is only something to learn from it. */
  isFinished: boolean
}

function runsOfWords(words: Item[], seconds: number): Item[] {
  const runs: Item[] = []
  for (const { start, end } of words.filter((word) => isSaid(word) && word.end <= seconds + 0.1)) {
    const last = runs.at(-1)
    if (last && start - last.end < PAUSE_BETWEEN_RUNS_SECONDS) last.end = Math.max(last.end, end)
    else runs.push({ start, end, text: '' })
  }
  return runs
}

/** @param chosenTier the name of the transcript's tier, if the user gave one */
export function planRecording(
  project: Project,
  recording: Recording,
  language: Language,
  chosenTier?: string,
): RecordingPlan | Message {
  const heads = tierHeadsOf(project, recording.id)
  const tierOf = (wanted: TierRole): EditableTier | undefined =>
    heads
      .filter(({ role }) => role === wanted)
      .map((head) => withItems(project, head))
      .at(0)
  const [found, held, phones] = [transcriptOf(project, recording, heads, chosenTier), tierOf('word'), tierOf('phone')]
  const transcript = found?.role === 'word' ? undefined : found
  const areCues = hasCues(project, recording)
  // A recogniser's words stay as they are, and hand their role to the aligned ones.
  const isRecognised = areCues && transcript && held?.name === 'words' && held.items.every(({ by }) => by === undefined)
  const words = isRecognised ? undefined : held
  const labelled = { words: words?.items ?? [], phones: phones?.items ?? [] }
  const passages = (
    transcript ? passagesOf(transcript, recording, areCues) : runsOfWords(labelled.words, recording.seconds)
  )
    .map((passage) => planPassage(passage, labelled, language))
    .filter((passage) => passage.words.length > 0)
  const count = passages.reduce((sum, passage) => sum + passage.words.length, 0)
  const isFinished = !labelled.phones.some(({ draft }) => draft) && labelled.phones.filter(isSaid).length > count
  const wasAligned = labelled.words.some(({ draft }) => draft)
  if (count === 0 && !wasAligned) return isFinished ? HAS_PHONES : NO_TRANSCRIPT
  return { recording, transcript, words, phones, labelled, passages, isFinished }
}

/** A tier of phrases that is the transcript keeps its labels, and hands the role on. One with a person's labels stays. */
function phraseChanges(
  project: Project,
  plan: RecordingPlan,
  heads: TierHead[],
  items: Item[],
): LabelChange[] | NewTier {
  const role = 'phrase'
  const head = heads.find((tier) => tier.role === role && tier.id !== plan.transcript?.id)
  const tier = head && withItems(project, head)
  if (tier?.items.some(({ draft, text }) => !draft && text !== '')) return []
  const made = withDrafts(
    [],
    items.map((item) => ({ ...drafted(item), by: item.by ?? drafted(item).by })),
    { start: 0, end: plan.recording.seconds },
  )
  if (tier) return narrowly(tier, made)
  return items.length > 0 ? { name: freeTierName(heads, role), type: 'interval', role, items: made } : []
}

/** Larger units stand above smaller, so a new tier of phones leaves room for the program's syllables and moras. */
function underSyllables(heads: TierHead[], additions: LabelChange[]): LabelChange[] {
  const syllables = heads.find(({ role, computedFrom }) => role === 'syllable' && computedFrom !== null)
  return additions.flatMap((change): LabelChange[] => {
    if (change.kind !== 'tier' || change.after?.role !== 'phone') return [change]
    const { position } = change.after
    const lowered = { ...change, after: { ...change.after, position: position + PLACES_ABOVE_PHONES.syllable } }
    if (!syllables) return [lowered]
    const before = settingsOf(syllables)
    return [{ kind: 'tier', tierId: syllables.id, before, after: { ...before, position } }, lowered]
  })
}

export function changesOf(project: Project, plan: RecordingPlan, placed: Placed, phrases?: Item[]): LabelChange[] {
  const { id, seconds } = plan.recording
  const heads = tierHeadsOf(project, id)
  const own = (['word', 'phone'] as const).map((role): LabelChange[] | NewTier => {
    const [tier, made] = [plan[`${role}s`], placed[`${role}s`]]
    const whole = {
      start: Math.min(0, tier?.items[0]?.start ?? 0),
      end: Math.max(seconds, tier?.items.at(-1)?.end ?? 0),
    }
    const items = withDrafts(tier?.items ?? [], made, whole, placed.replaced)
    // All of the tier is replaced, so that an edit made to it meanwhile is noticed.
    if (tier)
      return made.length > 0 || tier.items.some(({ draft }) => draft) ? spliced(tier, 0, tier.items.length, items) : []
    return made.length > 0 ? { name: freeTierName(heads, role), type: 'interval', role, items } : []
  })
  const all = [phrases ? phraseChanges(project, plan, heads, phrases) : [], ...own]
  const added = all.flatMap((it) => (Array.isArray(it) ? [] : it))
  return [
    ...all.flatMap((it) => (Array.isArray(it) ? it : [])),
    ...underSyllables(heads, addTiers(heads, added, seconds)),
  ]
}
