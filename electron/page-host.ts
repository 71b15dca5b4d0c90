import { app, ipcMain, shell, type BrowserWindow } from 'electron'
import type { AppMenu, Connection, DesktopEvent, OutputOf, PathRequest } from '../core/contract.ts'
import { APP_URL } from './app-protocol.ts'
import { CHANNELS } from './channels.ts'
import { choosePaths, quitsAfterCrash } from './dialogs.ts'
import { editInDialog, setMenu } from './menu.ts'
import { createWindow } from './window.ts'
import { speak } from './wording.ts'

/** On macOS the menu outlasts the window, and these open a new one. */
const WINDOWLESS_ACTIONS = ['newProject', 'openProject']

/** The one window, while there is one, and all that passes between its page and the system. */
export class PageHost {
  window?: BrowserWindow
  #menus: AppMenu[] = []
  #hasStarted = false
  #isListening = false
  #isChoosingPaths = false
  #shownProject?: string
  /** What was asked for while no page could hear it. */
  #waiting: { project?: string; action?: string } = {}

  constructor(backend: Connection) {
    this.#handle(CHANNELS.call, async (_, name: string, input: unknown) => {
      const outcome = await backend.call(name, input)
      if (outcome.ok && name === 'project.open') {
        this.#shownProject = (outcome.value as OutputOf<typeof name>).path
        app.addRecentDocument(this.#shownProject)
      } else if (outcome.ok && name === 'project.close') {
        if ((input as { project: string }).project === this.#shownProject) this.#shownProject = undefined
      }
      return outcome
    })
    this.#handle(CHANNELS.choosePaths, (window, request: PathRequest) => {
      this.#isChoosingPaths = true
      return choosePaths(window, request).finally(() => (this.#isChoosingPaths = false))
    })
    this.#handle(CHANNELS.reveal, (_, path: string) => shell.showItemInFolder(path))
    this.#handle(CHANNELS.setMenu, (_, menus: AppMenu[], language: string) => {
      speak(language)
      this.#showMenus(menus)
      this.#runWaitingAction()
    })
    this.#handle(CHANNELS.firstProject, () => {
      const { project } = this.#waiting
      this.#waiting.project = undefined
      this.#isListening = true
      return project
    })
    backend.subscribe((event) => this.#send(CHANNELS.backendEvent, event))
  }

  /** Opens the first window, once the application is ready and its session secured. */
  start(): void {
    this.#hasStarted = true
    this.show()
  }

  /** Brings the window forward, or opens one. Before `start`, the project waits. */
  show(project?: string): void {
    if (project && this.#isListening) this.#tell({ type: 'open', project })
    else this.#waiting.project = project ?? this.#waiting.project
    if (!this.#hasStarted) return
    if (!this.window) return this.#open()
    if (this.window.isMinimized()) this.window.restore()
    this.window.focus()
  }

  #open(): void {
    // Until the page sends its menus, Electron would show its own, with Reload and the developer tools.
    this.#showMenus(this.#menus)
    const window = (this.window = createWindow())
    window.on('closed', () => {
      this.window = this.#shownProject = undefined
      this.#isListening = false
      this.#showMenus(
        this.#menus.map((menu) => ({
          ...menu,
          entries: menu.entries.map((entry) => ({ ...entry, enabled: WINDOWLESS_ACTIONS.includes(entry.id) })),
        })),
      )
    })
    window.webContents.on('render-process-gone', async (_, { reason }) => {
      if (reason === 'clean-exit') return
      this.#isListening = false
      this.#waiting.project ??= this.#shownProject
      const quits = await quitsAfterCrash(window, reason)
      // The quit may yet be called off for the sake of a job, so the page comes back either way.
      if (!window.isDestroyed()) window.webContents.reload()
      if (quits) app.quit()
    })
  }

  #showMenus(menus: AppMenu[]): void {
    this.#menus = menus
    setMenu(menus, ({ id, textCommand }) => {
      if (this.#isChoosingPaths) return editInDialog(textCommand)
      if (this.window) return this.#tell({ type: 'action', id })
      this.#waiting.action = id
      this.show()
    })
  }

  #runWaitingAction(): void {
    const entry = this.#menus.flatMap(({ entries }) => entries).find(({ id }) => id === this.#waiting.action)
    if (!entry?.enabled) return
    this.#waiting.action = undefined
    this.#tell({ type: 'action', id: entry.id })
  }

  #tell(event: DesktopEvent): void {
    this.#send(CHANNELS.desktopEvent, event)
  }

  #send(channel: string, payload: unknown): void {
    const contents = this.window?.isDestroyed() ? undefined : this.window?.webContents
    if (contents && !contents.isDestroyed() && !contents.isCrashed()) contents.send(channel, payload)
  }

  /** Answers only the top frame of our own page. */
  #handle<Args extends unknown[]>(channel: string, answer: (window: BrowserWindow, ...args: Args) => unknown): void {
    ipcMain.handle(channel, ({ senderFrame }, ...args) => {
      const { window } = this
      if (!window || senderFrame !== window.webContents.mainFrame || !senderFrame.url.startsWith(APP_URL)) {
        throw new Error('The sender is not the Tonewright window.')
      }
      return answer(window, ...(args as Args))
    })
  }
}
