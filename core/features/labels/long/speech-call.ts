import { randomUUID } from 'node:crypto'
import { spliced, type LabelChange } from '../../../methods/annotation/edits/change.ts'
import { addTiers } from '../../../methods/annotation/edits/tier-edits.ts'
import { fillGaps } from '../../../methods/annotation/fill-gaps.ts'
import { PAUSE_DETECTION } from '../../../methods/annotation/origin.ts'
import { speechStretches, USUAL_STRETCHES, type StretchSettings } from '../../../methods/annotation/speech-stretches.ts'
import { SPEECH, type Item } from '../../../methods/annotation/tier.ts'
import type { FileNote } from '../../../output/file-notes.ts'
import { isMessage, msg, type Message } from '../../../output/message.ts'
import { commitEdit, LOOSE_BATCH } from '../../../project/history/history.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import { tierHeadsOf, withItems } from '../../../project/tiers.ts'
import { readTrack } from '../../../project/tracks.ts'
import { defineJob, secondsField } from '../../../runtime/call.ts'
import { labellerField } from '../../../runtime/labeller.ts'
import { selectedRecordings, selectionInput } from '../../../runtime/selection/selection.ts'
import { inTurn } from '../../../runtime/stage-progress.ts'

/** The changes that draft a recording's stretches, or why there are none. */
function planStretches(
  project: Project,
  { id, seconds }: Recording,
  settings: StretchSettings,
): { changes: LabelChange[]; stretches: number } | Message {
  const heads = tierHeadsOf(project, id)
  const head = heads.find(({ name }) => name === SPEECH)
  const earlier = head && withItems(project, head)
  if (earlier && (earlier.type === 'point' || earlier.items.some(({ text, draft }) => text !== '' && !draft)))
    return msg('has a tier "speech" with a person’s labels; rename that tier to find the stretches again')
  const track = readTrack(project, id)
  if (!track) return msg('has not been analysed yet')
  const found = speechStretches(track, settings).map((item): Item => ({ ...item, draft: true, by: PAUSE_DETECTION }))
  if (found.length === 0) return msg('holds no speech')
  const tier = fillGaps({ name: SPEECH, type: 'interval', items: found }, seconds)
  const changes = earlier ? spliced(earlier, 0, earlier.items.length, tier.items) : addTiers(heads, [tier], seconds)
  return { changes, stretches: found.length }
}

export const findSpeech = defineJob({
  summary: 'Draft a tier of the stretches of speech between pauses',
  input: selectionInput.extend({
    pause: secondsField
      .min(0.1)
      .max(60)
      .default(USUAL_STRETCHES.pauseSeconds)
      .describe('the shortest silence that parts two stretches'),
    longest: secondsField
      .min(1)
      .default(USUAL_STRETCHES.longestSeconds)
      .describe('a longer stretch is cut at its longest silences'),
    labeller: labellerField,
  }),
  writes: true,
  whenCancelled: msg('The drafts made so far are kept.'),
  needs: () => ['f0'],
  async run({ pause, longest, labeller, ...input }, { projects, job }) {
    const project = projects.get(input.project)
    const recordings = selectedRecordings(project, input)
    const skipped: FileNote[] = []
    const by = { labeller, description: msg('Find the stretches of speech'), batch: LOOSE_BATCH + randomUUID() }
    let stretches = 0
    for await (const [recording] of inTurn(job, msg('Finding speech'), recordings)) {
      const plan = planStretches(project, recording, { pauseSeconds: pause, longestSeconds: longest })
      if (isMessage(plan)) skipped.push({ path: recording.audioPath, reason: plan })
      else {
        commitEdit(project, recording.id, plan.changes, by)
        stretches += plan.stretches
      }
    }
    return { recordings: recordings.length - skipped.length, stretches, skipped }
  },
})
