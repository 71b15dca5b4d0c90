import { existsSync } from 'node:fs'
import { basename, sep } from 'node:path'
import { z } from 'zod'
import { userError, userErrorAt } from '../../errors.ts'
import { userPath } from '../../output/files/user-folder.ts'
import { readPreferences, updatePreferences } from '../../runtime/files/preferences.ts'
import { backupFolderOf } from '../../project/backups/backup-folder.ts'
import { PROJECT_EXTENSION } from '../../project/project.ts'
import { readSetting } from '../../project/settings.ts'
import { defineCall, projectField } from '../../runtime/call.ts'

const RECENT_PROJECTS = 10

export interface ProjectName {
  path: string
  name: string
}

function named(path: string): ProjectName {
  return { path, name: basename(path, PROJECT_EXTENSION) }
}

async function remember(path: string): Promise<ProjectName> {
  const others = (await readPreferences()).recentProjects.filter((recent) => recent !== path)
  // A home folder that cannot be written to must not keep a project from opening.
  await updatePreferences({ recentProjects: [path, ...others].slice(0, RECENT_PROJECTS) }).catch(() => undefined)
  return named(path)
}

export const createProject = defineCall({
  summary: 'Create an empty project',
  input: z.object({ project: projectField }),
  run({ project }, { projects }) {
    const path = project.endsWith(PROJECT_EXTENSION) ? project : project + PROJECT_EXTENSION
    if (basename(path).trim() === PROJECT_EXTENSION) throw userError('a name cannot be blank, or spaces alone')
    if (existsSync(path)) throw userErrorAt(path, 'this file exists already. Open it, or choose another name.')
    projects.close(path)
    return remember(projects.get(path, { create: true }).path)
  },
})

export const openProject = defineCall({
  summary: 'Open a project and add it to the recent ones',
  input: z.object({ project: projectField }),
  async run(input, { projects }) {
    const project = projects.get(input.project)
    const isDemo = project.path.startsWith(userPath('demo') + sep)
    return { ...(await remember(project.path)), share: readSetting(project, 'share'), isDemo }
  },
})

export const closeProject = defineCall({
  summary: 'Cancel the jobs of a project and release its file',
  input: z.object({ project: projectField }),
  async run({ project }, { projects, jobs }) {
    await jobs.cancelAllOf(project)
    await projects.settle(project)
    projects.close(project)
  },
})

export const recentProjects = defineCall({
  summary: 'The projects opened last that still exist, or can be restored',
  input: z.object({}),
  run: async () =>
    (await readPreferences()).recentProjects
      .filter((path) => existsSync(path) || existsSync(backupFolderOf(path)))
      .map(named),
})
