/** `draft --learn`, and the same in the background while a person labels. */
import { randomUUID } from 'node:crypto'
import { UserError } from '../../../errors.ts'
import { hasPitchAccent } from '../../../methods/annotation/as-points.ts'
import { LEARNT_LABELLER } from '../../../methods/annotation/origin.ts'
import { draftsOf } from '../../../methods/learning/learner.ts'
import type { FileNote } from '../../../output/file-notes.ts'
import { at, isMessage, msg, type Message } from '../../../output/message.ts'
import { recordingState } from '../../../project/analysis-state.ts'
import { commitComputed, commitEdit, type Authorship, LOOSE_BATCH } from '../../../project/history/history.ts'
import type { Project } from '../../../project/project.ts'
import { getRecording, type Recording } from '../../../project/recordings.ts'
import { writeSetting } from '../../../project/settings.ts'
import type { JobContext } from '../../../runtime/call.ts'
import { inTurn } from '../../../runtime/stage-progress.ts'
import { differ, draftChanges, draftedItems, holdsWork } from './draft-changes.ts'
import { gatherMaterial, shortfallOf, type Material } from './examples.ts'
import { SPEECH_INPUTS } from './read-passages.ts'
import { agreementWith, labellingBy, learnLabeller, type Labelling, type Purpose } from './learn-tier.ts'
import { importedLabeller, summaryOf, type ChosenLabeller, type LabellerSummary } from './stored-labellers.ts'
import { workOn, type TierWork } from './tier-work.ts'

/** Recordings a transaction. Each one waits for the disk. */
const BATCH = 25

export interface DraftRequest {
  tier: string
  recordings: Recording[]
  seed: number
  labeller: string
  /** Nobody has asked: drafts are replaced only where they would look different, and that is no step of undo. */
  isBackground?: boolean
}

export interface LearntDrafts {
  drafted: number
  skipped: FileNote[]
  learnt: LabellerSummary
}

/** The project's own, or an imported one for as long as that agrees better with the labels here. */
export async function chooseLabeller(
  project: Project,
  material: Material,
  purpose: Purpose,
  context: JobContext,
): Promise<ChosenLabeller | Message> {
  const found = importedLabeller(project, material.look.name)
  const imported = found?.tier.type === material.look.type ? { ...found, isImported: true } : undefined
  const shortfall = shortfallOf(material)
  if (shortfall) return imported ?? shortfall
  const own = await learnLabeller(project, material, purpose, context)
  const agreement = imported && agreementWith(imported, material)
  if (!imported || !agreement || agreement.share <= own.learners[0].agreement.share)
    return { ...own, isImported: false }
  return { ...imported, learners: imported.learners.map((learner) => ({ ...learner, agreement })) }
}

async function purposeOf(material: Material, works: TierWork[], seed: number, { job }: JobContext): Promise<Purpose> {
  const tierSets: string[][] = []
  for await (const [{ state }] of inTurn(job, msg('Reading labels'), works))
    for (const { tiers } of material.passagesIn(state).slice(0, 1)) tierSets.push([...tiers.keys()])
  // With nothing left to draft, it is judged for new speech, which will lack the person's other labels.
  const hasAccents = (tier: string): boolean =>
    material.examples.some(({ example }) => example.tiers.get(tier)?.some(({ text }) => hasPitchAccent(text)))
  if (tierSets.length === 0) tierSets.push(SPEECH_INPUTS.filter((tier) => !hasAccents(tier)))
  const known = new Set(material.examples.map(({ work }) => work.state.recording.speakerId))
  const unknown = works.filter(({ state }) => !known.has(state.recording.speakerId))
  return { tierSets, isForNewSpeakers: unknown.length > works.length / 2, seed }
}

/** @returns why there are no drafts, or whether any have changed */
function draftInto(
  project: Project,
  { state: earlier }: TierWork,
  { look, passagesIn }: Material,
  label: Labelling,
  { isBackground, ...by }: Authorship & Pick<DraftRequest, 'isBackground'>,
): Message | boolean {
  // A person may have begun on the recording while the tier was being learnt.
  const recording = getRecording(project, earlier.recording.id)
  const work = workOn(project, recordingState(project, recording), look.name)
  if (isBackground && recording.status === 'done') return false
  if (!earlier.track) return msg('has not been analysed yet')
  if (passagesIn(earlier).length === 0) return msg('has no syllables')
  const passages = passagesIn(earlier).filter(work.isUntouched)
  if (passages.length === 0) return false
  if (work.tier?.type !== look.type && holdsWork(work))
    return msg('has a tier "{name}" of another type', { name: look.name })
  const labelled = passages.flatMap((passage) => label(passage) ?? [])
  if (labelled.length === 0) return msg('lacks the tiers that "{name}" is drafted from', { name: look.name })
  const drafts = draftsOf(
    labelled.flatMap(({ decisions }) => decisions),
    look.type,
  )
  const items = draftedItems(work, look, drafts, passages)
  if (isBackground && work.tier && !differ(work.tier.items, items)) return false
  const changes = draftChanges(work, look, items)
  const isRenewal = isBackground && work.tier?.items.some((item) => item.draft && item.by === LEARNT_LABELLER)
  if (isRenewal) commitComputed(project, recording.id, changes, by.description)
  else commitEdit(project, recording.id, changes, by)
  return true
}

/** @returns why not, if there is too little to learn from */
export async function tryLearning(
  project: Project,
  { recordings, seed, labeller, isBackground, ...request }: DraftRequest,
  context: JobContext,
): Promise<LearntDrafts | Message> {
  const tier = request.tier.normalize()
  const material = await gatherMaterial(project, tier, context.job)
  const wanted = new Set(recordings.map(({ id }) => id))
  const works = material.works.filter(({ state, hasRoom }) => hasRoom && wanted.has(state.recording.id))
  const chosen = await chooseLabeller(project, material, await purposeOf(material, works, seed, context), context)
  if (isMessage(chosen)) return chosen
  writeSetting(project, `learnt labeller ${tier}`, chosen)

  const label = labellingBy(chosen)
  const by = { labeller, isBackground, description: msg('Draft {tier}', { tier }), batch: LOOSE_BATCH + randomUUID() }
  const result: LearntDrafts = { drafted: 0, skipped: [], learnt: summaryOf(chosen) }
  const batches = [...Map.groupBy(works, (_, index) => Math.floor(index / BATCH)).values()]
  for await (const [batch] of inTurn(context.job, msg('Drafting {tier}', { tier }), batches)) {
    project.transaction(() => {
      for (const work of batch) {
        const outcome = draftInto(project, work, material, label, by)
        if (typeof outcome === 'boolean') result.drafted += Number(outcome)
        else result.skipped.push({ path: work.state.recording.audioPath, reason: outcome })
      }
    })
  }
  return result
}

export async function learnAndDraft(
  project: Project,
  request: DraftRequest,
  context: JobContext,
): Promise<LearntDrafts> {
  const result = await tryLearning(project, request, context)
  if (isMessage(result)) throw new UserError(at(project.path, result))
  return result
}
