import { dirname, join } from 'node:path'
import { app, dialog, type BrowserWindow, type MessageBoxOptions, type OpenDialogOptions } from 'electron'
import type { PathRequest } from '../core/contract.ts'
import { say } from './wording.ts'

// On Windows and Linux one dialog cannot choose both files and folders.
const OPEN_PROPERTIES: Record<Exclude<PathRequest['kind'], 'new-project'>, OpenDialogOptions['properties']> = {
  'open-project': ['openFile'],
  folders: ['openDirectory', 'multiSelections'],
  files: ['openFile', 'multiSelections'],
  'out-folder': ['openDirectory', 'createDirectory', 'promptToCreate'],
}

/** Left to itself, Electron starts every dialog in Downloads. */
let lastFolder: string | undefined

async function askForPaths(window: BrowserWindow, { kind, title }: PathRequest, folder: string): Promise<string[]> {
  const filters = kind.endsWith('-project') ? [{ name: say('projectFiles'), extensions: ['tonewright'] }] : []
  // macOS shows the message and no title.
  const shared = { title, message: title, filters }
  if (kind === 'new-project') {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      ...shared,
      defaultPath: join(folder, 'study.tonewright'),
      properties: ['createDirectory'],
    })
    return canceled ? [] : [filePath]
  }
  const options = { ...shared, defaultPath: folder, properties: OPEN_PROPERTIES[kind] }
  const { canceled, filePaths } = await dialog.showOpenDialog(window, options)
  return canceled ? [] : filePaths
}

export async function choosePaths(window: BrowserWindow, request: PathRequest): Promise<string[]> {
  const paths = await askForPaths(window, request, request.start ?? lastFolder ?? app.getPath('home'))
  if (paths.length > 0) lastFolder = request.kind === 'out-folder' ? paths[0] : dirname(paths[0])
  return paths
}

/** Enter and Esc both choose to stay. */
async function choosesToQuit(
  window: BrowserWindow | undefined,
  { message, detail, stay }: { message: string; detail: string; stay: string },
): Promise<boolean> {
  const options: MessageBoxOptions = {
    ...{ type: 'warning', title: 'Tonewright', message, detail },
    ...{ buttons: [stay, say('quit')], defaultId: 0, cancelId: 0, noLink: true },
  }
  const { response } = await (window ? dialog.showMessageBox(window, options) : dialog.showMessageBox(options))
  return response === 1
}

export function quitsDespiteJobs(window: BrowserWindow | undefined): Promise<boolean> {
  const [message, detail, stay] = [say('stillWorking'), say('quittingCancels'), say('keepWorking')]
  return choosesToQuit(window, { message, detail, stay })
}

export function quitsAfterCrash(window: BrowserWindow, reason: string): Promise<boolean> {
  const [message, detail, stay] = [say('windowStopped'), `${say('editsAreSafe')} (${reason})`, say('reopen')]
  return choosesToQuit(window, { message, detail, stay })
}
