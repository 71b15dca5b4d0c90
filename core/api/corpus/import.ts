import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { UserError } from '../../errors.ts'
import { availablePhoneSets, phoneSetNamed } from '../../files/phone-set-files.ts'
import { REFRESH_BATCH, traceTiers } from '../../store/imported-tiers.ts'
import type { Project } from '../../store/project.ts'
import { labelFilesOf, listRecordings } from '../../store/recordings.ts'
import { Shelf } from '../../store/shelf.ts'
import { listSpeakers } from '../../store/speakers.ts'
import { tierHeadsOf } from '../../store/tiers.ts'
import { defineJob, type JobContext } from '../call.ts'
import { labellerField } from '../editing/labeller.ts'
import { vocabulariesOf } from '../labels/vocabulary-calls.ts'
import { readImportFiles } from './import-files.ts'
import { importInput, type ImportInput } from './import-input.ts'
import type { ImportPlan } from './import-plan.ts'
import { reportOf, type ImportReport } from './import-report.ts'
import { noteWarningsOf, planLabels } from './plan-labels.ts'
import { planRecordings } from './plan-recordings.ts'
import { additionOf, planRefresh } from './plan-refresh.ts'
import { planPhoneSets, planRoles } from './plan-roles.ts'
import { planAssignments, planRanges } from './plan-speakers.ts'
import { planVocabularies } from './plan-vocabularies.ts'
import { writeImport } from './write-import.ts'

export type { ImportReport }

const EDITED_TIERS_SHOWN = 10

function planUpdates(plan: ImportPlan, project: Project, { refresh, edits }: ImportInput): void {
  for (const recording of plan.recordings) {
    const { source, labelFiles } = recording
    if ('audio' in source || labelFiles.length === 0) continue
    if (refresh) planRefresh(recording, traceTiers(project, source.existing.id), edits)
    else recording.updates = recording.tiers.map(additionOf)
    if (recording.changes?.length) plan.shelf?.keep(recording, 'changes')
  }
}

async function planImport(
  input: ImportInput,
  context: JobContext,
  shelf: Shelf,
): Promise<{ plan: ImportPlan; report: ImportReport; labelFiles: number }> {
  const { refresh } = input
  if (input.edits && !refresh) throw new UserError('--edits goes with --refresh.')
  const project = existsSync(input.project) ? context.projects.get(input.project) : undefined
  const sets = await availablePhoneSets()
  const chosenSet = input.phones === undefined ? undefined : await phoneSetNamed(input.phones, sets)
  const plan: ImportPlan = { recordings: [], skipped: [], warnings: [], shelf }
  const { audio, labels, sides, encodings } = await readImportFiles(plan, input, context)

  const known = project ? listRecordings(project) : []
  const named = new Set(input.paths.map((path) => resolve(path)))
  const tables = labels
    .filter(({ speakers }) => speakers)
    .map((table) => ({ ...table, overrules: refresh || audio.length === 0 || named.has(table.path) }))
  for (const table of tables) noteWarningsOf(plan, table)
  planRecordings(plan, audio, known, input)
  planAssignments(plan, tables, known)
  planLabels(
    plan,
    labels.filter(({ speakers }) => !speakers),
    known,
    ({ id }) => ({
      files: project ? labelFilesOf(project, id) : [],
      tierNames: project ? tierHeadsOf(project, id).map(({ name }) => name) : [],
    }),
    { refresh, otherStems: sides },
  )
  planRanges(plan, tables, project ? listSpeakers(project) : [])
  planRoles(plan, input.tier, sets)
  planVocabularies(plan, vocabulariesOf(project))
  planPhoneSets(plan, sets, chosenSet)
  if (project) planUpdates(plan, project, input)
  return { plan, report: { ...reportOf(plan), encodings, preview: true, batch: null }, labelFiles: labels.length }
}

function refuseToLoseEdits({ updates }: ImportReport): void {
  const edited = updates.filter((update) => update.edited).map(({ recording, tier }) => `"${tier}" of ${recording}`)
  if (edited.length === 0) return
  const more = edited.length > EDITED_TIERS_SHOWN ? ` and ${edited.length - EDITED_TIERS_SHOWN} more` : ''
  throw new UserError(
    `Nothing was imported: the refresh would replace edits made in the project to ` +
      `${edited.slice(0, EDITED_TIERS_SHOWN).join(', ')}${more}. ` +
      'Look at them with --preview, then choose --edits keep or --edits replace.',
  )
}

async function withShelf<Result>(work: (shelf: Shelf) => Promise<Result>): Promise<Result> {
  const shelf = new Shelf()
  return work(shelf).finally(() => shelf.close())
}

async function planAndStore(input: ImportInput, context: JobContext, shelf: Shelf): Promise<ImportReport> {
  const { plan, report } = await planImport(input, context, shelf)
  if (input.preview) return report
  if (!input.edits) refuseToLoseEdits(report)
  context.job.report('Storing')
  await context.job.breathe()
  const batch = REFRESH_BATCH + randomUUID()
  const by = { labeller: labellerField.parse(input.labeller), description: 'Refresh labels from their files', batch }
  if (plan.recordings.length + report.speakerUpdates.length > 0) {
    const project = context.projects.get(input.project, { create: true })
    writeImport(project, plan, input.channel ?? 1, input.refresh ? by : undefined)
  }
  return { ...report, preview: false, batch: input.refresh && report.updates.some(({ kept }) => !kept) ? batch : null }
}

export async function importPaths(input: ImportInput, context: JobContext): Promise<ImportReport> {
  return withShelf((shelf) => planAndStore(input, context, shelf))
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
    const { plan, report, labelFiles } = await withShelf((shelf) => planImport(input, context, shelf))
    const pairs = plan.recordings
      .filter(({ source, updates }) => 'audio' in source || updates?.length)
      .map(({ name, speaker, audioPath, labelFiles }) => {
        return { name, speaker, audio: audioPath, labels: labelFiles.map(({ path }) => path) }
      })
    const phoneSets = (await availablePhoneSets()).map(({ name, title }) => ({ name, title }))
    const updatable = plan.recordings.filter(({ isUpdatable }) => isUpdatable).length
    const relinked = plan.recordings.filter(
      ({ source, audioPath }) =>
        'existing' in source && existsSync(audioPath) && !existsSync(source.existing.audioPath),
    ).length
    return { ...report, pairs, phoneSets, labelFiles, updatable, relinked }
  },
})
