import { existsSync } from 'node:fs'
import type { TierRole, TierType } from '../../annotation/tier.ts'
import { findFiles } from '../../files/find-files.ts'
import { availablePhoneSets, phoneSetNamed } from '../../files/phone-set-files.ts'
import { stageProgress } from '../../jobs/stage-progress.ts'
import type { ExaminedFile } from '../../jobs/tasks/examine-file.ts'
import { labelFilesOf, listRecordings } from '../../store/recordings.ts'
import { tierHeadsOf } from '../../store/tiers.ts'
import { defineJob, type JobContext } from '../call.ts'
import { byPath, type FileNote } from '../file-notes.ts'
import { vocabulariesOf } from '../labels/vocabulary-calls.ts'
import { importInput, type ImportInput } from './import-input.ts'
import type { ImportPlan } from './import-plan.ts'
import { planLabels } from './plan-labels.ts'
import { planRecordings } from './plan-recordings.ts'
import { planPhoneSets, planRoles } from './plan-roles.ts'
import { planVocabularies } from './plan-vocabularies.ts'
import { writeImport } from './write-import.ts'

export interface ImportReport {
  /** New recordings. */
  imported: number
  /** Recordings that the project had already, and how many of them gain labels. */
  known: number
  labelsAdded: number
  skipped: FileNote[]
  /** Imported all the same. */
  unlabelled: FileNote[]
  warnings: FileNote[]
  speakers: { name: string; corpus: string; recordings: number; phoneSet: string | null }[]
  tiers: { name: string; type: TierType; role: TierRole | null; recordings: number }[]
}

async function planImport(input: ImportInput, { projects, pool, job }: JobContext): Promise<ImportPlan> {
  const project = existsSync(input.project) ? projects.get(input.project) : undefined
  const sets = await availablePhoneSets()
  const chosenSet = input.phones === undefined ? undefined : await phoneSetNamed(input.phones, sets)
  const { files: paths, skipped } = await findFiles(input.paths)

  const files: ExaminedFile[] = []
  const advance = stageProgress(job, 'Reading files', Array<number>(paths.length).fill(1))
  await pool.each(paths, async (path, index) => {
    const task = { path, channel: input.channel ?? 1, encoding: input.encoding }
    files[index] = await pool.run('examineFile', task, job.signal)
    advance(index)
  })

  const plan: ImportPlan = { recordings: [], skipped, warnings: [] }
  for (const file of files) if (file.kind === 'unusable') skipped.push({ path: file.path, reason: file.reason })
  const known = project ? listRecordings(project) : []
  const audio = files.filter((file) => file.kind === 'audio')
  const labels = files.filter((file) => file.kind === 'labels')
  planRecordings(plan, audio, known, input)
  planLabels(plan, labels, known, ({ id }) => ({
    files: project ? labelFilesOf(project, id) : [],
    tierNames: project ? tierHeadsOf(project, id).map(({ name }) => name) : [],
  }))
  planRoles(plan, input.tier, sets)
  planVocabularies(plan, vocabulariesOf(project))
  planPhoneSets(plan, sets, chosenSet)
  return plan
}

function reportOf({ recordings, skipped, warnings }: ImportPlan): ImportReport {
  const fresh = recordings.filter(({ source }) => 'audio' in source)
  const known = recordings.filter(({ source }) => 'existing' in source)
  const speakers = Map.groupBy(fresh, ({ corpus, speaker }) => JSON.stringify([corpus, speaker]))
  const allTiers = recordings.flatMap(({ tiers }) => tiers)
  const tiers = Map.groupBy(allTiers, ({ name, type, role }) => JSON.stringify([name, type, role]))
  return {
    imported: fresh.length,
    known: known.length,
    labelsAdded: known.filter(({ labelFiles }) => labelFiles.length > 0).length,
    skipped: skipped.toSorted(byPath),
    unlabelled: fresh
      .filter(({ labelFiles }) => labelFiles.length === 0)
      .map(({ audioPath, name }) => ({ path: audioPath, reason: `no readable label file is named ${name}` })),
    warnings: warnings.toSorted(byPath),
    speakers: [...speakers.values()].map((group) => ({
      name: group[0].speaker,
      corpus: group[0].corpus,
      recordings: group.length,
      phoneSet: group.find(({ phoneSet }) => phoneSet)?.phoneSet?.name ?? null,
    })),
    tiers: [...tiers.values()].map(([{ name, type, role }, ...more]) => ({
      name,
      type,
      role,
      recordings: more.length + 1,
    })),
  }
}

export async function importPaths(input: ImportInput, context: JobContext): Promise<ImportReport> {
  const plan = await planImport(input, context)
  context.job.report('Storing')
  await context.job.breathe()
  if (plan.recordings.length > 0) {
    writeImport(context.projects.get(input.project, { create: true }), plan, input.channel ?? 1)
  }
  return reportOf(plan)
}

export const importCorpus = defineJob({
  summary: 'Add recordings and their labels to a project, creating it if need be',
  input: importInput,
  writes: true,
  whenCancelled: 'Nothing was imported.',
  run: importPaths,
})

export const previewImport = defineJob({
  summary: 'What an import would do',
  input: importInput,
  whenCancelled: 'Nothing was imported.',
  async run(input, context) {
    const plan = await planImport(input, context)
    const pairs = plan.recordings
      .filter(({ source, labelFiles }) => 'audio' in source || labelFiles.length > 0)
      .map(({ name, speaker, audioPath, labelFiles }) => {
        return { name, speaker, audio: audioPath, labels: labelFiles.map(({ path }) => path) }
      })
    const phoneSets = (await availablePhoneSets()).map(({ name, title }) => ({ name, title }))
    return { ...reportOf(plan), pairs, phoneSets }
  },
})
