import { z } from 'zod'
import { userErrorAt } from '../../errors.ts'
import { openSpots } from '../../methods/annotation/consensus/adjudication.ts'
import { CONSENSUS } from '../../methods/annotation/consensus/versions.ts'
import { unsettled, withVersion } from '../../methods/annotation/merging/differences.ts'
import { rivalsOf, type ValueVersion } from '../../methods/annotation/merging/value-history.ts'
import type { Difference, Work } from '../../methods/annotation/merging/work.ts'
import { msg } from '../../output/message.ts'
import { writeTable } from '../../output/table-file.ts'
import { adjudicationsOf } from '../../project/consensus.ts'
import { log } from '../../project/history/history.ts'
import type { Alias } from '../../project/merging/login-name.ts'
import { readDifferences, recordingsWith } from '../../project/merging/merge-state.ts'
import { commitValues } from '../../project/merging/merge-values.ts'
import { RecordingWork } from '../../project/merging/recording-work.ts'
import {
  hasMergedValues,
  readValueHistories,
  withValue,
  type HeldValue,
  type ValueChange,
} from '../../project/merging/value-histories.ts'
import type { Project } from '../../project/project.ts'
import type { Recording } from '../../project/recordings.ts'
import { newUid } from '../../project/uid.ts'
import { defineCall, outField, projectField } from '../../runtime/call.ts'
import { aliasOf, labellerField } from '../../runtime/labeller.ts'
import { followPhones } from '../labels/index.ts'
import { valueRows, workRow, type DifferenceRow } from './difference-rows.ts'
import { differencesTable } from './tables.ts'

interface OpenWork {
  recording: Recording
  own: RecordingWork
  open: { row: DifferenceRow; difference: Difference }[]
}

interface OpenValue {
  held: HeldValue
  row: DifferenceRow
  version: ValueVersion
}

/** Labels are settled by adjudicating too, which leaves the labellers' tiers as they are. */
function adjudicatedTest(project: Project, recording: Recording, { tiers }: Work): (difference: Difference) => boolean {
  if (!Object.values(tiers).some(({ settings }) => settings.owner === CONSENSUS)) return () => false
  const begun = adjudicationsOf(project, recording).filter(({ consensus }) => consensus)
  const spots = new Map(begun.map((adjudication) => [adjudication.name, openSpots(adjudication)]))
  return ({ part, tier, from, to }) => {
    const { name, type } = part === 'labels' ? tiers[tier].settings : { name: '', type: 'point' }
    const open = part === 'labels' ? spots.get(name) : undefined
    return (
      open?.every(({ start, end }) => (type === 'point' ? end < from || start > to : end <= from || start >= to)) ??
      false
    )
  }
}

function openWork(project: Project, alias: Alias): OpenWork[] {
  return recordingsWith(project, 'differences')
    .filter(({ id }) => readDifferences(project, id).some(({ settled }) => !settled))
    .map((recording) => {
      const own = new RecordingWork(project, recording.id, alias)
      const isAdjudicated = adjudicatedTest(project, recording, own.work)
      const open = unsettled(own.work).filter((difference) => !isAdjudicated(difference))
      return {
        recording,
        own,
        open: open.map((difference) => ({ difference, row: workRow(recording, own.work, difference) })),
      }
    })
}

function openValues(project: Project, alias: Alias): OpenValue[] {
  if (!hasMergedValues(project)) return []
  const values = [...readValueHistories(project, alias)].filter(([, { history }]) => history.versions.length > 1)
  return values
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .flatMap(([, held]) => {
      const { holder, field, history } = held
      const [kind, id] = 'speakerId' in holder ? ['speaker_id', holder.speakerId] : ['id', holder.recordingId]
      if (!project.has('recordings', kind, id)) return []
      const rivals = rivalsOf(history)
      return valueRows(project, { ...holder, field }, history).map((row, at) => ({ held, row, version: rivals[at] }))
    })
}

export const listDifferences = defineCall({
  summary: 'List the places that two labellers changed in different ways',
  input: z.object({ project: projectField, out: outField.optional().describe('a folder for differences.csv') }),
  async run(input, { projects }) {
    const project = projects.get(input.project)
    const alias = await aliasOf(project)
    const differences = project.reading(() =>
      [...openWork(project, alias).flatMap(({ open }) => open), ...openValues(project, alias)].map(({ row }) => row),
    )
    return { differences, files: await writeTable(input.out, 'differences.csv', () => differencesTable(differences)) }
  },
})

function settledValue(
  { held: { holder, field, history }, version }: OpenValue,
  take: boolean,
  labeller: string,
): ValueChange {
  const { value } = take ? version : history.versions[0]
  const after = withValue(history, { id: newUid(), value, labeller, time: new Date().toISOString() })
  return { kind: 'value', ...holder, field, before: history, after }
}

export const settle = defineCall({
  summary: 'Close differences, keeping the version in force or taking the other',
  input: z.object({
    project: projectField,
    ids: z.array(z.string()).min(1).describe('as "differences" lists them'),
    take: z.boolean().default(false).describe('take the other version'),
    labeller: labellerField,
  }),
  writes: true,
  reachesAll: () => true,
  async run({ ids, take, labeller, ...input }, { projects }) {
    const project = projects.get(input.project)
    const alias = await aliasOf(project, labeller)
    const by = { labeller, description: msg('Settle a difference'), batch: newUid() }
    const left = new Set(ids)
    const isChosen = ({ row }: { row: DifferenceRow }): boolean => left.delete(row.id)
    project.transaction(() => {
      for (const { recording, own, open } of openWork(project, alias)) {
        const chosen = open.filter(isChosen).map(({ difference }) => difference)
        if (chosen.length === 0) continue
        // A version that has been taken leaves nothing to show beneath its tier.
        const differences = own.work.differences.flatMap((it) =>
          !chosen.includes(it) ? it : take ? [] : { ...it, settled: true as const },
        )
        const work = take ? chosen.reduce(withVersion, own.work) : own.work
        const made = own.apply(own.changesTowards({ ...work, differences }))
        log(project, recording.id, { ...by, kind: 'edit', origin: 'person' }, made)
        followPhones(project, recording)
      }
      const values = new Map(
        openValues(project, alias)
          .filter(isChosen)
          .map((open) => [open.held, open]),
      )
      commitValues(
        project,
        [...values.values()].map((open) => settledValue(open, take, alias.name)),
        by,
      )
      const [unknown] = left
      if (unknown !== undefined) throw userErrorAt(project.path, 'there is no open difference "{id}"', { id: unknown })
    })
    return { settled: new Set(ids).size, batch: by.batch }
  },
})
