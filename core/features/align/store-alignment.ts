import type { Alignment, AlignedPassage } from '../../methods/alignment/script.ts'
import type { PhoneSet } from '../../methods/annotation/syllables/phone-set.ts'
import { completePhoneSet } from '../../methods/pronunciation/complete-phone-set.ts'
import { inSeconds } from '../../output/file-notes.ts'
import { msg, type Message } from '../../output/message.ts'
import { alignmentRecordOf, type AlignmentRecord } from '../../project/alignments.ts'
import { recordingState } from '../../project/analysis-state.ts'
import type { Change } from '../../project/history/apply-changes.ts'
import { commitEdit, type Authorship } from '../../project/history/history.ts'
import type { Project } from '../../project/project.ts'
import { getRecording, setPhoneSet, storedPhoneSets, type Recording } from '../../project/recordings.ts'
import { writeSetting } from '../../project/settings.ts'
import { checksumOfItems } from '../../project/tiers.ts'
import { readTrack } from '../../project/tracks.ts'
import type { JobContext } from '../../runtime/call.ts'
import { findSyllables } from '../labels/index.ts'
import { placeWords } from './draft-tiers.ts'
import type { Group } from './learning.ts'
import type { PlannedPassage } from './plan-passage.ts'
import { changesOf, type RecordingPlan } from './recording-plan.ts'
import { ALIGNING_TASKS } from './tasks.ts'

const MOST_NAMED = 5

export interface Stored {
  words: number
  /** Why a person should look at the recording. */
  misfit?: Message
  missing?: Message
}

export function misfitNote(starts: number[], isPartial: boolean): Message {
  return !isPartial
    ? msg('the transcript does not fit the sound, so it was not aligned')
    : msg('the transcript does not fit the sound from {times}, so it was not aligned there', {
        times: [...starts.slice(0, MOST_NAMED).map(inSeconds), ...(starts.length > MOST_NAMED ? ['…'] : [])],
      })
}

/** Flags a recording that is still to do, and takes back only its own flag. */
function reviewChanges({ status, note }: Recording, isMisfit: boolean, earlier?: AlignmentRecord): Change[] {
  const wanted =
    isMisfit && status === 'todo'
      ? 'flagged'
      : !isMisfit && status === 'flagged' && earlier?.hasFlagged
        ? 'todo'
        : status
  return wanted === status ? [] : [{ kind: 'review', before: { status, note }, after: { status: wanted, note } }]
}

/** A person's words are there whatever the sound, and need their phones. */
const isAllPersons = ({ words }: PlannedPassage): boolean => words.every(({ item }) => item && !item.draft)

/** Writes a recording's tiers as one edit, and lets its syllables follow. */
export async function storeAlignment(
  project: Project,
  { setup, language, tier, phoneSet, force }: Group & { phoneSet: PhoneSet; force: boolean },
  plan: RecordingPlan,
  alignment: Alignment,
  by: Authorship,
  { pool, job }: JobContext,
): Promise<Stored> {
  const { id, uid, seconds } = plan.recording
  const pairs = plan.passages.map((passage, i): [PlannedPassage, AlignedPassage] => [passage, alignment[i]])
  const fitting = pairs.filter(([passage, { fits }]) => fits || force || isAllPersons(passage))
  const starts = [...new Set(pairs).difference(new Set(fitting))].map(([{ start }]) => start)
  const placed = placeWords(fitting, plan.labelled, { start: 0, end: seconds })
  const track = language.hasAccentPhrases ? readTrack(project, id) : undefined
  const phrases = track && (await pool.run(ALIGNING_TASKS, 'findPhrases', { spoken: placed.spoken, track }, job.signal))
  project.transaction(() => {
    const [recording, earlier] = [getRecording(project, id), alignmentRecordOf(project, plan.recording)]
    const review = reviewChanges(recording, starts.length > 0, earlier)
    commitEdit(project, id, [...changesOf(project, plan, placed, phrases), ...review], by)
    const record: AlignmentRecord = { setup, tier: tier ?? earlier?.tier }
    if (starts.length > 0) {
      record.misfits = { starts, checksum: checksumOfItems(plan.transcript?.items ?? []) }
      record.hasFlagged = review.length > 0 || earlier?.hasFlagged
    }
    writeSetting(project, `aligned ${uid}`, record)
    const labels = placed.phones.map(({ text }) => text)
    if (labels.length > 0)
      setPhoneSet(
        project,
        id,
        completePhoneSet(phoneSet, labels, (phone) => language.ipaOf(phone)),
      )
    findSyllables(project, recordingState(project, getRecording(project, id)), storedPhoneSets(project))
  })
  const absent = fitting.flatMap(([{ words }, aligned]) => {
    const found = new Set(aligned.words.map(({ index }) => index))
    return words.flatMap(({ word }, index) => (found.has(index) ? [] : word.label))
  })
  const values = { count: absent.length, words: absent.slice(0, MOST_NAMED) }
  return {
    words: placed.words.length,
    misfit: starts.length > 0 ? misfitNote(starts, fitting.length > 0) : undefined,
    missing:
      absent.length > 0
        ? msg(
            '{count} word of the transcript was not heard: {words} | {count} words of the transcript were not heard, first {words}',
            values,
          )
        : undefined,
  }
}
