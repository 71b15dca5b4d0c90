import { existsSync } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { parsePhoneSet, type PhoneSet } from '../../methods/annotation/syllables/phone-set.ts'
import { usageError } from '../../errors.ts'
import { installedPath } from '../../installation.ts'
import { userPath } from '../../output/files/user-folder.ts'
import { msg } from '../../output/message.ts'
import { readJsonFile } from './user-file.ts'

async function readPhoneSet(path: string): Promise<PhoneSet> {
  return (await readJsonFile(path, msg('a phone-set file'), parsePhoneSet)).content
}

async function phoneSetsIn(folder: string): Promise<PhoneSet[]> {
  const names = existsSync(folder) ? (await readdir(folder)).filter((name) => /^[^.].*\.json$/i.test(name)) : []
  return Promise.all(names.sort().map((name) => readPhoneSet(join(folder, name))))
}

/** The user's own sets, then the shipped ones that they do not replace. */
export async function availablePhoneSets(): Promise<PhoneSet[]> {
  const own = await phoneSetsIn(userPath('phone-sets'))
  const shipped = await phoneSetsIn(installedPath('resources', 'phone-sets'))
  return [...own, ...shipped.filter(({ name }) => !own.some((set) => set.name === name))]
}

export async function phoneSetNamed(nameOrPath: string, sets: PhoneSet[]): Promise<PhoneSet> {
  const named = sets.find(({ name }) => name.toLowerCase() === nameOrPath.toLowerCase())
  if (named) return named
  if (/\.json$/i.test(nameOrPath) || existsSync(nameOrPath)) return readPhoneSet(nameOrPath)
  const names = sets.map(({ name }) => name).join(', ')
  throw usageError('There is no phone set "{name}". Choose one of {names}, or give a phone-set file.', {
    name: nameOrPath,
    names,
  })
}
