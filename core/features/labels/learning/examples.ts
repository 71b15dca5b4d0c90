/** Gathers what there is to learn a tier from. */
import { userErrorAt } from '../../../errors.ts'
import { intervalIndexAt } from '../../../methods/annotation/find-items.ts'
import { isPauseLabel } from '../../../methods/annotation/syllables/pauses.ts'
import type { Item } from '../../../methods/annotation/tier.ts'
import { LEAST } from '../../../methods/learning/learn.ts'
import type { TierLook } from '../../../methods/learning/learnt-labeller.ts'
import { itemsIn, middleOf, syllablesOf, type Example, type Passage } from '../../../methods/learning/passage.ts'
import { msg, type Message } from '../../../output/message.ts'
import { recordingStates, type RecordingState } from '../../../project/analysis-state.ts'
import type { Project } from '../../../project/project.ts'
import { readSetting } from '../../../project/settings.ts'
import type { Job } from '../../../runtime/job-board.ts'
import { inTurn } from '../../../runtime/stage-progress.ts'
import { passageReader } from './read-passages.ts'
import { tierNamed, workOn, type TierWork } from './tier-work.ts'

export interface Material {
  look: TierLook
  /** In every recording. */
  works: TierWork[]
  examples: { example: Example; work: TierWork }[]
  passagesIn(state: RecordingState): Passage[]
}

/** The tier's settings as most of the labelled recordings have them. */
function lookOf(project: Project, name: string, works: TierWork[]): TierLook {
  const labelled = works.filter(({ labels }) => labels.length > 0)
  const imported = readSetting(project, `imported labeller ${name}`)?.tier
  if (labelled.length === 0 && imported) return imported
  const tiers = (labelled.length > 0 ? labelled : works).flatMap(({ tier }) => tier ?? [])
  if (tiers.length === 0) {
    const names = [...new Set(works.flatMap(({ state }) => state.tiers.map((tier) => tier.name)))]
    if (names.length === 0) throw userErrorAt(project.path, 'there are no tiers to learn from.')
    throw userErrorAt(project.path, 'there is no {kind} "{name}". Choose from: {names}.', {
      kind: msg('tier'),
      name,
      names,
    })
  }
  const alike = Map.groupBy(tiers, ({ type, role, vocabulary }) => `${type} ${role} ${vocabulary}`)
  const [{ type, role, vocabulary }] = [...alike.values()].reduce((a, b) => (b.length > a.length ? b : a))
  if (role === 'syllable' || role === 'phone')
    throw userErrorAt(project.path, '"{name}" holds units of speech. Only labels put on such units can be learnt.', {
      name,
    })
  return { name, type, role, vocabulary }
}

/** A tier of intervals may spell out its pauses. On a syllable, a sign such as `-` or `*` is a label. */
export function labelsIn(passage: Passage, labels: Item[]): Item[] {
  const syllables = syllablesOf(passage)
  return itemsIn(labels, passage).flatMap((label) => {
    const { start, end } = syllables[intervalIndexAt(syllables, middleOf(label))]
    const isPause = label.end > label.start && (middleOf(label) < start || middleOf(label) > end)
    return isPause && isPauseLabel(label.text) ? [] : { start: label.start, end: label.end, text: label.text.trim() }
  })
}

export async function gatherMaterial(project: Project, name: string, job: Job): Promise<Material> {
  const works: TierWork[] = []
  for await (const [state] of inTurn(job, msg('Reading labels'), recordingStates(project)))
    works.push(workOn(project, state, name))
  const look = lookOf(project, name, works)
  const [read, known] = [passageReader(project, look), new Map<RecordingState, Passage[]>()]
  const passagesIn = (state: RecordingState): Passage[] => {
    const passages = known.get(state) ?? read(state)
    known.set(state, passages)
    return passages
  }
  const labelled = works.filter(({ state, labels }) => labels.length > 0 && tierNamed(state, name)?.type === look.type)
  const examples: Material['examples'] = []
  for await (const [work] of inTurn(job, msg('Reading labels'), labelled)) {
    for (const passage of passagesIn(work.state).filter(work.isFinished)) {
      const example = { ...passage, labels: labelsIn(passage, work.labels), group: String(work.state.recording.id) }
      examples.push({ example, work })
    }
  }
  return { look, works, examples, passagesIn }
}

export function amountOf(examples: Material['examples']): { recordings: number; labels: number } {
  return {
    recordings: new Set(examples.map(({ work }) => work)).size,
    labels: examples.reduce((all, { example }) => all + example.labels.length, 0),
  }
}

/** Undefined where there is enough. */
export function shortfallOf({ look, examples, works }: Material): Message | undefined {
  const { labels } = amountOf(examples)
  if (examples.length >= LEAST.passages && labels >= LEAST.labels) return undefined
  if (works.some((work) => work.labels.length > 0 && !work.state.track))
    return msg('There is too little to learn "{tier}" from: analyse the labelled recordings first.', {
      tier: look.name,
    })
  return msg(
    'There is too little to learn "{tier}" from. It takes {leastUtterances} finished utterances with {leastLabels} labels in all; so far there are {utterances} with {labels}. Drafts count once they are accepted, or the recording is marked done.',
    {
      tier: look.name,
      leastUtterances: LEAST.passages,
      leastLabels: LEAST.labels,
      utterances: examples.length,
      labels,
    },
  )
}
