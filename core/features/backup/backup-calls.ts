import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { z } from 'zod'
import { concerning, UserError, userErrorAt } from '../../errors.ts'
import { at, msg } from '../../output/message.ts'
import {
  backupFolderOf,
  contentsOf,
  listBackups,
  type Backup,
  type BackupContents,
} from '../../project/backups/backup-folder.ts'
import { restoreBackup } from '../../project/backups/restore-backup.ts'
import { readWork, workMissingFrom, type WorkCounts } from '../../project/backups/work-comparison.ts'
import { explainStorageError } from '../../project/project.ts'
import { backUp, DAMAGED_COPY } from '../../runtime/back-up.ts'
import { defineCall, defineJob, pathField, projectField } from '../../runtime/call.ts'

export interface ListedBackup extends Backup {
  bytes: number
  contents: BackupContents | null
  /** The project's work that restoring this would set aside. Null if either cannot be read. */
  lacks: WorkCounts | null
  /** The work that restoring this would bring back. */
  adds: WorkCounts | null
}

export const makeBackup = defineJob({
  summary: 'Back up the project now',
  input: z.object({ project: projectField }),
  whenCancelled: msg('No backup was made.'),
  async run(input, { projects, job }) {
    const backup = await backUp(projects.get(input.project), 'manual', job)
    if (backup.kind === 'damaged') throw new UserError(at(input.project, DAMAGED_COPY))
    return backup
  },
})

export const showBackups = defineCall({
  summary: 'List the backups of a project, even of one that is damaged or gone',
  input: z.object({ project: projectField }),
  async run({ project }) {
    const folder = backupFolderOf(project)
    if (!existsSync(project) && !existsSync(folder))
      throw userErrorAt(project, 'there is no such project, and no backup of one.')
    const presentWork = await readWork(project)
    const backups: ListedBackup[] = []
    for (const backup of await concerning(folder, () => listBackups(project))) {
      const work = presentWork && (await readWork(backup.path))
      backups.push({
        ...backup,
        bytes: statSync(backup.path, { throwIfNoEntry: false })?.size ?? 0,
        contents: await contentsOf(backup),
        lacks: work && workMissingFrom(work, presentWork),
        adds: work && workMissingFrom(presentWork, work),
      })
      // Other calls get a turn between the backups of a large project.
      await setImmediate()
    }
    return { folder, backups, present: await contentsOf({ path: project }) }
  },
})

export const restoreFromBackup = defineJob({
  summary: 'Put the whole project back as it was in a backup, keeping its present state as another',
  input: z.object({ project: projectField, backup: pathField.describe('a name that "backups" lists') }),
  writes: true,
  whenCancelled: msg('The project is as it was.'),
  async run({ project, backup: wanted }, { projects, job }) {
    const backup = listBackups(project).find(
      ({ name, path }) => [name, `${name}.backup`].includes(wanted) || path === resolve(wanted),
    )
    if (!backup)
      throw userErrorAt(project, 'there is no backup "{name}" in {folder}', {
        name: wanted,
        folder: backupFolderOf(project),
      })
    job.report(msg('Restoring the backup'))
    const { damage, ...keeping } = await projects.whileClosed(project, () =>
      restoreBackup(project, backup, { resultKinds: projects.resultKinds, yieldOrCancel: job.yieldOrCancel }).catch(
        (error: unknown) => {
          const explained = explainStorageError(project, error)
          return explained === error ? concerning(project, () => Promise.reject(error)) : Promise.reject(explained)
        },
      ),
    )
    return { restored: backup, ...keeping, warnings: damage.map(({ problem }) => ({ path: project, reason: problem })) }
  },
})
