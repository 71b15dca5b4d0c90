import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { asPoints } from '../../methods/annotation/as-points.ts'
import { X_JTOBI_TONES } from '../../methods/annotation/derived-tiers.ts'
import { spliced, type EditableTier, type LabelChange } from '../../methods/annotation/edits/change.ts'
import { addTiers, changeTier, freeTierName, type NewTier } from '../../methods/annotation/edits/tier-edits.ts'
import { TONE_RULES } from '../../methods/annotation/origin.ts'
import type { Item, TierRole } from '../../methods/annotation/tier.ts'
import { draftLabels } from '../../methods/annotation/xjtobi/draft/draft-labels.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { isMessage, msg, type Message } from '../../output/message.ts'
import { commitEdit } from '../../project/history/history.ts'
import type { Project } from '../../project/project.ts'
import type { Recording } from '../../project/recordings.ts'
import { readTiers } from '../../project/tiers.ts'
import { readTrack } from '../../project/tracks.ts'
import { defineJob } from '../../runtime/call.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { selectedRecordings, selectionInput } from '../../runtime/selection/selection.ts'
import { inTurn } from '../../runtime/stage-progress.ts'
import { LOOSE_BATCH } from './editing/history-calls.ts'

const NO_PHRASES = msg(
  'has no accent phrases to draft from: it needs an aligned Japanese transcript, HTS Japanese labels, or word and break tiers with accent marks',
)

const isPersons = (tier?: EditableTier): boolean => tier?.items.some(({ draft }) => !draft) ?? false

/** Drafts are points, so a tier of blank intervals hands its role to a new one. */
const isBlankIntervals = ({ type, items }: EditableTier): boolean =>
  type === 'interval' && items.every(({ text }) => text.trim() === '')

const produced = (items: Item[]): Item[] => items.map((item) => ({ ...item, by: TONE_RULES }))

/** The changes that put drafts into a recording, or why there are none. */
function planDrafts(project: Project, recording: Recording, again: boolean): LabelChange[] | Message {
  const tiers = readTiers(project, recording.id)
  const [tone, breaks, phones, moras, words, phrases] = (
    ['tone', 'break', 'phone', 'mora', 'word', 'phrase'] satisfies TierRole[]
  ).map((wanted) => tiers.find((tier) => tier.role === wanted && !isBlankIntervals(tier)))
  if (isPersons(tone)) return msg('has a person’s tones')
  if (tone?.items.length && !again) return msg('has drafts already')
  const track = readTrack(project, recording.id)
  if (!track) return msg('has not been analysed yet')
  const given = { phones: phones?.items, moras: moras?.items, words: words?.items, phrases: phrases?.items }
  const drafts = draftLabels({ ...given, breaks: isPersons(breaks) ? asPoints(breaks) : undefined }, track)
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
  summary: 'Draft X-JToBI tone and break tiers where there are none',
  input: selectionInput.extend({
    again: z.boolean().default(false).describe('also replace drafts of which no tone has been accepted or edited'),
    labeller: labellerField,
  }),
  writes: true,
  whenCancelled: msg('The drafts made so far are kept.'),
  needs: () => ['analysis'],
  async run({ again, labeller, ...input }, { projects, job }) {
    const project = projects.get(input.project)
    const recordings = selectedRecordings(project, input)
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
