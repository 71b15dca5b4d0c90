import { resolve } from 'node:path'
import { app, BrowserWindow, ipcMain, nativeTheme, shell } from 'electron'
import type { AppMenu, Connection, DesktopEvent, OutputOf, PathRequest } from '../core/api/contract.ts'
import { createThreadedBackend } from '../core/api/threaded-backend.ts'
import { installedPath } from '../core/installation.ts'
import { APP_URL, registerAppScheme, secureSession } from './app-protocol.ts'
import { CHANNELS } from './channels.ts'
import { choosePaths } from './dialogs.ts'
import { setMenu } from './menu.ts'

let window: BrowserWindow | undefined
/** A project to open that waits for the page to ask for it. */
let waitingProject = projectIn(process.argv, process.cwd())
let isPageListening = false

function projectIn(args: string[], folder: string): string | undefined {
  const path = args.findLast((arg) => arg.endsWith('.tonewright'))
  return path && resolve(folder, path)
}

function tellPage(event: DesktopEvent): void {
  window?.webContents.send(CHANNELS.desktopEvent, event)
}

function showWindow(): void {
  if (window) {
    if (window.isMinimized()) window.restore()
    return window.focus()
  }
  window = new BrowserWindow({
    ...{ width: 1440, height: 900, minWidth: 960, minHeight: 600 },
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16181d' : '#f5f6f8',
    webPreferences: {
      preload: installedPath('dist', 'preload.cjs'),
      ...{ contextIsolation: true, sandbox: true, nodeIntegration: false, spellcheck: false },
    },
  })
  window.on('closed', () => {
    window = undefined
    isPageListening = false
  })
  window.webContents.on('will-navigate', (event) => event.preventDefault())
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  void window.loadURL(APP_URL)
}

function openProject(project: string | undefined): void {
  if (project && isPageListening) tellPage({ type: 'open', project })
  else waitingProject = project ?? waitingProject
  if (app.isReady()) showWindow()
}

/** Answers only the top frame of our own page. */
function handle<Args extends unknown[]>(
  channel: string,
  answer: (window: BrowserWindow, ...args: Args) => unknown,
): void {
  ipcMain.handle(channel, ({ senderFrame }, ...args) => {
    if (!window || senderFrame !== window.webContents.mainFrame || !senderFrame.url.startsWith(APP_URL)) {
      throw new Error('The sender is not the Tonewright window.')
    }
    return answer(window, ...(args as Args))
  })
}

function answerPage(backend: Connection): void {
  handle(CHANNELS.call, async (_, name: string, input: unknown) => {
    const outcome = await backend.call(name, input)
    if (outcome.ok && name === 'project.open') app.addRecentDocument((outcome.value as OutputOf<typeof name>).path)
    return outcome
  })
  handle(CHANNELS.choosePaths, (owner, request: PathRequest) => choosePaths(owner, request))
  handle(CHANNELS.reveal, (_, path: string) => shell.showItemInFolder(path))
  handle(CHANNELS.setMenu, (_, menus: AppMenu[]) => setMenu(menus, (id) => tellPage({ type: 'action', id })))
  handle(CHANNELS.firstProject, () => {
    const project = waitingProject
    waitingProject = undefined
    isPageListening = true
    return project
  })
  backend.subscribe((event) => window?.webContents.send(CHANNELS.backendEvent, event))
}

if (app.requestSingleInstanceLock()) {
  const backend = createThreadedBackend()
  registerAppScheme()
  app.on('second-instance', (_, args, folder) => openProject(projectIn(args, folder)))
  app.on('open-file', (event, path) => {
    event.preventDefault()
    openProject(path)
  })
  app.on('window-all-closed', () => process.platform !== 'darwin' && app.quit())
  app.once('will-quit', (event) => {
    event.preventDefault()
    void backend.close().then(() => app.exit())
  })
  // Not awaited: Electron becomes ready only after this module has finished loading.
  void app.whenReady().then(() => {
    secureSession()
    answerPage(backend)
    showWindow()
    app.on('activate', showWindow)
  })
} else {
  app.quit()
}
