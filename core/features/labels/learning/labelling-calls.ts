/** What Label asks of a learnt labeller. */
import { z } from 'zod'
import { LEARNT_LABELLER } from '../../../methods/annotation/origin.ts'
import { judge, type Judgement } from '../../../methods/learning/assess.ts'
import { countsOf } from '../../../methods/numerics/counts.ts'
import { isMessage, msg, type Message } from '../../../output/message.ts'
import { recordingState, recordingStates, type RecordingState } from '../../../project/analysis-state.ts'
import type { Project } from '../../../project/project.ts'
import { listRecordings } from '../../../project/recordings.ts'
import { writeSetting } from '../../../project/settings.ts'
import { readItems, tierHeadsOf } from '../../../project/tiers.ts'
import { defineCall, defineJob, nameField, projectField, secondsField } from '../../../runtime/call.ts'
import { labellerField } from '../../../runtime/labeller.ts'
import { openRecording, recordingInput } from '../../../runtime/recording-input.ts'
import { labelsIn } from './examples.ts'
import { tryLearning, type LearntDrafts } from './learn-and-draft.ts'
import { labellingBy } from './learn-tier.ts'
import { passagesOfShown } from './read-passages.ts'
import { learntTiers, storedLabeller, summaryOf } from './stored-labellers.ts'
import { isLabel, tierNamed } from './tier-work.ts'

/** Keeps a recording with a single doubtful draft from coming before one with several. */
const EXTRA_DRAFTS = 2

/** The recordings still to do: those whose drafts are least sure first, and then those of the least labelled speakers. */
function proposalsFor(project: Project, tier: string): RecordingState[] {
  const doubts = project.sql<[number, number]>(`
    SELECT recording_id, total(1 - confidence) / (count(*) + ${EXTRA_DRAFTS}) FROM tiers t JOIN items ON tier_id = t.id
    WHERE name = ? AND drafts > 0 AND draft AND made_by = ? AND confidence IS NOT NULL GROUP BY recording_id`)
  const doubtOf = new Map(doubts.raw().all(tier, LEARNT_LABELLER))
  const isToDo = (state: RecordingState): boolean => {
    const { labelled = 0, drafts = 0 } = tierNamed(state, tier) ?? {}
    return state.recording.status === 'todo' && (labelled === 0 || drafts > 0)
  }
  const states = recordingStates(project)
  const finished = countsOf(states.filter((state) => !isToDo(state)).map(({ recording }) => recording.speakerId))
  return states
    .filter(isToDo)
    .sort(
      ({ recording: a }, { recording: b }) =>
        (doubtOf.get(b.id) ?? 0) - (doubtOf.get(a.id) ?? 0) ||
        (finished.get(a.speakerId) ?? 0) - (finished.get(b.speakerId) ?? 0),
    )
}

export const learningStatus = defineCall({
  summary: 'The tiers that are being learnt, and the recordings to label next',
  input: z.object({ project: projectField }),
  run(input, { projects }) {
    const project = projects.get(input.project)
    const heads = recordingStates(project).flatMap(({ tiers }) => tiers)
    const learning = learntTiers(project).map((tier) => {
      const labeller = storedLabeller(project, tier)
      const next = proposalsFor(project, tier).slice(0, 2)
      return {
        tier,
        learnt: labeller && summaryOf(labeller),
        next: next.map(({ recording: { id, name } }) => ({ id, name })),
      }
    })
    const isLearnable = ({ role, computedFrom }: (typeof heads)[number]): boolean =>
      role !== 'syllable' && role !== 'phone' && computedFrom === null
    const names = heads
      .filter(isLearnable)
      .sort(
        (a, b) =>
          Number(b.role === 'tone') - Number(a.role === 'tone') ||
          Number(b.type === 'point') - Number(a.type === 'point'),
      )
      .map(({ name }) => name.normalize())
    return { learning, tiers: [...new Set([...learning.map(({ tier }) => tier), ...names])] }
  },
})

export const relearn = defineJob({
  summary: 'Learn a tier, draft it in the recordings still to do, and go on learning it',
  input: z.object({
    project: projectField,
    tier: nameField,
    isBackground: z.boolean().default(false),
    except: z.int().optional().describe('the recording that a person is looking at'),
    labeller: labellerField,
  }),
  writes: true,
  whenCancelled: msg('The drafts made so far are kept.'),
  async run({ except, ...input }, context): Promise<Partial<LearntDrafts> & { shortfall?: Message }> {
    const project = context.projects.get(input.project)
    const recordings = listRecordings(project).filter(({ id, status }) => id !== except && status !== 'done')
    const result = await tryLearning(project, { ...input, recordings, seed: 1 }, context)
    if (!isMessage(result)) return result
    writeSetting(project, `learnt labeller ${input.tier.normalize()}`, null)
    return { shortfall: result }
  },
})

export const listChoices = defineCall({
  summary: 'At each place in a stretch, how likely its labels are, and the likeliest other choice',
  input: recordingInput.extend({ tier: nameField, start: secondsField, end: secondsField }),
  run(input, context): Judgement[] {
    const { project, recording } = openRecording(input, context)
    const state = recordingState(project, recording)
    const [labeller, head] = [
      storedLabeller(project, input.tier.normalize()),
      tierNamed({ tiers: tierHeadsOf(project, recording.id) }, input.tier),
    ]
    if (!labeller || head?.type !== labeller.tier.type) return []
    const [label, items] = [labellingBy(labeller), readItems(project, head.id).filter(isLabel)]
    return passagesOfShown(project, labeller.tier, state)
      .filter(({ start, end }) => end > input.start && start < input.end)
      .flatMap((passage) => {
        const labelled = label(passage)
        return labelled ? judge(labelled.decisions, labelsIn(passage, items), labelled.scheme) : []
      })
  },
})
