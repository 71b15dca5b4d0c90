import type { InputOf } from '../../core/contract.ts'
import { failureOf, type Clash } from '../../core/errors.ts'
import type { FileNote } from '../../core/output/file-notes.ts'
import { english } from '../../core/output/message.ts'
import { fileCells, type Table } from '../../core/output/table.ts'
import type { WritingReport } from '../../core/runtime/run-with-writer.ts'
import { t } from '../i18n/index.ts'
import { say } from '../i18n/messages.ts'
import { call, desktop, whileSaving } from './host/api.ts'
import { usePathPicker } from './host/path-picker.ts'
import { useNotices } from './notices.ts'
import { fileNameOf, firstNames, folderOf, pathWithin } from './paths.ts'
import { ask, useProject } from './project.ts'
import { useQuestions } from './questions.ts'
import { useSettings } from './settings.ts'
import { showWarnings } from './show-warnings.ts'

type Write = (
  folder: string,
) => Promise<{ files: string[]; skipped?: FileNote[]; warnings?: FileNote[] } & Partial<WritingReport>>

interface FolderRequest {
  title?: string
  /** Suggested for a result of many files. */
  subfolder?: string
}

/** Opens where the last export went, or beside the project. Undefined if the user cancelled. */
export async function chooseOutFolder({ title, subfolder }: FolderRequest): Promise<string | undefined> {
  const { values } = useSettings()
  const start = values.lastExport || folderOf(useProject().current?.path ?? '') || undefined
  const request = { title: title ?? t('shell.export.title'), start, name: subfolder }
  const [folder] = await usePathPicker().choose({ kind: 'out-folder', ...request })
  if (folder && desktop) values.lastExport = folder
  return folder
}

/** A folder that does not exist yet, beside this one: `name-2` for `name`, and `name-3` for that. */
async function unusedFolder(folder: string): Promise<string> {
  const [old, home] = await Promise.all([call('files.browse', { folder }), call('files.browse', {})])
  // Nothing can be made beside the home folder or the top of a disk.
  const isTop = old.folder === home.folder || old.folder === old.parent
  const { folder: parent, entries, separator } = isTop ? old : await call('files.browse', { folder: old.parent })
  const taken = new Set(entries.map((entry) => entry.name.toLowerCase()))
  const name = isTop ? 'export' : fileNameOf(old.folder)
  // The number in `session-12` is no count of ours unless `session` is there too.
  const unnumbered = name.replace(/-\d+$/, '')
  const stem = taken.has(unnumbered.toLowerCase()) ? unnumbered : name
  let number = 2
  while (taken.has(`${stem}-${number}`.toLowerCase())) number++
  return pathWithin(parent, `${stem}-${number}`, separator)
}

function askAbout({ files, kept, areOriginals }: Clash, folder: string, other: string): Promise<string | undefined> {
  const namesOf = (paths: string[]): string => firstNames(paths.map(fileNameOf))
  const kind = areOriginals ? 'originals' : 'existing'
  const isMixed = kept.length > 0 && !areOriginals
  return useQuestions().put({
    title: t(`shell.export.${kind}`, { count: files.length }),
    lines: [
      t('shell.export.inFolder', { folder, names: namesOf(files) }),
      t(`shell.export.${kind}Hint`),
      ...(isMixed ? [t('shell.export.someKept', { names: namesOf(kept) })] : []),
      t('shell.export.otherFolder', { folder: other }),
    ],
    answers: {
      replace: t(areOriginals ? 'shell.export.writeRest' : 'shell.export.replace'),
      other: t('shell.export.useOther'),
    },
  })
}

function announce(folder: string, { files, skipped = [], blocked = [], warnings }: Awaited<ReturnType<Write>>): void {
  const notices = useNotices()
  const report = files.find((file) => fileNameOf(file) === 'report.html')
  const action = desktop && { label: t('shell.show'), run: () => desktop?.reveal(report ?? files[0]) }
  const text = t(report ? 'shell.export.doneWithReport' : 'shell.export.done', { count: files.length, folder })
  if (files.length > 0 || blocked.length === 0) notices.show({ tone: 'done', text, action })
  for (const notes of Map.groupBy(blocked, (note) => english(note.reason)).values()) {
    const [{ reason }] = notes
    const names = firstNames(notes.map(({ path }) => fileNameOf(path)))
    notices.show({
      tone: 'warning',
      files: notes,
      text: () => t('shell.export.notWritten', { names, reason: say(reason) }),
    })
  }
  showWarnings(warnings)
  if (skipped.length > 0)
    notices.show({ tone: 'warning', files: skipped, text: t('shell.export.skipped', { count: skipped.length }) })
}

/** Asks for a folder, lets `write` fill it, and says what was written. If files are in the way, it asks and writes again. */
export async function saveToFolder(write: Write, request: FolderRequest = {}): Promise<void> {
  const project = useProject().current?.path
  async function saveTo(folder: string, replace = false): Promise<void> {
    try {
      announce(folder, await whileSaving(folder, { project, replace }, () => write(folder)))
    } catch (error) {
      const { clash } = failureOf(error)
      if (!clash) throw error
      const other = await unusedFolder(folder)
      const answer = await askAbout(clash, folder, other)
      if (answer) await (answer === 'replace' ? saveTo(folder, true) : saveTo(other))
    }
  }
  const chosen = await chooseOutFolder(request)
  if (chosen) await saveTo(chosen)
}

export function exportToFolder(
  request: Omit<InputOf<'project.export'>, 'project' | 'out'>,
  title?: string,
): Promise<void> {
  const { what, name = useProject().current?.name } = request
  const subfolder = `${name}-${what}`.replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-')
  return saveToFolder((out) => ask('project.export', { ...request, out }), { title, subfolder })
}

/** `name` is the files' name, without an extension. */
export function saveTable(name: string, table: Table): Promise<void> {
  return saveToFolder((out) => call('files.saveTable', { out, name, ...fileCells(table) }))
}
