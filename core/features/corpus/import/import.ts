import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { usageError, userError } from '../../../errors.ts'
import { parseNamePattern } from '../../../formats/name-pattern.ts'
import { msg } from '../../../output/message.ts'
import { traceTiers } from '../../../project/history/tier-history.ts'
import { labelFilesOf } from '../../../project/label-files.ts'
import type { Project } from '../../../project/project.ts'
import { listRecordings, type Recording } from '../../../project/recordings.ts'
import { readSetting } from '../../../project/settings.ts'
import { listSpeakers } from '../../../project/speakers.ts'
import { SpillFile } from '../../../project/spill-file.ts'
import { tierIdentitiesOf } from '../../../project/tier-identities.ts'
import { readTiers, tierHeadsOf } from '../../../project/tiers.ts'
import { defineJob, type JobContext } from '../../../runtime/call.ts'
import { exportedFilesAmong } from '../../../runtime/files/manifest-files.ts'
import { availablePhoneSets, phoneSetNamed } from '../../../runtime/files/phone-set-files.ts'
import { labellerField } from '../../../runtime/labeller.ts'
import { vocabulariesOf } from '../../labels/index.ts'
import { readImportFiles } from './import-files.ts'
import { importInput, type ImportInput } from './import-input.ts'
import type { ImportPlan } from './import-plan.ts'
import { reportOf, type ImportReport } from './import-report.ts'
import { planMetadata, planSpeakers } from './metadata/plan-metadata.ts'
import { planLabels } from './plan-labels.ts'
import { planOrigins } from './plan-origins.ts'
import { planPhoneSets } from './plan-phone-sets.ts'
import { planRecordings } from './plan-recordings.ts'
import { additionOf, planRefresh } from './plan-refresh.ts'
import { planRoles } from './plan-roles.ts'
import type { EarlierLabels } from './plan-tiers.ts'
import { planVocabularies } from './plan-vocabularies.ts'
import { planChannels } from './sides/plan-channels.ts'
import { planTurnRoles } from './sides/turn-roles.ts'
import { speakerNamesOf } from './speaker-names.ts'
import { describeReading, pathTableFor } from './speakers/describe-reading.ts'
import { readSpeakers } from './speakers/read-speakers.ts'
import { strayAudio } from './stray-audio.ts'
import { writeImport } from './write-import.ts'

export type { ImportReport }

const EDITED_TIERS_SHOWN = 10

function planUpdates(plan: ImportPlan, project: Project | undefined, { refresh, edits }: ImportInput): void {
  for (const recording of plan.recordings) {
    const { source, labelFiles } = recording
    if (labelFiles.length === 0) continue
    const id = 'existing' in source ? source.existing.id : undefined
    const traced = project && id ? traceTiers(project, id) : []
    if (project && id && refresh) {
      const uids = [...tierIdentitiesOf(project, id).values()].map(({ uid }) => uid)
      planRefresh(recording, traced, new Set(uids), edits)
    } else if (id) recording.updates = recording.tiers.map(additionOf)
    planOrigins(recording, traced)
    if (recording.changes?.length) plan.spill?.keep(recording, 'changes')
  }
}

async function planImport(
  input: ImportInput,
  context: JobContext,
  spill: SpillFile,
): Promise<{ plan: ImportPlan; report: ImportReport; labelFiles: number }> {
  const { refresh } = input
  const pattern = input.names === undefined ? undefined : parseNamePattern(input.names)
  const hasMetadata = pattern !== undefined || Boolean(input.metadata?.length)
  if (input.paths.length === 0 && !hasMetadata) throw usageError('Name the files or folders to import.')
  if (input.edits && !refresh) throw userError('--edits goes with --refresh.')
  const project =
    existsSync(input.project) || input.paths.length === 0 ? context.projects.get(input.project) : undefined
  const sets = await availablePhoneSets()
  const chosenSet = input.phones === undefined ? undefined : await phoneSetNamed(input.phones, sets)
  const known = project ? listRecordings(project) : []
  const plan: ImportPlan = { recordings: [], lastRecordingId: 0, skipped: [], warnings: [], spill }
  const {
    audio,
    labels: files,
    metadata: tables,
    sides,
    statedChannels,
    encodings,
  } = await readImportFiles(plan, input, known, context)

  plan.lastRecordingId = known.reduce((last, { id }) => Math.max(last, id), 0)
  const speakers = project ? listSpeakers(project) : []
  const names = speakerNamesOf(project, known)
  planRecordings(plan, audio, known, input, names)
  const metadata = planSpeakers(plan, { input, project, known, names, files: tables }, pattern)
  const pathsOf = (list: { path: string }[]): string[] => list.map(({ path }) => path)
  const earlierLabelsOf = ({ id }: Recording): EarlierLabels => ({
    files: project ? labelFilesOf(project, id) : [],
    tiers: project ? tierHeadsOf(project, id) : [],
    readTiers: () => (project ? readTiers(project, id) : []),
  })
  await planLabels(plan, files, known, earlierLabelsOf, {
    ...{ refresh: refresh === true, owner: input.owner, speaker: input.speaker, channel: input.channel },
    ...{ otherStems: sides, names, speakers, projectUid: project && readSetting(project, 'uid') },
    ...{ project, tierSpeakers: input.tierSpeaker ?? [] },
    exports: await exportedFilesAmong(pathsOf(files), plan.warnings),
    strangers: await strayAudio(pathsOf(files), pathsOf(plan.skipped), pathsOf(audio), known),
  })
  await planChannels(plan, (path) => input.channel !== undefined || statedChannels.has(path), project, context)
  const readings = await readSpeakers(plan, { project, known, names }, context)
  plan.speakerReadings = readings.map(describeReading)
  plan.pathTable = () => pathTableFor(plan, readings, metadata.matches)
  planMetadata(plan, metadata)
  planRoles(plan, input.tier, sets)
  planTurnRoles(plan)
  planVocabularies(plan, vocabulariesOf(project))
  planPhoneSets(plan, sets, chosenSet)
  planUpdates(plan, project, input)
  return { plan, report: { ...reportOf(plan), encodings, preview: true, batch: null }, labelFiles: files.length }
}

function refuseToLoseEdits({ updates }: ImportReport): void {
  const { mayBeOf: owner, recording } = updates.find(({ mayBeOf }) => mayBeOf) ?? {}
  if (owner && recording)
    throw userError(
      'Nothing was imported: the labels for {recording} may be {owner}’s. Give --owner if they are, or --edits replace if they are yours.',
      { recording, owner },
    )
  const edited = updates
    .filter((update) => update.edited)
    .map(({ recording, tier }) => msg('"{tier}" of {recording}', { tier, recording }))
  if (edited.length === 0) return
  const [shown, n] = [edited.slice(0, EDITED_TIERS_SHOWN), edited.length - EDITED_TIERS_SHOWN]
  const tiers = n > 0 ? msg('{shown} and {n} more', { shown, n }) : shown
  throw userError(
    'Nothing was imported: the refresh would replace edits made in the project to {tiers}. Look at them with --preview, then choose --edits keep or --edits replace.',
    { tiers },
  )
}

async function withSpillFile<Result>(work: (spill: SpillFile) => Promise<Result>): Promise<Result> {
  const spill = new SpillFile()
  return work(spill).finally(() => spill.close())
}

async function planAndStore(input: ImportInput, context: JobContext, spill: SpillFile): Promise<ImportReport> {
  const { plan, report } = await planImport(input, context, spill)
  if (input.preview) return report
  if (!input.edits) refuseToLoseEdits(report)
  context.job.report(msg('Storing'))
  await context.job.yieldOrCancel()
  const batch = randomUUID()
  const description = input.refresh ? msg('Refresh labels from their files') : msg('Add labels from files')
  const by = { labeller: labellerField.parse(input.labeller), description, batch }
  let isStep = report.updates.some(({ kept }) => !kept)
  if (plan.recordings.length + report.speakerUpdates.length + report.attributes.length > 0) {
    const project = context.projects.get(input.project, { create: true })
    if (writeImport(project, plan, input.channel ?? 1, by)) isStep = true
  }
  return { ...report, preview: false, batch: isStep ? batch : null }
}

export async function importPaths(input: ImportInput, context: JobContext): Promise<ImportReport> {
  return withSpillFile((spill) => planAndStore(input, context, spill))
}

export const importCorpus = defineJob({
  summary: 'Add recordings and their labels to a project, creating it if need be',
  input: importInput,
  writes: true,
  whenCancelled: msg('Nothing was imported.'),
  run: importPaths,
})

export const previewImport = defineJob({
  summary: 'What an import would do',
  input: importInput,
  whenCancelled: msg('Nothing was imported.'),
  async run(input, context) {
    const { plan, report, labelFiles } = await withSpillFile((spill) => planImport(input, context, spill))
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
    return { ...report, pathTable: plan.pathTable?.() ?? null, pairs, phoneSets, labelFiles, updatable, relinked }
  },
})
