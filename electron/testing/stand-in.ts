/** Just enough of the `electron` module to run the built main and preload scripts against each other. */
import { EventEmitter } from 'node:events'
import { readFile } from 'node:fs/promises'
import { vi } from 'vitest'

export function electronStandIn() {
  const ready = Promise.withResolvers<undefined>()
  const handlers = new Map()
  const windows: BrowserWindow[] = []
  const ipcRenderer = Object.assign(new EventEmitter(), {
    // Everything that crosses IPC is cloned.
    invoke: async (channel: string, ...args: unknown[]) =>
      structuredClone(
        await handlers.get(channel)({ senderFrame: windows.at(-1)?.webContents.mainFrame }, ...structuredClone(args)),
      ),
  })

  class BrowserWindow extends EventEmitter {
    options
    focus = vi.fn()
    isMinimized = () => false
    webContents = Object.assign(new EventEmitter(), {
      mainFrame: { url: '' },
      setWindowOpenHandler: vi.fn(),
      send: (channel: string, payload: unknown) =>
        ipcRenderer.emit(channel, { sender: ipcRenderer }, structuredClone(payload)),
    })

    constructor(options: object) {
      super()
      if (!app.isReady()) throw new Error('Cannot create BrowserWindow before app is ready')
      this.options = options
      windows.push(this)
    }

    async loadURL(url: string) {
      this.webContents.mainFrame.url = url
    }
  }

  let isReady = false
  const app = Object.assign(new EventEmitter(), {
    requestSingleInstanceLock: () => true,
    whenReady: () => ready.promise,
    isReady: () => isReady,
    addRecentDocument: vi.fn(),
    quit: vi.fn(),
    exit: vi.fn(),
  })

  const electron = {
    app,
    BrowserWindow,
    ipcRenderer,
    ipcMain: { handle: (channel: string, handler: unknown) => handlers.set(channel, handler) },
    contextBridge: { exposeInMainWorld: vi.fn() },
    webUtils: { getPathForFile: vi.fn() },
    dialog: { showOpenDialog: vi.fn(), showSaveDialog: vi.fn() },
    Menu: { buildFromTemplate: (template: unknown) => template, setApplicationMenu: vi.fn() },
    nativeTheme: { shouldUseDarkColors: false },
    net: { fetch: async (url: string) => new Response(await readFile(new URL(url))) },
    protocol: {
      handle: vi.fn(),
      registerSchemesAsPrivileged() {
        if (isReady) throw new Error('protocol.registerSchemesAsPrivileged should be called before app is ready')
      },
    },
    session: {
      defaultSession: {
        setPermissionRequestHandler: vi.fn(),
        setPermissionCheckHandler: vi.fn(),
        setSpellCheckerEnabled: vi.fn(),
        webRequest: { onBeforeRequest: vi.fn() },
      },
    },
    shell: { showItemInFolder: vi.fn() },
  }

  async function becomeReady() {
    isReady = true
    ready.resolve(undefined)
    await ready.promise
  }

  return { electron, handlers, windows, becomeReady }
}
