import { z } from 'zod'
import { alignmentRecordOf } from '../../project/alignments.ts'
import { isAlignedText, isImportedText, isToLabel, tiersWithAccents } from '../../project/merging/blind-share.ts'
import { readProgress, readShares, recordingsWith, type Stage } from '../../project/merging/merge-state.ts'
import { listRecordings } from '../../project/recordings.ts'
import { readSetting } from '../../project/settings.ts'
import { tierHeadsByRecording } from '../../project/tiers.ts'
import { defineCall, projectField } from '../../runtime/call.ts'

export interface SharedRecording {
  recordingId: number
  recording: string
  speaker: string
  labeller: string
  shared: string
  /** As of the last merge. */
  stage: Stage | 'todo'
}

export type LabellerShare = { labeller: string; recordings: number; shared: string } & Record<Stage | 'todo', number>

function summaryOf([labeller, rows]: [string, SharedRecording[]]): LabellerShare {
  const counts = { todo: 0, started: 0, done: 0, flagged: 0 }
  for (const { stage } of rows) counts[stage]++
  return {
    labeller,
    recordings: rows.length,
    shared: rows.reduce((a, b) => (b.shared > a.shared ? b : a)).shared,
    ...counts,
  }
}

export const listShares = defineCall({
  summary: 'Who has which recordings, and how far they were at the last merge',
  input: z.object({ project: projectField }),
  run(input, { projects }) {
    const project = projects.get(input.project)
    const recordings = project.reading(() =>
      recordingsWith(project, 'shares').flatMap(({ id, name, speaker }) =>
        readShares(project, id).map(([labeller, shared]): SharedRecording => {
          const stage = new Map(readProgress(project, id)).get(labeller) ?? 'todo'
          return { recordingId: id, recording: name, speaker, labeller, shared, stage }
        }),
      ),
    )
    const labellers = [...Map.groupBy(recordings, ({ labeller }) => labeller)].map(summaryOf)
    labellers.sort((a, b) => a.labeller.localeCompare(b.labeller))
    return { share: readSetting(project, 'share') ?? null, labellers, recordings }
  },
})

export const listShareTiers = defineCall({
  summary: 'The tiers that a blind share may have, and what it has of each by default',
  input: z.object({ project: projectField }),
  run(input, { projects }) {
    const project = projects.get(input.project)
    const byRecording = tierHeadsByRecording(project)
    const hasImported = project.sql<number>("SELECT 1 FROM items WHERE tier_id = ? AND made_by IS NULL AND text != ''")
    const offered = listRecordings(project).flatMap((recording) => {
      const isAligned = alignmentRecordOf(project, recording) !== undefined
      const heads = (byRecording.get(recording.id) ?? []).filter(
        ({ apart, computedFrom }) => !apart && computedFrom === null,
      )
      return heads.map((head) => ({ ...head, isAligned }))
    })
    const accented = tiersWithAccents(project)
    function usualOf(name: string, own: typeof offered): 'imported' | 'keep' | 'hide' | 'leftOut' {
      const text = accented.has(name) ? [] : own
      if (text.some((head) => isImportedText(head) && hasImported.get(head.id))) return 'imported'
      if (text.some((head) => head.isAligned && isAlignedText(head))) return 'keep'
      return own.some(isToLabel) ? 'hide' : 'leftOut'
    }
    return [...Map.groupBy(offered, ({ name }) => name)].map(([name, own]) => ({ name, usual: usualOf(name, own) }))
  },
})
