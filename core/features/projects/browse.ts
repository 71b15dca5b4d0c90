import { existsSync } from 'node:fs'
import { readdir, stat } from 'node:fs/promises'
import { dirname, join, resolve, sep } from 'node:path'
import { homedir } from 'node:os'
import { z } from 'zod'
import { concerning } from '../../errors.ts'
import { defineCall, pathField } from '../../runtime/call.ts'

const byName = new Intl.Collator(undefined, { numeric: true }).compare

export const browse = defineCall({
  summary: 'List a folder, for a host that has no file dialog',
  input: z.object({ folder: pathField.optional().describe('the folder (default: the home folder)') }),
  run(input) {
    const folder = resolve((input.folder ?? '~').replace(/^~(?=$|[\\/])/, homedir()))
    return concerning(folder, async () => {
      const visible = (await readdir(folder, { withFileTypes: true })).filter(({ name }) => !name.startsWith('.'))
      const entries = await Promise.all(
        visible.map(async (entry) => {
          const path = join(folder, entry.name)
          const target = entry.isSymbolicLink() && existsSync(path) ? await stat(path) : entry
          return { name: entry.name, path, isFolder: target.isDirectory() }
        }),
      )
      entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || byName(a.name, b.name))
      return { folder, parent: dirname(folder), separator: sep, entries }
    })
  },
})
