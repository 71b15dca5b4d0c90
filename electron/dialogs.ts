import { dialog, type BrowserWindow, type OpenDialogOptions } from 'electron'
import type { PathRequest } from '../core/api/contract.ts'

const filters = [{ name: 'Tonewright', extensions: ['tonewright'] }]

// On Windows and Linux one dialog cannot choose both files and folders.
const OPEN_DIALOGS: Record<Exclude<PathRequest['kind'], 'new-project'>, OpenDialogOptions> = {
  'open-project': { properties: ['openFile'], filters },
  folders: { properties: ['openDirectory', 'multiSelections'] },
  files: { properties: ['openFile', 'multiSelections'] },
  'out-folder': { properties: ['openDirectory', 'createDirectory', 'promptToCreate'] },
}

export async function choosePaths(window: BrowserWindow, { kind, title }: PathRequest): Promise<string[]> {
  if (kind === 'new-project') {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      title,
      filters,
      defaultPath: 'study.tonewright',
    })
    return canceled ? [] : [filePath]
  }
  const { canceled, filePaths } = await dialog.showOpenDialog(window, { ...OPEN_DIALOGS[kind], title, message: title })
  return canceled ? [] : filePaths
}
