import { z } from 'zod'
import { userErrorAt } from '../../errors.ts'
import { CONSENSUS, DECISIONS } from '../../methods/annotation/consensus/versions.ts'
import { dealRecordings } from '../../methods/annotation/merging/deal.ts'
import { PROGRAM } from '../../methods/annotation/origin.ts'
import { seededRandom } from '../../methods/numerics/random.ts'
import { sum } from '../../methods/numerics/statistics.ts'
import { msg, phrase } from '../../output/message.ts'
import { sidesOf, withoutLaterSides } from '../../project/dialogues/sides.ts'
import { isNamedIn } from '../../project/merging/blind-share.ts'
import { noteShare, readShares, recordingsWith } from '../../project/merging/merge-state.ts'
import type { Project } from '../../project/project.ts'
import type { Recording } from '../../project/recordings.ts'
import { tierHeadsByRecording } from '../../project/tiers.ts'
import { defineJob, nameField, pathField, seedField, type JobContext } from '../../runtime/call.ts'
import { aliasOf, labellerField } from '../../runtime/labeller.ts'
import { selectedRecordings, selectionInput, selectsAll } from '../../runtime/selection/selection.ts'
import { writePack, type Pack } from '../backup/index.ts'

const MOST_LABELLERS = 100

const folded = (name: string): string => name.normalize().toLowerCase()

/** One who has had a share stays the same labeller, in whatever capitals their name is typed. */
function knownSpelling(project: Project, name: string): string {
  const known = recordingsWith(project, 'shares').flatMap(({ id }) => readShares(project, id).map(([it]) => it))
  return known.includes(name) ? name : (known.find((it) => folded(it) === folded(name)) ?? name)
}

const recipientField = nameField
  .refine(
    (name) => ![CONSENSUS, DECISIONS, PROGRAM].map(folded).includes(folded(name)),
    phrase('the program uses this name itself; choose another'),
  )
  .meta({ placeholder: 'labeller' })
const tiersField = z.array(z.string()).default([]).meta({ placeholder: 'tier' })

const shareInput = selectionInput.extend({
  blind: z.boolean().default(false).describe('leave out others’ labels, drafts and history'),
  keep: tiersField.describe('in a blind share, give this tier as it is now; may be repeated'),
  hide: tiersField.describe('in a blind share, give this tier empty; may be repeated'),
  labeller: labellerField.describe('your name, which stands for your login name in the pack'),
})
type ShareInput = z.output<typeof shareInput>

const isBlindIfNeeded = ({ blind, keep, hide }: ShareInput): boolean => blind || keep.length + hide.length === 0
const NEEDS_BLIND = phrase('tiers are kept or hidden only in a blind share')

function requireTiers(project: Project, { keep, hide }: ShareInput): void {
  if (keep.length + hide.length === 0) return
  const heads = [...tierHeadsByRecording(project).values()].flat()
  const name = [...keep, ...hide].find((it) => !heads.some((head) => isNamedIn([it], head)))
  const names = [...new Set(heads.map((head) => head.name))]
  if (name !== undefined)
    throw userErrorAt(project.path, 'there is no {kind} "{name}". Choose from: {names}.', {
      kind: msg('tier'),
      name,
      names,
    })
}

export interface SharePack extends Pack {
  for: string | null
  recordings: number
  seconds: number
}

/** A dialogue goes whole, since each side's F0 depends on the others' turns. */
async function share(
  input: ShareInput & { out: string; for?: string; withoutAudio?: boolean },
  chosen: Recording[],
  isAll: boolean,
  context: JobContext,
): Promise<SharePack> {
  const project = context.projects.get(input.project)
  const sides = [...new Map(chosen.flatMap((it) => sidesOf(project, it)).map((it) => [it.id, it])).values()]
  const recordingIds = sides.map(({ id }) => id)
  const { out, keep, hide, withoutAudio } = input
  const labeller = input.for === undefined ? undefined : knownSpelling(project, input.for)
  const hasResults = isAll && !input.blind && labeller === undefined && !withoutAudio
  const alias = await aliasOf(project, input.labeller)
  const how = { alias, labeller, hasResults, blind: input.blind ? { keep, hide } : undefined }
  const packed = await writePack(
    project,
    { out, hasAudio: !withoutAudio, share: { ...how, recordingIds: isAll ? undefined : recordingIds } },
    context.job,
  )
  if (labeller !== undefined) noteShare(project, recordingIds, labeller)
  const counted = withoutLaterSides(sides)
  return { ...packed, for: labeller ?? null, recordings: counted.length, seconds: sum(counted.map((it) => it.seconds)) }
}

export const pack = defineJob({
  summary: 'Pack the project, or a share of it, into one zip for a colleague',
  input: shareInput
    .extend({
      out: pathField.meta({ placeholder: 'zip|dir' }).describe('a new .zip file, or the folder for one'),
      for: recipientField.optional().describe('the labeller who is to work on it'),
      withoutAudio: z.boolean().default(false).describe('only the work, to be merged where the audio is'),
    })
    .refine(isBlindIfNeeded, NEEDS_BLIND),
  whenCancelled: msg('No zip was written.'),
  run(input, context) {
    const project = context.projects.get(input.project)
    requireTiers(project, input)
    return share(input, selectedRecordings(project, input), selectsAll(input), context)
  },
})

export const deal = defineJob({
  summary: 'Deal the recordings among several labellers, with a zip for each',
  input: shareInput
    .extend({
      out: pathField
        .refine((out) => !/\.zip$/i.test(out), phrase('name a folder, since each labeller gets a zip'))
        .meta({ placeholder: 'dir' })
        .describe('the folder for the zips'),
      for: z
        .array(recipientField)
        .min(1)
        .max(MOST_LABELLERS)
        .refine((names) => new Set(names.map(folded)).size === names.length, phrase('name each labeller once'))
        .describe('a labeller; repeat it for each'),
      overlap: z.number().min(0).max(1).default(0.1).describe('the share of the recordings that all get, from 0 to 1'),
      seed: seedField,
    })
    .refine(isBlindIfNeeded, NEEDS_BLIND),
  whenCancelled: msg('The zips written so far stay.'),
  async run(input, context) {
    const project = context.projects.get(input.project)
    requireTiers(project, input)
    const recordings = withoutLaterSides(selectedRecordings(project, input))
    const hands = dealRecordings(recordings, input.for.length, input.overlap, seededRandom(input.seed))
    if (hands.some(({ length }) => length === 0))
      throw userErrorAt(project.path, 'there are too few recordings ({n}) to give each labeller one', {
        n: recordings.length,
      })
    const packs: SharePack[] = []
    for (const [at, hand] of hands.entries())
      packs.push(await share({ ...input, for: input.for[at] }, hand, false, context))
    const overlap = hands.length > 1 ? new Set(hands[0]).intersection(new Set(hands[1])).size : 0
    return { packs, overlap, warnings: packs.flatMap(({ warnings }) => warnings) }
  },
})
