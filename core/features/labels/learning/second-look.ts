/** A person's labels that a learner finds least likely. */
import { z } from 'zod'
import { UserError } from '../../../errors.ts'
import { labelsOf } from '../../../methods/learning/learner.ts'
import { at, msg } from '../../../output/message.ts'
import { writeTable } from '../../../output/table-file.ts'
import { tableOf, type Column } from '../../../output/table.ts'
import { defineJob, nameField, outField, seedField } from '../../../runtime/call.ts'
import { rowAttributes } from '../../../runtime/selection/attributes.ts'
import { selectedRecordings, selectionInput } from '../../../runtime/selection/selection.ts'
import { gatherMaterial, shortfallOf } from './examples.ts'
import { learnEach } from './learn-tier.ts'

/** Above this the learner has no better idea. */
const UNLIKELY_BELOW = 0.5

export interface UnlikelyLabel {
  recordingId: number
  recording: string
  speaker: string
  tierId?: number
  start: number
  end: number
  /** Empty where the person has put none, as `suggested` is where the learner would. */
  label: string
  probability: number
  suggested: string
}

export const UNLIKELY_COLUMNS: Column<UnlikelyLabel>[] = [
  ['recording', 'recording', { title: msg('Recording') }],
  'speaker',
  ['start_s', 'start', { title: msg('Start'), unit: 's', decimals: 3 }],
  ['end_s', 'end'],
  ['label', 'label', { title: msg('Label') }],
  ['probability', 'probability', { title: msg('Probability'), decimals: 3, fileDecimals: 4 }],
  ['suggested', 'suggested', { title: msg('Suggested') }],
]

export const secondLook = defineJob({
  summary: 'List a person’s least likely labels, each judged by a learner that has not seen its recording',
  input: selectionInput.extend({
    tier: nameField.describe('the tier to look over'),
    limit: z.int().min(1).default(50).describe('the most labels to list'),
    seed: seedField,
    out: outField.optional().describe('a folder for second-look.csv'),
  }),
  whenCancelled: msg('The check was stopped.'),
  needs: () => ['analysis'],
  async run({ tier, limit, seed, out, ...input }, context) {
    const project = context.projects.get(input.project)
    const wanted = new Set(selectedRecordings(project, input).map(({ id }) => id))
    const material = await gatherMaterial(project, tier.normalize(), context.job)
    const shortfall = shortfallOf(material)
    if (shortfall) throw new UserError(at(project.path, shortfall))
    const [{ used, judgements, agreement }] = await learnEach(project, material, { tierSets: [], seed }, context)
    const judged = used.flatMap(({ work: { state, tier: own } }, index) => {
      const { id, name, speaker } = state.recording
      return (wanted.has(id) ? judgements[index] : []).map(({ start, end, present, probability, other }) => ({
        ...{ recordingId: id, recording: name, speaker, tierId: own?.id, start, end },
        ...{ label: labelsOf(present), probability, suggested: labelsOf(other?.items ?? []) },
      }))
    })
    const unlikely = judged.filter(({ probability }) => probability < UNLIKELY_BELOW)
    const labels: UnlikelyLabel[] = unlikely.sort((a, b) => a.probability - b.probability).slice(0, limit)
    const files = await writeTable(out, 'second-look.csv', () =>
      tableOf(labels, UNLIKELY_COLUMNS, rowAttributes(project)),
    )
    return { tier, agreement: agreement.share, kappa: agreement.kappa, total: unlikely.length, labels, files }
  },
})
