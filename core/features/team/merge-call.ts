import { z } from 'zod'
import { userErrorAt } from '../../errors.ts'
import { unsettled } from '../../methods/annotation/merging/differences.ts'
import { differenceKey, isLabelled, type Work } from '../../methods/annotation/merging/work.ts'
import { rivalsOf } from '../../methods/annotation/merging/value-history.ts'
import { PROGRAM } from '../../methods/annotation/origin.ts'
import type { Item } from '../../methods/annotation/tier.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { msg, type Message } from '../../output/message.ts'
import type { Authorship } from '../../project/history/history.ts'
import { mergeRecording, stampOf, type RecordingMerge } from '../../project/merging/merge-recording.ts'
import { MERGE_BATCH } from '../../project/merging/merge-state.ts'
import { changesValue, commitValues, mergedValues, type Copy } from '../../project/merging/merge-values.ts'
import { RecordingWork } from '../../project/merging/recording-work.ts'
import type { Project } from '../../project/project.ts'
import { listRecordings, type Recording } from '../../project/recordings.ts'
import { readSetting } from '../../project/settings.ts'
import { newUid } from '../../project/uid.ts'
import { defineJob, pathField, projectField } from '../../runtime/call.ts'
import type { Job } from '../../runtime/job-board.ts'
import { aliasOf, labellerField } from '../../runtime/labeller.ts'
import { followPhones } from '../labels/index.ts'
import { valueRows, workRow, type DifferenceRow } from './difference-rows.ts'
import { matchRecordings } from './match-recordings.ts'
import { withOtherCopy } from './other-copy.ts'

const MOST_NAMED = 20
const ABSENT = msg('is not in this project, so its work was not taken')
const manyAbsent = (n: number): Message =>
  msg('and {n} other recordings are not in this project, so their work was not taken', { n })
const DIVIDED = msg('has been divided among speakers that this project lacks, so its work was not taken')

export interface MergeSummary {
  /** Those with anything new. */
  recordings: number
  edits: number
  labellers: { labeller: string; recordings: number; edits: number }[]
  /** How many recordings change in each way, and how many attributes and settings of speakers do. */
  taken: Record<'labels' | 'corrections' | 'peaks' | 'status' | 'note' | 'attributes', number>
  addedTiers: { name: string; recordings: number }[]
  /** This project's tiers that lose unchecked drafts to the other copy's labels. */
  replacedDrafts: MergeSummary['addedTiers']
  /** The new ones. */
  differences: DifferenceRow[]
  /** The recordings whose work is not taken; of many, `skipped` names only one. */
  leftOut: number
  skipped: FileNote[]
  changed: boolean
}

function countTier(rows: MergeSummary['addedTiers'], name: string): void {
  const row = rows.find((it) => it.name === name)
  if (row) row.recordings++
  else rows.push({ name, recordings: 1 })
}

/** A draft that the other side has accepted is not lost. A tier that goes is followed by its namesake. */
function tiersLosingDrafts(before: Work, { work, delta }: RecordingMerge): string[] {
  const keyOf = ({ start, end, text }: Item): string => `${start} ${end} ${text}`
  return Object.entries(before.tiers).flatMap(([uid, { settings, items }]) => {
    if (delta.tiers?.[uid] === undefined) return []
    const heir =
      uid in work.tiers ? work.tiers[uid] : Object.values(work.tiers).find((it) => it.settings.name === settings.name)
    const kept = new Set(heir?.items.map(keyOf))
    return items.some((item) => item.draft && isLabelled(item) && !kept.has(keyOf(item))) ? settings.name : []
  })
}

function tally(summary: MergeSummary, recording: Recording, own: RecordingWork, merged: RecordingMerge): void {
  const { edits, delta, work } = merged
  summary.recordings++
  for (const [labeller, { length }] of Map.groupBy(edits, (edit) => edit.labeller ?? PROGRAM)) {
    if (labeller === PROGRAM) continue
    let row = summary.labellers.find((it) => it.labeller === labeller)
    if (!row) summary.labellers.push((row = { labeller, recordings: 0, edits: 0 }))
    row.recordings++
    row.edits += length
    summary.edits += length
  }
  if (delta.tiers) summary.taken.labels++
  for (const part of ['corrections', 'peaks', 'status', 'note'] as const)
    if (delta[part] !== undefined) summary.taken[part]++
  const names = new Set(Object.values(own.work.tiers).map(({ settings }) => settings.name))
  for (const { settings } of Object.values(work.tiers))
    if (!names.has(settings.name)) countTier(summary.addedTiers, settings.name)
  for (const name of tiersLosingDrafts(own.work, merged)) countTier(summary.replacedDrafts, name)
  const known = new Set(own.work.differences.map(differenceKey))
  for (const difference of unsettled(work))
    if (!known.has(differenceKey(difference))) summary.differences.push(workRow(recording, work, difference))
}

/** A tier's palette and checks come with it. */
function copyVocabularies(from: Project, to: Project): void {
  for (const row of from.sql<unknown[]>('SELECT name, definition FROM vocabularies').raw().all())
    to.sql('INSERT OR IGNORE INTO vocabularies VALUES (?, ?)').run(row)
}

/** @param by absent for a preview. @returns nothing if the two have no recording in common */
function mergeCopies(ours: Copy, theirs: Copy, job: Job, by?: Required<Authorship>): MergeSummary | undefined {
  const incoming = listRecordings(theirs.project)
  const matches = matchRecordings(listRecordings(ours.project), incoming)
  if (matches.size === 0) return undefined
  const summary: MergeSummary = {
    ...{
      recordings: 0,
      edits: 0,
      labellers: [],
      addedTiers: [],
      replacedDrafts: [],
      differences: [],
      leftOut: 0,
      skipped: [],
      changed: false,
    },
    taken: { labels: 0, corrections: 0, peaks: 0, status: 0, note: 0, attributes: 0 },
  }
  const skip = ({ speaker, name }: Recording, reason: FileNote['reason']): unknown =>
    summary.skipped.push({ path: `${speaker}/${name}`, reason })
  const absent = incoming.filter((recording) => !matches.has(recording))
  // A whole project that is merged into a share has hundreds.
  for (const recording of absent.slice(0, absent.length > MOST_NAMED ? 1 : MOST_NAMED))
    skip(recording, absent.length > MOST_NAMED ? manyAbsent(absent.length - 1) : ABSENT)
  summary.leftOut = absent.length
  const incomplete = new Set(absent.flatMap(({ dialogue }) => dialogue ?? []))
  for (const [index, [other, recording]] of [...matches].entries()) {
    job.report(msg('Merging'), index / matches.size)
    if (stampOf(ours.project, recording.id) === stampOf(theirs.project, other.id)) continue
    const own = new RecordingWork(ours.project, recording.id, ours.alias)
    const merged = mergeRecording(own, new RecordingWork(theirs.project, other.id, theirs.alias))
    if (!merged) continue
    // The tiers that left it may have gone to the missing side.
    if (incomplete.has(other.dialogue ?? '') && Object.values(merged.delta.tiers ?? {}).includes(null)) {
      skip(other, DIVIDED)
      summary.leftOut++
      matches.delete(other)
      continue
    }
    tally(summary, recording, own, merged)
    if (by) merged.commit(by)
    if (by && merged.delta.tiers) followPhones(ours.project, recording)
  }
  const values = mergedValues(ours, theirs, new Map([...matches].map(([other, own]) => [other.id, own.id])))
  summary.taken.attributes = values.filter(changesValue).length
  for (const { before, after, ...place } of values) {
    const known = new Set(rivalsOf(before).map(({ id }) => id))
    summary.differences.push(...valueRows(ours.project, place, after, ({ id }) => !known.has(id)))
  }
  summary.changed = summary.recordings + values.length > 0
  if (by) commitValues(ours.project, values, by, theirs.project)
  if (by && summary.recordings > 0) copyVocabularies(theirs.project, ours.project)
  return summary
}

export const merge = defineJob({
  summary: 'Take a colleague’s work from a pack or a project file',
  input: z.object({
    project: projectField,
    file: pathField.describe('the zip, or the project file'),
    preview: z.boolean().default(false).describe('only show what would be taken'),
    labeller: labellerField,
  }),
  writes: true,
  reachesAll: () => true,
  whenCancelled: msg('Nothing was merged.'),
  async run({ file, preview, labeller, ...input }, context) {
    const project = context.projects.get(input.project)
    const alias = await aliasOf(project, labeller)
    const by = { labeller, description: msg('Merge a colleague’s work'), batch: MERGE_BATCH + newUid() }
    const summary = await withOtherCopy(file, context, (other) => {
      const theirs = { project: other, alias: { ...alias, name: readSetting(other, 'share')?.labeller ?? alias.name } }
      const work = (): MergeSummary | undefined =>
        mergeCopies({ project, alias }, theirs, context.job, preview ? undefined : by)
      return preview ? project.reading(work) : project.largeTransaction(work)
    })
    if (!summary) throw userErrorAt(file, 'it has no recording in common with this project, so nothing was merged')
    return { ...summary, preview, batch: summary.changed && !preview ? by.batch : null }
  },
})
