import { z } from 'zod'
import { isImportedText } from '../../project/merging/blind-share.ts'
import { readProgress, readShares, recordingsWith, type Stage } from '../../project/merging/merge-state.ts'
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
  summary: 'The tiers that a blind share may have, and whether it has their imported labels by default',
  input: z.object({ project: projectField }),
  run(input, { projects }) {
    const heads = [...tierHeadsByRecording(projects.get(input.project)).values()].flat()
    const offered = heads.filter(({ apart, computedFrom }) => !apart && computedFrom === null)
    return [...Map.groupBy(offered, ({ name }) => name)].map(([name, own]) => ({
      name,
      isImportedText: own.some((head) => isImportedText(head) && head.drafts < head.labelled),
    }))
  },
})
