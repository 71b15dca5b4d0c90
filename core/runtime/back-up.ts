import { concerning, UserError } from '../errors.ts'
import { msg } from '../output/message.ts'
import { addBackup, backupFolderOf, type Backup } from '../project/backups/backup-folder.ts'
import { isDamage } from '../project/backups/database-copy.ts'
import { findDamage } from '../project/integrity.ts'
import { explainStorageError, type Project } from '../project/project.ts'
import type { Job } from './job-board.ts'

export const DAMAGED_COPY = msg(
  'the project is damaged, so the copy was set apart and the earlier backups were kept. Verify the project.',
)

/** Copies the project and examines the copy. A damaged one is of its own kind, and so pushes out no good backup. */
export function backUp(
  project: Project,
  kind: 'automatic' | 'manual' | 'before-removal',
  job: Pick<Job, 'signal' | 'report' | 'yieldOrCancel'>,
): Promise<Backup> {
  return concerning(backupFolderOf(project.path), () =>
    addBackup(project.path, async (path) => {
      try {
        await project.copyTo(path, (fraction) => {
          job.signal.throwIfAborted()
          job.report(msg('Copying the project'), fraction)
        })
      } catch (error) {
        if ((error as { code?: unknown }).code === 'SQLITE_FULL')
          throw new UserError(msg('the disk is full'), { cause: error })
        throw isDamage(error) ? explainStorageError(project.path, error) : error
      }
      job.report(msg('Checking the copy'))
      const damage = await findDamage(path, { resultKinds: project.resultKinds, yieldOrCancel: job.yieldOrCancel })
      return damage.length > 0 ? 'damaged' : kind
    }),
  )
}
