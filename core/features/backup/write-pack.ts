import { createHash } from 'node:crypto'
import { constants, createReadStream, createWriteStream, existsSync } from 'node:fs'
import { access, mkdir } from 'node:fs/promises'
import { basename, dirname, join, parse, posix, resolve } from 'node:path'
import type { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { causeOf, concerning, userError, userErrorAt } from '../../errors.ts'
import { sum } from '../../methods/numerics/statistics.ts'
import { noteFailure, type FileNote } from '../../output/file-notes.ts'
import { outputNames, pathPart } from '../../output/files/output-names.ts'
import { rename } from '../../output/files/rename.ts'
import { withUnfinished } from '../../output/files/unfinished.ts'
import { msg } from '../../output/message.ts'
import { makePortable } from '../../project/backups/portable-copy.ts'
import { findDamage } from '../../project/integrity.ts'
import { makeShare, type Share } from '../../project/merging/share-copy.ts'
import { PROJECT_EXTENSION, type Project } from '../../project/project.ts'
import { readSetting } from '../../project/settings.ts'
import { fileStatusOf } from '../../runtime/audio-state.ts'
import type { Job } from '../../runtime/job-board.ts'

interface Member {
  path: string
  packedPath: string
  /** What an audio file's content should be. */
  hash?: string
}

/** A folder gets a zip under a name that is free there; a named zip must be free itself. */
function zipPathOf(out: string, name: string): string {
  if (/\.zip$/i.test(out)) {
    if (existsSync(out)) throw userErrorAt(out, 'this file exists already. Choose another name.')
    return resolve(out)
  }
  let path = resolve(out, `${name}.zip`)
  for (let number = 2; existsSync(path); number++) path = resolve(out, `${name}-${number}.zip`)
  return path
}

async function portableCopy(project: Project, copy: string, share: Share, job: Job): Promise<Member[]> {
  await project.copyTo(copy, (fraction) => {
    job.signal.throwIfAborted()
    job.report(msg('Copying the project'), fraction)
  })
  const [damage] = await findDamage(copy, { resultKinds: project.resultKinds, yieldOrCancel: job.yieldOrCancel })
  if (damage) throw userError('the project was not packed, since {cause}. Verify it.', { cause: damage.problem })
  makeShare(copy, project.resultKinds, share)
  return makePortable(copy, (audio) => {
    const names = outputNames(
      audio.map(({ storedPath, speaker }) => ({ name: parse(storedPath).name, group: speaker })),
    )
    return audio.map(({ storedPath, hash }, index) => ({
      path: project.diskPath(storedPath),
      packedPath: `audio/${names[index]}${/\.\w+$/.exec(storedPath)?.[0] ?? ''}`,
      hash,
    }))
  })
}

/** One file is open at a time. @returns the members whose content was not the one expected */
async function writeZip(path: string, folder: string, members: Member[], job: Job): Promise<Member[]> {
  const { ZipFile } = await import('yazl')
  const zip = new ZipFile()
  const output = zip.outputStream as Readable
  const fail = (error: Error): void => void output.destroy(error)
  zip.on('error', fail)
  const statuses = members.map((member) => fileStatusOf(member.path))
  const total = sum(statuses.map((status) => status?.size ?? 0))
  const changed: Member[] = []
  let reading: Readable | undefined
  let done = 0
  members.forEach((member, index) => {
    // Sound hardly deflates, and takes long over it.
    const options = { size: statuses[index]?.size, mtime: statuses[index]?.mtime, compress: !member.hash }
    zip.addReadStreamLazy(posix.join(folder, member.packedPath), options, (give) => {
      const hash = createHash('sha256')
      reading = createReadStream(member.path, { highWaterMark: 1 << 20 })
      give(null, reading)
      reading
        .on('error', (error) =>
          fail(userError('{path} could not be read ({cause})', { path: member.path, cause: causeOf(error) })),
        )
        .on('data', (chunk: Buffer) => {
          hash.update(chunk)
          job.report(msg('Packing'), (done += chunk.length) / total)
        })
        .on('end', () => member.hash && hash.digest('hex') !== member.hash && changed.push(member))
    })
  })
  zip.end()
  try {
    await pipeline(output, createWriteStream(path, { flags: 'wx', flush: true }), { signal: job.signal })
  } catch (error) {
    reading?.destroy()
    job.signal.throwIfAborted()
    throw error
  }
  return changed
}

/** The members that can be read, and a note on each of the others. */
async function readable(members: Member[]): Promise<{ audio: Member[]; missing: FileNote[] }> {
  const [audio, missing]: [Member[], FileNote[]] = [[], []]
  for (const member of members) {
    await noteFailure(missing, member.path, async () => {
      if (!fileStatusOf(member.path)) throw userError('the audio is missing')
      await concerning(member.path, () => access(member.path, constants.R_OK))
      audio.push(member)
    })
  }
  return { audio, missing }
}

export interface Packing {
  /** A new zip, or the folder for one. */
  out: string
  share: Share
  hasAudio: boolean
}

export interface Pack {
  file: string
  bytes: number
  audioFiles: number
  missing: FileNote[]
  warnings: FileNote[]
}

export async function writePack(project: Project, { out, share, hasAudio }: Packing, job: Job): Promise<Pack> {
  const name = pathPart(basename(project.path, PROJECT_EXTENSION))
  // What several labellers send back arrives in one folder.
  const sender = readSetting(project, 'share')?.labeller
  const suffix = share.labeller ?? (sender && `from-${sender}`)
  const file = zipPathOf(out, suffix ? pathPart(`${name}-${suffix}`) : name)
  await concerning(file, () => mkdir(dirname(file), { recursive: true }))
  return concerning(file, () =>
    withUnfinished(dirname(file), async (folder) => {
      await mkdir(folder)
      const [copy, zip] = [join(folder, 'project'), join(folder, 'zip')]
      const members = await portableCopy(project, copy, share, job)
      const { audio, missing } = await readable(hasAudio ? members : [])
      const changed = await writeZip(zip, name, [{ path: copy, packedPath: name + PROJECT_EXTENSION }, ...audio], job)
      if (existsSync(file)) throw userError('a file of this name has appeared meanwhile')
      await rename(zip, file)
      const reason = msg('has changed since it was imported, and was packed as it is now')
      const warnings = changed.map(({ path }) => ({ path, reason }))
      return { file, bytes: fileStatusOf(file)?.size ?? 0, audioFiles: audio.length, missing, warnings }
    }),
  )
}
