/** Chooses the speech that the aligner adapts to. More than this costs time and memory, and gains little. */
import { ADAPTATION_ROUNDS, NO_ADAPTATION, type Adaptation } from '../../methods/alignment/adaptation.ts'
import type { Language } from '../../methods/pronunciation/language.ts'
import { isMessage, msg } from '../../output/message.ts'
import { alignmentRecordOf, type AlignmentSetup } from '../../project/alignments.ts'
import type { Project } from '../../project/project.ts'
import { listRecordings, type Recording } from '../../project/recordings.ts'
import { readSetting, writeSetting } from '../../project/settings.ts'
import { listSpeakers } from '../../project/speakers.ts'
import { tierHeadsByRecording } from '../../project/tiers.ts'
import type { JobContext } from '../../runtime/call.ts'
import { inTurn } from '../../runtime/stage-progress.ts'
import { keyOf } from './languages.ts'
import { adapt, piecesOf, secondsOf, type FeatureCache, type Piece } from './pieces.ts'
import { planRecording } from './recording-plan.ts'

const MOST_SECONDS = 3600
const SECONDS_A_SPEAKER = { least: 30, most: 600 }
/** Of recordings that were aligned before and are not being aligned now. */
const MOST_OTHER_SECONDS = 300

/** Recordings that are aligned alike. */
export interface Group {
  setup: AlignmentSetup
  language: Language
  recordings: Recording[]
  tier?: string
}

export function speakerUids(project: Project): (recording: Recording) => string {
  const uids = new Map(listSpeakers(project).map(({ id, uid }) => [id, uid]))
  return ({ speakerId }) => uids.get(speakerId) ?? ''
}

export const storedAdaptation = (project: Project, setup: AlignmentSetup): Adaptation | undefined =>
  readSetting(project, `adaptation ${keyOf(setup)}`)

/** What a person has corrected comes first. */
async function piecesToLearnFrom(
  project: Project,
  group: Group,
  others: Recording[],
  { job }: JobContext,
): Promise<Piece[]> {
  const [heads, speakerOf, own] = [tierHeadsByRecording(project), speakerUids(project), new Set(group.recordings)]
  const correctionsIn = ({ id }: Recording): number =>
    project
      .sql<number>(
        'SELECT count(*) FROM items WHERE tier_id IN (SELECT value FROM json_each(?)) AND NOT draft AND made_by IS NOT NULL',
      )
      .pluck()
      .get(
        JSON.stringify(
          heads.get(id)?.flatMap((tier) => (tier.role === 'word' || tier.role === 'phone' ? tier.id : [])) ?? [],
        ),
      ) ?? 0
  const speakers = new Set(group.recordings.map(speakerOf))
  const ranked = [...group.recordings, ...others].map((recording) => ({
    recording,
    rank: 2 * Math.sign(correctionsIn(recording)) + Number(speakers.has(speakerOf(recording))),
  }))
  const share = Math.max(SECONDS_A_SPEAKER.least, Math.min(SECONDS_A_SPEAKER.most, MOST_SECONDS / speakers.size))
  const [pieces, taken]: [Piece[], Map<string, number>] = [[], new Map<string, number>()]
  for await (const [{ recording }] of inTurn(
    job,
    msg('Reading the transcripts'),
    ranked.sort((a, b) => b.rank - a.rank),
  )) {
    const [account, limit] = own.has(recording) ? [speakerOf(recording), share] : ['others', MOST_OTHER_SECONDS]
    const hasRoom = (): boolean => (taken.get(account) ?? 0) < limit
    const plan =
      hasRoom() && planRecording(project, recording, group.language, own.has(recording) ? group.tier : undefined)
    // Imported phones may be of any phone set.
    if (!plan || isMessage(plan) || (plan.isFinished && !alignmentRecordOf(project, recording))) continue
    for (const piece of piecesOf(plan, speakerOf(recording), group.language)) {
      if (!hasRoom()) break
      pieces.push(piece)
      taken.set(account, (taken.get(account) ?? 0) + secondsOf(piece))
    }
  }
  return pieces
}

/** Starts afresh for all the recordings of a setup, and for some of them goes on from what the project has learnt. */
export async function learn(
  project: Project,
  group: Group,
  cache: FeatureCache,
  context: JobContext,
): Promise<Adaptation> {
  const [key, ids] = [keyOf(group.setup), new Set(group.recordings.map(({ id }) => id))]
  const others = listRecordings(project).filter((recording) => {
    const record = ids.has(recording.id) ? undefined : alignmentRecordOf(project, recording)
    return record && keyOf(record.setup) === key
  })
  const earlier = others.length > 0 ? storedAdaptation(project, group.setup) : undefined
  const pieces = await piecesToLearnFrom(project, group, others, context)
  if (pieces.length === 0) return earlier ?? NO_ADAPTATION
  const rounds = !earlier
    ? ADAPTATION_ROUNDS
    : pieces.every(({ speaker }) => Object.hasOwn(earlier.speakers, speaker))
      ? 1
      : 2
  const adaptation = await adapt(earlier ?? NO_ADAPTATION, rounds, pieces, cache, context)
  writeSetting(project, `adaptation ${key}`, adaptation)
  return adaptation
}
