/** What becomes of the files that a call writes to its `out` folder. Every such call passes through here. */
import { existsSync, statSync } from 'node:fs'
import { mkdir, rename, writeFile } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { z } from 'zod'
import { ClashError, concerning } from '../../errors.ts'
import { hashOfFile } from '../../files/file-hash.ts'
import { withUnfinished } from '../../files/unfinished.ts'
import { currentOutlet, putOnDisk, type FileContent, type Outlet } from '../../files/write-atomically.ts'
import { pathField, type CallContext } from '../call.ts'
import { originalsCheck } from './originals.ts'

/** The window adds `saving` to the input of a call that writes files. Commands do not. */
export const savingInput = z.object({
  saving: z
    .object({
      /** The open project, whose originals are spared even by a call that names none. */
      project: pathField.optional(),
      /** Whether the user has agreed to replace the files that are there. */
      replace: z.boolean(),
    })
    .optional(),
})
export type Saving = NonNullable<z.output<typeof savingInput>['saving']>

/** Excel reads a CSV file in the system's legacy encoding unless it is marked. Plain ASCII needs no mark. */
function markedForSpreadsheets(path: string, content?: FileContent): FileContent | undefined {
  return path.endsWith('.csv') && typeof content === 'string' && /\P{ASCII}/u.test(content)
    ? `\uFEFF${content}`
    : content
}

function refuseExisting(files: string[]): void {
  if (files.length === 0) return
  throw new ClashError(`${files[0]}: a file of that name is in the way`, { files, areOriginals: false })
}

/** Holds the files back until all are made, and then writes them unless one would replace a file that differs. */
function withoutReplacing<Result>(out: string, work: (outlet: Outlet) => Promise<Result>): Promise<Result> {
  return withUnfinished(out, async (folder) => {
    const held = new Map<string, string | undefined>()
    let count = 0
    const result = await work({
      claim: (paths) => refuseExisting(paths.filter((path) => existsSync(path))),
      put: (path, content) =>
        concerning(path, async () => {
          const copy = join(folder, String(count++))
          held.set(path, content === undefined ? undefined : copy)
          await mkdir(folder, { recursive: true })
          if (content !== undefined) await writeFile(copy, content)
        }),
    })
    const clashing: string[] = []
    for (const [path, copy] of held) {
      if (!existsSync(path)) continue
      if (!copy || (await concerning(path, () => hashOfFile(path))) !== (await hashOfFile(copy))) clashing.push(path)
    }
    refuseExisting(clashing)
    for (const [path, copy] of held) {
      if (copy) await concerning(path, () => mkdir(dirname(path), { recursive: true }).then(() => rename(copy, path)))
    }
    return result
  })
}

/** Runs a call so that it replaces no original and, for the window, nothing else without consent. */
export async function throughOutlet<Result>(
  { out, project: named, saving }: { out: string; project?: string; saving?: Saving },
  { projects }: CallContext,
  run: () => Result | Promise<Result>,
): Promise<Result> {
  const project = named ?? saving?.project
  let check: ((paths: string[]) => void) | undefined
  function spareOriginals(paths: string[]): void {
    if (project) (check ??= originalsCheck(projects.get(project)))(paths)
  }
  const runInto = async (outlet: Outlet): Promise<Result> =>
    currentOutlet.run(
      {
        claim(paths) {
          spareOriginals(paths)
          outlet.claim(paths)
        },
        async put(path, content) {
          spareOriginals([path])
          await outlet.put(path, saving ? markedForSpreadsheets(path, content) : content)
        },
      },
      run,
    )
  const mayClash = saving && !saving.replace && existsSync(out) && statSync(out).isDirectory()
  return mayClash ? withoutReplacing(resolve(out), runInto) : runInto({ claim: () => undefined, put: putOnDisk })
}
