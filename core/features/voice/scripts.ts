/** What there is to speak: the labels of recordings, or label files that have no audio. */
import { resolve } from 'node:path'
import { userError } from '../../errors.ts'
import { readLabelsToSpeak, type LabelsToSpeak } from '../../formats/htsvoice/labels-to-speak.ts'
import type { EditableTier } from '../../methods/annotation/edits/change.ts'
import { isSelectedBy } from '../../methods/annotation/selection.ts'
import { phoneMarks } from '../../methods/annotation/syllables/phone-marks.ts'
import { guessPhoneSet, type PhoneSet } from '../../methods/annotation/syllables/phone-set.ts'
import type { Item } from '../../methods/annotation/tier.ts'
import { decodeValue } from '../../methods/hsmm/contexts/label-values.ts'
import { splitLabel, usersPart } from '../../methods/hsmm/contexts/label.ts'
import type { ContextUnit } from '../../methods/hsmm/units.ts'
import { noteFailure, type FileNote } from '../../output/file-notes.ts'
import { pathStems, recordingStems } from '../../output/files/output-names.ts'
import { english, msg } from '../../output/message.ts'
import type { Project } from '../../project/project.ts'
import { labelsOf } from '../../project/recording-labels.ts'
import { listRecordings, storedPhoneSets } from '../../project/recordings.ts'
import { findFiles } from '../../runtime/files/find-files.ts'
import { availablePhoneSets } from '../../runtime/files/phone-set-files.ts'
import { readUserFile } from '../../runtime/files/user-file.ts'
import type { Job } from '../../runtime/job-board.ts'
import { selectionOf, type SelectionInput } from '../../runtime/selection/selection.ts'
import { inTurn } from '../../runtime/stage-progress.ts'
import type { Script } from './tasks/speech.ts'

const LONGEST_HOURS = 2

export interface Reading {
  /** The audio or the label file, for messages. */
  path: string
  /** Of its outputs, relative to their folder. */
  stem: string
  seconds: number
  /** Absent for a label file. */
  recordingId?: number
  script(): Script
}

/** A recording's files have the same names whichever others are chosen with it. */
export function recordingReadings(project: Project, input: SelectionInput): Reading[] {
  const all = listRecordings(project)
  const isSelected = isSelectedBy(selectionOf(project, input))
  const stems = recordingStems(all)
  const phoneSets = storedPhoneSets(project)
  return all.flatMap((recording, at) => {
    const { audioPath: path, seconds } = recording
    const script = (): Script => ({ labels: labelsOf(project, recording, phoneSets), hasTimes: true })
    return isSelected(recording) ? { path, stem: stems[at], seconds, recordingId: recording.id, script } : []
  })
}

function tierOf(role: 'phone' | 'word', items: Item[], id: number): EditableTier {
  return {
    id,
    position: id,
    name: role,
    type: 'interval',
    role,
    items,
    hidden: false,
    vocabulary: null,
    computedFrom: null,
    owner: null,
    apart: false,
  }
}

const nameOf = ({ text, context }: Item): string =>
  context && usersPart(context) === undefined ? decodeValue(text) : text

/** Labels that Tonewright wrote hold contexts from tiers that the file has not, and so count as they stand. */
function finishedUnits(phones: Item[], phoneSet: PhoneSet | undefined): ContextUnit[] | undefined {
  if (!phones.some(({ context = '' }) => splitLabel(context).fields.length > 0)) return undefined
  const read = phoneMarks(phoneSet)
  return phones.map((phone) => {
    const { start, end, text, context: label = text } = phone
    const name = nameOf(phone)
    return { start, end, name, label, kind: read(name).kind === 'pause' ? 'pause' : 'speech' }
  })
}

const secondsOf = (phones: Item[]): number => phones.reduce((latest, { end }) => Math.max(latest, end), 0)

function scriptOf({ phones, words, hasTimes }: LabelsToSpeak, phoneSet: PhoneSet | undefined): Script {
  const tiers = [tierOf('phone', phones, 1), ...(words.length > 0 ? [tierOf('word', words, 2)] : [])]
  return { labels: { seconds: secondsOf(phones), tiers, phoneSet }, units: finishedUnits(phones, phoneSet), hasTimes }
}

/** Files that cannot be read are added to `failed`. Phones are read by one of the project's phone sets, if any fits. */
export async function fileReadings(
  project: Project,
  paths: string[],
  { failed, warnings }: Record<'failed' | 'warnings', FileNote[]>,
  job: Job,
): Promise<Reading[]> {
  const named = new Set(paths.map((path) => resolve(path)))
  const found = await findFiles(paths)
  failed.push(...found.skipped.filter(({ path, reason }) => english(reason) !== 'hidden' && /\.lab$/i.test(path)))
  const files = found.files.filter((path) => named.has(path) || /\.lab$/i.test(path))
  if (files.length === 0) throw userError('There is no .lab file in {paths}.', { paths })
  const stems = pathStems(files)

  const readings: Reading[] = []
  const counts = new Map<string, number>()
  let phoneSet: PhoneSet | undefined = undefined
  for await (const [path, index] of inTurn(job, msg('Reading the labels'), files)) {
    await noteFailure(failed, path, async () => {
      const content = await readUserFile(path, readLabelsToSpeak)
      const seconds = secondsOf(content.phones)
      if (seconds > 3600 * LONGEST_HOURS) throw userError('the labels last more than {n} hours', { n: LONGEST_HOURS })
      for (const name of content.phones.map(nameOf)) counts.set(name, (counts.get(name) ?? 0) + 1)
      warnings.push(...content.notes)
      readings.push({ path, stem: stems[index], seconds, script: () => scriptOf(content, phoneSet) })
    })
  }
  phoneSet =
    guessPhoneSet(counts, [...storedPhoneSets(project).values()]) ?? guessPhoneSet(counts, await availablePhoneSets())
  return readings
}
