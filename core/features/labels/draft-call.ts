import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { X_JTOBI_TONES } from '../../methods/annotation/derived-tiers.ts'
import { spliced, type LabelChange } from '../../methods/annotation/edits/change.ts'
import { addTiers, changeTier, freeTierName, type NewTier } from '../../methods/annotation/edits/tier-edits.ts'
import { TONE_RULES } from '../../methods/annotation/origin.ts'
import type { Item } from '../../methods/annotation/tier.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { isMessage, msg, type Message } from '../../output/message.ts'
import { commitEdit, LOOSE_BATCH } from '../../project/history/history.ts'
import type { Project } from '../../project/project.ts'
import type { Recording } from '../../project/recordings.ts'
import { readTiers } from '../../project/tiers.ts'
import { readTrack } from '../../project/tracks.ts'
import { defineJob, nameField, seedField } from '../../runtime/call.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { selectedRecordings, selectionInput } from '../../runtime/selection/selection.ts'
import { inTurn } from '../../runtime/stage-progress.ts'
import { learnAndDraft, type LearntDrafts } from './learning/learn-and-draft.ts'
import { draftByRules, isPersons, tierForRules } from './rule-drafts.ts'

const NO_PHRASES = msg(
  'has no accent phrases to draft from: it needs an aligned Japanese transcript, HTS Japanese labels, or word and break tiers with accent marks',
)

type Drafted = Omit<LearntDrafts, 'learnt'> & Partial<LearntDrafts>

const produced = (items: Item[]): Item[] => items.map((item) => ({ ...item, by: TONE_RULES }))

/** The changes that put drafts into a recording, or why there are none. */
function planDrafts(project: Project, recording: Recording, again: boolean): LabelChange[] | Message {
  const tiers = readTiers(project, recording.id)
  const [tone, breaks] = [tierForRules(tiers, 'tone'), tierForRules(tiers, 'break')]
  if (isPersons(tone)) return msg('has a person’s tones')
  if (tone?.items.length && !again) return msg('has drafts already')
  const track = readTrack(project, recording.id)
  if (!track) return msg('has not been analysed yet')
  const drafts = draftByRules(tiers, track)
  if (!drafts) return NO_PHRASES

  const targets = [
    { tier: tone, role: 'tone' as const, vocabulary: X_JTOBI_TONES, items: produced(drafts.tones) },
    ...(isPersons(breaks)
      ? []
      : [{ tier: breaks, role: 'break' as const, vocabulary: 'x-jtobi-breaks', items: produced(drafts.breaks) }]),
  ]
  const added = targets.flatMap(({ tier, ...rest }): NewTier[] =>
    tier ? [] : [{ name: freeTierName(tiers, rest.role), type: 'point', ...rest }],
  )
  const filled = targets.flatMap(({ tier, items, vocabulary }) =>
    tier ? [...spliced(tier, 0, tier.items.length, items), ...changeTier(tiers, tier, { vocabulary })] : [],
  )
  return [...filled, ...addTiers(tiers, added, recording.seconds)]
}

export const draft = defineJob({
  summary: 'Draft X-JToBI tones and breaks by rule, or any tier as a person has labelled it elsewhere',
  input: selectionInput.extend({
    again: z.boolean().default(false).describe('also replace drafts of which no tone has been accepted or edited'),
    learn: nameField
      .optional()
      .meta({ placeholder: 'tier' })
      .describe('learn this tier from all the recordings where a person has labelled it, and draft it in the others'),
    seed: seedField,
    labeller: labellerField,
  }),
  writes: true,
  whenCancelled: msg('The drafts made so far are kept.'),
  needs: () => ['analysis'],
  async run({ again, learn, seed, labeller, ...input }, context): Promise<Drafted> {
    const { projects, job } = context
    const project = projects.get(input.project)
    const recordings = selectedRecordings(project, input)
    if (learn !== undefined) return learnAndDraft(project, { tier: learn, recordings, seed, labeller }, context)
    const skipped: FileNote[] = []
    const by = { labeller, description: msg('Draft tones and breaks'), batch: LOOSE_BATCH + randomUUID() }
    for await (const [recording] of inTurn(job, msg('Drafting tones'), recordings)) {
      const plan = planDrafts(project, recording, again)
      if (isMessage(plan)) skipped.push({ path: recording.audioPath, reason: plan })
      else commitEdit(project, recording.id, plan, by)
    }
    return { drafted: recordings.length - skipped.length, skipped }
  },
})
