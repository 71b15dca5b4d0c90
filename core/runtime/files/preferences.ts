import { readFile } from 'node:fs/promises'
import { z } from 'zod'
import { userPath } from '../../output/files/user-folder.ts'
import { writeAtomically } from '../../output/files/write-atomically.ts'

// Loose, so that what a later version stored survives a visit from this one.
const preferencesSchema = z.looseObject({
  recentProjects: z.array(z.string()).catch([]),
  /** The window's own settings, which only it interprets. */
  window: z.record(z.string(), z.unknown()).catch({}),
})
export type Preferences = z.output<typeof preferencesSchema>

/** Missing or damaged preferences read as the defaults: they hold nothing that is worth stopping for. */
export async function readPreferences(): Promise<Preferences> {
  try {
    return preferencesSchema.parse(JSON.parse(await readFile(userPath('preferences.json'), 'utf8')))
  } catch {
    return preferencesSchema.parse({})
  }
}

export async function updatePreferences(changes: Partial<Preferences>): Promise<void> {
  const preferences = { ...(await readPreferences()), ...changes }
  await writeAtomically(userPath('preferences.json'), JSON.stringify(preferences, null, 2))
}
