/** Learns a tier for the passages that it is wanted in, from the other tiers that these have too. */
import { userErrorAt } from '../../../errors.ts'
import { isXJToBITones } from '../../../methods/annotation/derived-tiers.ts'
import { agreementOf, comparedPairs, type LearnerAgreement } from '../../../methods/learning/assess.ts'
import { LEAST, type Learnt } from '../../../methods/learning/learn.ts'
import { passageLabeller, type Decision } from '../../../methods/learning/learner.ts'
import { LEARNER_REVISION, suits, type LearntLabeller } from '../../../methods/learning/learnt-labeller.ts'
import type { Passage } from '../../../methods/learning/passage.ts'
import { schemeOf, type Scheme } from '../../../methods/learning/scheme.ts'
import { countsOf } from '../../../methods/numerics/counts.ts'
import { msg } from '../../../output/message.ts'
import type { Project } from '../../../project/project.ts'
import type { JobContext } from '../../../runtime/call.ts'
import { stageProgress } from '../../../runtime/stage-progress.ts'
import { LEARNING_TASKS } from '../tasks.ts'
import { amountOf, type Material } from './examples.ts'

/** Of the examples, for a tier to be read. */
const LEAST_SHARE_WITH_TIER = 0.8

export interface Purpose {
  /** The other tiers of each passage that is to be labelled. */
  tierSets: string[][]
  /** These are mostly of speakers without examples, so whole speakers are left out to judge the learner. */
  isForNewSpeakers?: boolean
  seed: number
}

export function commonTiers({ examples }: Material): string[] {
  const counts = countsOf(examples.flatMap(({ example }) => [...example.tiers.keys()]))
  return [...counts].flatMap(([tier, count]) => (count >= LEAST_SHARE_WITH_TIER * examples.length ? tier : []))
}

/** The commonest set of tiers and, for the passages that lack one of those, what all of these have. */
function inputSets(material: Material, tierSets: string[][]): string[][] {
  const common = commonTiers(material)
  const sets = tierSets.map((own) => common.filter((tier) => own.includes(tier)))
  const groups = [...Map.groupBy(sets, (set) => JSON.stringify(set)).values()]
  const first = groups.sort((a, b) => b.length - a.length).at(0)?.[0] ?? common
  const lacking = sets.filter((set) => first.some((tier) => !set.includes(tier)))
  return lacking.length > 0 ? [first, common.filter((tier) => lacking.every((set) => set.includes(tier)))] : [first]
}

function usableFor(scheme: Scheme, { examples }: Material): Material['examples'] {
  const placesIn = ({ rules, tiers }: Passage): unknown[] | undefined =>
    scheme.kind === 'rules' ? rules : tiers.get(scheme.unitTier)
  return examples.filter(({ example }) => suits(scheme, example) && placesIn(example)?.length)
}

/** One for each set of inputs. `material` must hold enough. */
export async function learnEach(
  project: Project,
  material: Material,
  { tierSets, isForNewSpeakers, seed }: Purpose,
  { pool, job }: JobContext,
): Promise<(Learnt & { used: Material['examples'] })[]> {
  const { look } = material
  const all = material.examples.map(({ example }) => example)
  const planFor = (inputs: string[]): { scheme: Scheme; used: Material['examples'] }[] => {
    const scheme = schemeOf(all, { type: look.type, hasNetwork: isXJToBITones(look) }, inputs)
    const used = scheme ? usableFor(scheme, material) : []
    return scheme && used.length >= LEAST.passages ? [{ scheme, used }] : []
  }
  const wanted = inputSets(material, tierSets).flatMap(planFor)
  const plans = wanted.length > 0 ? wanted : [commonTiers(material), ['syllable']].flatMap(planFor).slice(0, 1)
  if (plans.length === 0)
    throw userErrorAt(
      project.path,
      'the labels of "{name}" cannot be learnt: its intervals are not the syllables, words or other units of another tier.',
      { name: look.name },
    )
  const report = stageProgress(job, msg('Learning {tier}', { tier: look.name }), plans.length)
  return Promise.all(
    plans.map(async ({ scheme, used }, at) => {
      const speakers = used.map(({ work }) => String(work.state.recording.speakerId))
      const bySpeaker = isForNewSpeakers && canLeaveOut(speakers)
      const examples = used.map(({ example }, index) => (bySpeaker ? { ...example, group: speakers[index] } : example))
      const input = { examples, scheme, seed }
      return { ...(await pool.run(LEARNING_TASKS, 'learnFrom', input, job.signal, (it) => report(at, it))), used }
    }),
  )
}

/** Whether each speaker can be left out with most of the examples remaining. */
function canLeaveOut(speakers: string[]): boolean {
  return [...countsOf(speakers).values()].every((count) => count <= 0.4 * speakers.length)
}

export async function learnLabeller(...given: Parameters<typeof learnEach>): Promise<LearntLabeller> {
  const learnt = await learnEach(...given)
  const learners = learnt.map(({ learner, agreement }) => ({ ...learner, agreement }))
  return { revision: LEARNER_REVISION, tier: given[1].look, ...amountOf(learnt[0].used), learners }
}

export type Labelling = (passage: Passage) => { decisions: Decision[]; scheme: Scheme } | undefined

/** Its result is undefined for a passage that lacks the tiers. */
export function labellingBy({ learners }: LearntLabeller): Labelling {
  const ready = learners.map((learner) => ({ scheme: learner.scheme, label: passageLabeller(learner) }))
  return (passage) => {
    const fitting = ready.find(({ scheme }) => suits(scheme, passage))
    return fitting && { decisions: fitting.label(passage), scheme: fitting.scheme }
  }
}

/** Of a labeller from elsewhere with this project's labels. Undefined if it can label none of them. */
export function agreementWith(labeller: LearntLabeller, { examples }: Material): LearnerAgreement | undefined {
  const label = labellingBy(labeller)
  const pairs = examples.flatMap(({ example }) => {
    const labelled = label(example)
    return labelled ? comparedPairs(labelled.decisions, example.labels, labelled.scheme) : []
  })
  return pairs.length > 0 ? agreementOf(pairs) : undefined
}
