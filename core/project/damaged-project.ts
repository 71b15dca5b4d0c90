import { UserError } from '../errors.ts'
import { backupFolderOf, listBackups } from './backups/backup-folder.ts'
import { at, msg } from '../output/message.ts'

export function hasGoodBackup(projectPath: string): boolean {
  try {
    return listBackups(projectPath).some(({ kind }) => kind !== 'damaged')
  } catch {
    // A folder that cannot be listed must not hide the news of the damage.
    return false
  }
}

/** Says that a project cannot be used, and where its backups are. */
export function damagedProjectError(path: string, cause?: unknown): UserError {
  const folder = backupFolderOf(path)
  const message = hasGoodBackup(path)
    ? at(
        path,
        msg(
          'the project file is damaged; restore a backup from before the damage. "tonewright backups" lists those in {folder}',
          { folder },
        ),
      )
    : at(
        path,
        msg(
          'the project file is damaged, and there is no backup of it in {folder}. Keep the file, and go back to a copy of your own.',
          { folder },
        ),
      )
  return new UserError(message, { cause })
}
