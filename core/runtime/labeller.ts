import { existsSync } from 'node:fs'
import { homedir, hostname, userInfo } from 'node:os'
import type { Alias } from '../project/merging/login-name.ts'
import type { Project } from '../project/project.ts'
import { readSetting } from '../project/settings.ts'
import { derivedUid } from '../project/uid.ts'
import { nameField } from './call.ts'
import { readPreferences } from './files/preferences.ts'
import type { OpenProjects } from './open-projects.ts'

function loginName(): string {
  try {
    return userInfo().username
  } catch {
    return 'unknown'
  }
}

export const labellerField = nameField.default(loginName).describe('the name to enter in the history')

/** In a share, someone who gives no name is the labeller that it was made for. */
export function inSharesName<Input extends { project?: string; labeller?: unknown }>(
  input: Input,
  projects: OpenProjects,
): Input {
  const { project, labeller } = input
  if (labeller === undefined || labeller !== loginName() || project === undefined || !existsSync(project)) return input
  return { ...input, labeller: readSetting(projects.get(project), 'share')?.labeller ?? labeller }
}

/** Nothing until the user has said in the window who they are. */
export async function chosenAlias(): Promise<Alias | undefined> {
  const name = nameField.safeParse((await readPreferences()).window.labeller).data
  return name === undefined ? undefined : { login: loginName(), name }
}

/** The name given, or the one chosen in the window, or else one that tells nothing of this user but stays the same. */
export async function aliasOf(project: Project, labeller?: string): Promise<Alias> {
  const login = loginName()
  if (labeller !== undefined && labeller !== login) return { login, name: labeller }
  const digest = derivedUid(readSetting(project, 'uid'), hostname(), homedir(), login)
  return (await chosenAlias()) ?? { login, name: `labeller-${digest.slice(0, 4)}` }
}
