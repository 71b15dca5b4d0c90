import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { userError } from '../../../errors.ts'
import { newChoice, sharedChoice, type Decision } from '../../../methods/annotation/consensus/adjudication.ts'
import { POINT_TOLERANCE_SECONDS, type Spot } from '../../../methods/annotation/consensus/spots.ts'
import { labellerOf } from '../../../methods/annotation/consensus/versions.ts'
import { msg, phrase } from '../../../output/message.ts'
import { counted, type Report } from '../../../output/report.ts'
import { writeTable } from '../../../output/table-file.ts'
import { tabbedLine } from '../../../output/table-text.ts'
import { tableOf } from '../../../output/table.ts'
import type { Project } from '../../../project/project.ts'
import { defineCall, outField, secondsField, type Reported } from '../../../runtime/call.ts'
import { labellerField } from '../../../runtime/labeller.ts'
import { rowAttributes } from '../../../runtime/selection/attributes.ts'
import { selectionInput } from '../../../runtime/selection/selection.ts'
import { labelField } from '../editing/change-schema.ts'
import { commitDecisions } from './decide.ts'
import { differencesOf, selectedAdjudications, type OpenDifference, type RecordingAdjudication } from './differences.ts'

const CHOICES = ['take', 'majority', 'agreed', 'keep', 'label'] as const
const flag = z.boolean().default(false)

const adjudicateInput = selectionInput
  .extend({
    tier: z.string().optional().describe('only the versions of this tier'),
    at: secondsField.optional().describe('only the difference at this time of one recording'),
    take: z.string().optional().meta({ placeholder: 'labeller' }).describe('settle them with this labeller’s version'),
    majority: flag.describe('settle those where more than half of the labellers agree'),
    agreed: flag.describe('only make a consensus where the labellers’ own tiers would otherwise go unused'),
    keep: flag.describe('settle them with the consensus as it is'),
    label: labelField.optional().meta({ placeholder: 'text' }).describe('settle the one --at a time with a new label'),
    labeller: labellerField,
    out: outField.optional().describe('a folder for open-differences.csv'),
  })
  .refine((input) => choicesOf(input).length <= 1, phrase('choose one way to settle the differences'))
  .refine(({ at, label }) => label === undefined || at !== undefined, phrase('--label goes with --at'))
  .refine(({ at, recordings }) => at === undefined || recordings.length === 1, phrase('--at goes with one recording'))
type Input = z.output<typeof adjudicateInput>

function choicesOf(input: Partial<Record<(typeof CHOICES)[number], string | boolean>>): string[] {
  return CHOICES.filter((name) => input[name] !== undefined && input[name] !== false)
}

/** The spot that holds the time, or else the nearest point. */
function spotAt(all: RecordingAdjudication[], time: number): Spot {
  const distance = ({ start, end }: Spot): number => Math.max(0, start - time, time - end)
  const near = all.flatMap(({ open }) => {
    const reached = open.filter((spot) => distance(spot) <= POINT_TOLERANCE_SECONDS)
    return reached.sort((a, b) => distance(a) - distance(b) || b.start - a.start).slice(0, 1)
  })
  if (near.length === 0) throw userError('There is no open difference at {time} s.', { time })
  if (near.length === 1) return near[0]
  throw userError('Several differences are open at {time} s. Give --tier, and the recording as SPEAKER/NAME.', { time })
}

function decisionAt(spot: Spot, { adjudication: { versions } }: RecordingAdjudication, input: Input): Decision[] {
  const { take, majority, keep, label } = input
  if (keep) return [{ spot }]
  const chosen =
    label === undefined
      ? majority
        ? sharedChoice(spot, 'majority')
        : spot.versions[versions.findIndex((it) => labellerOf(it) === take || it.name === take)]
      : newChoice(spot, label, versions[0])
  return chosen ? [{ spot, chosen }] : []
}

/** @returns how many differences were settled */
function settleAll(project: Project, input: Input, batch: string): number {
  const all = selectedAdjudications(project, input)
  const versions = all.flatMap(({ adjudication }) => adjudication.versions)
  if (
    input.take !== undefined &&
    versions.length > 0 &&
    !versions.some((it) => labellerOf(it) === input.take || it.name === input.take)
  )
    throw userError('There is no version by "{name}". The labellers are: {names}.', {
      name: input.take,
      names: [...new Set(versions.map(labellerOf))],
    })
  const only = input.at === undefined ? undefined : spotAt(all, input.at)
  const by = { labeller: input.labeller, description: msg('Settle differences between labellers'), batch }
  let settled = 0
  for (const one of all) {
    const decisions = one.open.filter((spot) => !only || spot === only).flatMap((spot) => decisionAt(spot, one, input))
    if (decisions.length > 0 || (one.adjudication.isUnused && !only)) commitDecisions(project, one, decisions, by)
    settled += decisions.length
  }
  return settled
}

const versionsText = ({ versions }: OpenDifference): string =>
  versions.flatMap(({ labeller, text }) => (text === null ? [] : `${labeller}: ${text || '(none)'}`)).join(' | ')

export const adjudicate = defineCall({
  summary: 'List the open differences between labellers, or settle them in a consensus tier',
  input: adjudicateInput,
  writes: true,
  async run(input, { projects }) {
    const project = projects.get(input.project)
    const settles = choicesOf(input).length > 0
    const settled = settles ? project.transaction(() => settleAll(project, input, randomUUID())) : null
    const all = selectedAdjudications(project, input)
    const only = input.at === undefined || settles ? undefined : spotAt(all, input.at)
    const open = all.flatMap((one) => differencesOf({ ...one, open: one.open.filter((it) => !only || it === only) }))
    const files = await writeTable(input.out, 'open-differences.csv', () =>
      tableOf(
        open,
        ['recording', 'speaker', 'tier', ['start_s', 'start'], ['end_s', 'end'], ['versions', versionsText], 'held'],
        rowAttributes(project),
      ),
    )
    const unused = all.filter(({ adjudication }) => adjudication.isUnused).length
    return { settled, compared: new Set(all.map(({ recording }) => recording.id)).size, unused, open, files }
  },
})

export function reportAdjudication({ settled, compared, unused, open }: Reported<typeof adjudicate>): Report {
  const left = `${counted(open.length, 'open difference')} in the ${counted(compared, 'recording')} that several have labelled.`
  const hint =
    unused > 0 && `Not in use until there is a consensus: the versions of ${counted(unused, 'tier')}. See --agreed.`
  if (settled !== null) return { lines: [`Settled ${counted(settled, 'difference')}.`, left] }
  const lines = open.map((it) =>
    tabbedLine(`${it.speaker}/${it.recording}`, it.tier, it.start, it.end, versionsText(it)),
  )
  return { lines, notes: [left, hint] }
}
