/** Gives a call that has an `out` field its writer, and adds to its result the files that were in the way. */
import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { z } from 'zod'
import { ClashError } from '../errors.ts'
import { byPath } from '../output/file-notes.ts'
import { OutputWriter, type BlockedFile, type OutputRules } from '../output/files/output-writer.ts'
import { withUnfinished } from '../output/files/unfinished.ts'
import { withWriter } from '../output/files/write-output.ts'
import { at } from '../output/message.ts'
import { pathField, type CallContext } from './call.ts'
import { originalsRule } from './originals.ts'

/** What any call that writes files takes besides its own input. */
export const writingInput = z.object({
  /** Also replace files that are not Tonewright's own unchanged output. */
  replace: z.boolean().optional(),
  /** From the window, which asks the user before anything is written if a file is in the way. */
  saving: z
    .object({
      /** The open project, for a call that names none. */
      project: pathField.optional(),
      /** Whether the user has been asked, and has agreed. */
      replace: z.boolean(),
    })
    .optional(),
})
export type WritingInput = z.output<typeof writingInput>
export type Saving = NonNullable<WritingInput['saving']>

export interface WritingReport {
  blocked: BlockedFile[]
}

type Request = WritingInput & { folder: string; kind: string; project?: string }

function clashOf(blocked: BlockedFile[]): ClashError {
  const [{ path, reason }] = blocked
  const files = blocked.map((file) => file.path)
  const kept = blocked.filter(({ replaceable }) => !replaceable).map((file) => file.path)
  return new ClashError(at(path, reason), { files, areOriginals: kept.length === files.length, kept })
}

export async function runWithWriter(
  { folder, kind, project: named, replace, saving }: Request,
  { projects }: Pick<CallContext, 'projects'>,
  run: () => unknown,
): Promise<WritingReport> {
  const project = named ?? saving?.project
  const rules: OutputRules = {
    folder: resolve(folder),
    kind,
    replace: replace === true || saving?.replace === true,
    whyOriginal: originalsRule(() => (project === undefined ? undefined : projects.get(project))),
    marksCsv: saving !== undefined,
  }
  async function runWith(pendingFolder?: string): Promise<WritingReport> {
    const writer = new OutputWriter({ ...rules, pendingFolder })
    const result = await withWriter(writer, async () => {
      const made = await run()
      if (pendingFolder && writer.blocked.length > 0) throw clashOf(writer.blocked.sort(byPath))
      await writer.writePending()
      return made as object
    })
    return { ...result, blocked: writer.blocked.sort(byPath) }
  }
  const asksFirst = saving && !rules.replace && existsSync(folder) && statSync(folder).isDirectory()
  return asksFirst ? withUnfinished(rules.folder, runWith) : runWith()
}
