import type { InputOf } from '../../core/api/contract.ts'
import { failureOf, type Clash } from '../../core/errors.ts'
import { call, desktop, whileSaving } from '../host/api.ts'
import { usePathPicker } from '../host/path-picker.ts'
import { coreText } from '../i18n/core-text/index.ts'
import { t } from '../i18n/index.ts'
import { useNotices } from './notices.ts'
import { fileNameOf, firstNames, folderOf, pathWithin } from './paths.ts'
import { ask, useProject } from './project.ts'
import { useQuestions } from './questions.ts'
import { useSettings } from './settings.ts'

type Write = (folder: string) => Promise<{ files: string[]; skipped?: unknown[] }>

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

/** A folder that does not exist yet: `name-2` beside a folder called `name`, and `name` inside any other. */
async function unusedFolder(folder: string, name: string): Promise<string> {
  const isBeside = fileNameOf(folder).replace(/-\d+$/, '') === name || fileNameOf(folder) === name
  const listing = await call('files.browse', { folder: isBeside ? folderOf(folder) : folder })
  const taken = new Set(listing.entries.map((entry) => entry.name.toLowerCase()))
  let unused = name
  for (let number = 2; taken.has(unused.toLowerCase()); number++) unused = `${name}-${number}`
  return pathWithin(listing.folder, unused, listing.separator)
}

function askAbout({ files, areOriginals }: Clash, folder: string, other: string): Promise<string | undefined> {
  const names = firstNames(files.map(fileNameOf))
  const kind = areOriginals ? 'originals' : 'existing'
  return useQuestions().put({
    title: t(`shell.export.${kind}`, { count: files.length }),
    lines: [
      t('shell.export.inFolder', { folder, names }),
      t(`shell.export.${kind}Hint`),
      t('shell.export.otherFolder', { folder: other }),
    ],
    answers: { ...(!areOriginals && { replace: t('shell.export.replace') }), other: t('shell.export.useOther') },
  })
}

function announce(folder: string, { files, skipped = [] }: Awaited<ReturnType<Write>>): void {
  const notices = useNotices()
  const report = files.find((file) => fileNameOf(file) === 'report.html')
  const action = desktop && { label: t('shell.show'), run: () => desktop?.reveal(report ?? files[0]) }
  const text = t(report ? 'shell.export.doneWithReport' : 'shell.export.done', { count: files.length, folder })
  notices.show({ tone: 'done', text, action })
  if (skipped.length > 0) notices.show({ tone: 'warning', text: t('shell.export.skipped', { count: skipped.length }) })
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
      const other = await unusedFolder(folder, request.subfolder ?? 'export')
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
  const write: Write = async (out) => {
    const report = await ask('project.export', { ...request, out })
    for (const [reason, [{ path }, ...more]] of Map.groupBy(report.warnings ?? [], (note) => note.reason)) {
      const values = { name: fileNameOf(path), count: more.length }
      const key = more.length > 0 ? 'shell.export.warnings' : 'shell.export.warning'
      useNotices().show({ tone: 'warning', text: () => t(key, { ...values, reason: coreText(reason) }) })
    }
    return report
  }
  return saveToFolder(write, { title, subfolder })
}

/** `name` is the files' name, without an extension. */
export function saveFigure(name: string, svg: string): Promise<void> {
  return saveToFolder((out) => call('files.saveFigure', { out, name, svg }))
}

export function saveTable(name: string, columns: string[], rows: (string | number)[][]): Promise<void> {
  return saveToFolder((out) => call('files.saveTable', { out, name, columns, rows }))
}
