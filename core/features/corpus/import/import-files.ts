import { basename, resolve } from 'node:path'
import { userErrorAt } from '../../../errors.ts'
import { MANIFEST_NAME } from '../../../formats/label-manifest.ts'
import { msg } from '../../../output/message.ts'
import type { Recording } from '../../../project/recordings.ts'
import type { SpillFile } from '../../../project/spill-file.ts'
import type { JobContext } from '../../../runtime/call.ts'
import { findFiles } from '../../../runtime/files/find-files.ts'
import { stemKey } from '../../../runtime/files/pairing.ts'
import { stageProgress } from '../../../runtime/stage-progress.ts'
import type { ExaminedAudio, ExaminedFile, ExaminedLabels } from '../tasks/examine-file.ts'
import { FILE_TASKS } from '../tasks.ts'
import { chooseDialogueAudio, isCsjName } from './csj-talks.ts'
import { metadataAmong, readMetadataFile, type MetadataFile } from './metadata/metadata-files.ts'
import type { ImportInput } from './import-input.ts'
import type { ImportPlan } from './import-plan.ts'
import type { ImportReport } from './import-report.ts'
import { withTranscripts } from './untimed-texts.ts'

const WORKBOOK = msg('a workbook; if it lists speakers or recordings, choose it as metadata')

interface ImportFiles {
  audio: ExaminedAudio[]
  labels: ExaminedLabels[]
  metadata: MetadataFile[]
  sides: Map<string, string>
  /** By path, where a label file says which channel it labels. */
  statedChannels: Map<string, number>
  encodings: ImportReport['encodings']
}

function encodingsByPath(choices: string[], paths: string[]): Map<string, string> {
  const found = new Set(paths)
  return new Map(
    choices.map((choice) => {
      const sign = choice.lastIndexOf('=')
      const path = resolve(choice.slice(0, sign))
      if (!found.has(path)) throw userErrorAt(path, 'an encoding is given for this file, but it is not imported.')
      return [path, choice.slice(sign + 1)]
    }),
  )
}

function spillBulk(spill: SpillFile, file: ExaminedFile): void {
  if (file.kind === 'audio') spill.keep(file, 'envelope')
  if (file.kind !== 'labels') return
  const tiers = new Set([file, ...(file.parts ?? [])].flatMap(({ tiers }) => tiers))
  for (const tier of tiers) spill.keep(tier, 'items')
}

/** Reads every file at or below the input's paths. Those that cannot be used are noted in `plan`. */
export async function readImportFiles(
  plan: ImportPlan,
  input: ImportInput,
  known: Recording[],
  context: JobContext,
): Promise<ImportFiles> {
  const { pool, job } = context
  const { files: found, skipped } = await findFiles(input.paths)
  const namedTables = [...new Set(input.metadata?.map((path) => resolve(path)))]
  const paths = found.filter((path) => basename(path) !== MANIFEST_NAME && !namedTables.includes(path))
  const encodingOf = encodingsByPath(input.fileEncoding ?? [], [...paths, ...namedTables])
  const tables = await Promise.all(
    namedTables.map((path) => readMetadataFile(path, encodingOf.get(path) ?? input.encoding)),
  )
  const examine = async (path: string, channel: number): Promise<ExaminedFile> => {
    const task = { path, channel, orMono: isCsjName(path), encoding: encodingOf.get(path) ?? input.encoding }
    const file = await pool.run(FILE_TASKS, 'examineFile', task, job.signal)
    if (plan.spill) spillBulk(plan.spill, file)
    return file
  }

  const examined: ExaminedFile[] = []
  const advance = stageProgress(job, msg('Reading files'), paths.length)
  await pool.each(paths, async (path, index) => {
    examined[index] = await examine(path, input.channel ?? 1)
    advance(index)
  })

  const audioPaths = [
    ...examined.flatMap(({ kind, path }) => (kind === 'audio' ? path : [])),
    ...known.map((it) => it.audioPath),
  ]
  const files = withTranscripts(examined, [...audioPaths.map(stemKey), ...known.map(({ name }) => name)])
  const texts = files.filter((file) => file.kind === 'labels')
  const labels = texts.filter(({ sheets }) => !sheets)
  const allAudio = files.filter((file) => file.kind === 'audio')
  const { audio, channels, sides } = await chooseDialogueAudio(plan, allAudio, labels, input.channel, context)
  const sounds: ExaminedFile[] = [...audio]
  await pool.each(audio, async ({ path, channel }, index) => {
    const wanted = channels.get(path)
    if (wanted && wanted !== channel) sounds[index] = await examine(path, wanted)
  })

  const unusable = [...files, ...sounds].filter((file) => file.kind === 'unusable')
  for (const { path, reason } of [...skipped, ...unusable])
    plan.skipped.push({ path, reason: /\.xlsx$/i.test(path) ? WORKBOOK : reason })
  const metadata = [...tables, ...metadataAmong(texts, input, audio.length > 0)]
  const encodings = [...files, ...tables].flatMap(({ path, sample }) => (sample ? { path, ...sample } : []))
  return {
    audio: sounds.filter((file) => file.kind === 'audio'),
    labels,
    metadata,
    sides,
    statedChannels: channels,
    encodings,
  }
}
