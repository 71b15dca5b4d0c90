/** The project that is to be merged is read from a copy, so that the user's file is neither migrated nor held open. */
import { mkdir, open } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { causeOf, concerning, UserError, userErrorAt } from '../../errors.ts'
import { withUnfinished } from '../../output/files/unfinished.ts'
import { at, isMessage, msg, type Text } from '../../output/message.ts'
import { copyDatabase, isDamage, withDatabase } from '../../project/backups/database-copy.ts'
import { findDamage } from '../../project/integrity.ts'
import { explainStorageError, Project } from '../../project/project.ts'
import type { JobContext } from '../../runtime/call.ts'
import { extractProject } from '../backup/index.ts'

const SQLITE_HEAD = 'SQLite format 3\0'

async function headOf(file: string): Promise<string> {
  const handle = await open(file)
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(SQLITE_HEAD.length))
    return buffer.toString('latin1', 0, bytesRead)
  } finally {
    await handle.close()
  }
}

const damaged = (file: string, cause: Text): UserError =>
  userErrorAt(file, 'nothing was merged, since {cause}. Ask for it again.', { cause })

async function copyOf(file: string, copy: string, { job }: JobContext): Promise<void> {
  const head = await concerning(file, () => headOf(file))
  if (head.startsWith('PK')) return extractProject(file, copy, job)
  if (head !== SQLITE_HEAD) throw userErrorAt(file, 'this is neither a pack nor a Tonewright project')
  await withDatabase(file, (database) => copyDatabase(database, copy, () => job.signal.throwIfAborted())).catch(
    (error: unknown) => {
      if (isDamage(error)) throw damaged(file, msg('the file is damaged ({cause})', { cause: error.message }))
      throw explainStorageError(file, error)
    },
  )
}

function opened(file: string, copy: string): Project {
  try {
    return new Project(copy)
  } catch (error) {
    const { cause } = error as Error
    if (isDamage(cause)) throw damaged(file, msg('the file is damaged ({cause})', { cause: cause.message }))
    // The place that it names is a temporary one.
    const text = causeOf(error)
    throw error instanceof UserError
      ? new UserError(at(file, (isMessage(text) && (text.values?.cause as Text)) || text))
      : error
  }
}

export function withOtherCopy<Result>(
  file: string,
  context: JobContext,
  use: (other: Project) => Result,
): Promise<Result> {
  return withUnfinished(tmpdir(), async (folder) => {
    await mkdir(folder, { mode: 0o700 })
    const copy = join(folder, 'project')
    await copyOf(file, copy, context)
    const other = opened(file, copy)
    try {
      // Results are not merged, so damage to them does not matter.
      const [damage] = await findDamage(copy, { resultKinds: [], yieldOrCancel: context.job.yieldOrCancel })
      if (damage) throw damaged(file, damage.problem)
      return other.reading(() => use(other))
    } finally {
      other.close()
    }
  })
}
