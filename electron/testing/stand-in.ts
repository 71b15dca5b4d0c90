/** Just enough of the `electron` module to run the built main and preload scripts against each other. */
import { EventEmitter } from 'node:events'
import { readFileSync } from 'node:fs'
import type { BrowserWindowConstructorOptions } from 'electron'
import { vi } from 'vitest'
import type { DesktopBridge } from '../../core/contract.ts'

/** @returns whether the listeners let the event take its course */
function proceeds(emitter: EventEmitter, name: string) {
  let isPrevented = false
  emitter.emit(name, { preventDefault: () => (isPrevented = true) })
  return !isPrevented
}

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
    isDestroyed = () => !windows.includes(this)
    webContents = Object.assign(new EventEmitter(), {
      mainFrame: { url: '' },
      setWindowOpenHandler: vi.fn(),
      reload: vi.fn(),
      isCrashed: () => false,
      isDestroyed: this.isDestroyed,
      send: (channel: string, payload: unknown) =>
        ipcRenderer.emit(channel, { sender: ipcRenderer }, structuredClone(payload)),
    })

    constructor(options: BrowserWindowConstructorOptions) {
      super()
      if (!isReady) throw new Error('Cannot create BrowserWindow before app is ready')
      this.options = options
      windows.push(this)
      app.emit('browser-window-created', {}, this)
    }

    async loadURL(url: string) {
      this.webContents.mainFrame.url = url
    }

    close() {
      if (!proceeds(this, 'close')) return
      windows.splice(windows.indexOf(this), 1)
      this.emit('closed')
      if (!isQuitting) app.emit('window-all-closed')
    }
  }

  let [isReady, isQuitting] = [false, false]
  const app = Object.assign(new EventEmitter(), {
    requestSingleInstanceLock: () => true,
    releaseSingleInstanceLock: vi.fn(),
    whenReady: () => ready.promise,
    getLocale: () => 'en-GB',
    getPath: (name: string) => `/${name}`,
    setAppUserModelId: vi.fn(),
    setAboutPanelOptions: vi.fn(),
    addRecentDocument: vi.fn(),
    exit: vi.fn(),
    /** The order that Electron documents, in which each step can call the quit off. */
    quit() {
      if (!proceeds(app, 'before-quit')) return
      isQuitting = true
      for (const window of [...windows]) window.close()
      if (windows.length === 0 && proceeds(app, 'will-quit')) app.exit()
      isQuitting = false
    },
  })

  const popup = vi.fn()
  const electron = {
    app,
    BrowserWindow,
    ipcRenderer,
    ipcMain: { handle: (channel: string, handler: unknown) => handlers.set(channel, handler) },
    contextBridge: { exposeInMainWorld: vi.fn() },
    webUtils: { getPathForFile: vi.fn() },
    dialog: { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showMessageBox: vi.fn() },
    Menu: {
      buildFromTemplate: (items: unknown) => ({ items, popup }),
      setApplicationMenu: vi.fn(),
      sendActionToFirstResponder: vi.fn(),
    },
    nativeTheme: { shouldUseDarkColors: false },
    protocol: {
      handle: vi.fn(),
      registerSchemesAsPrivileged() {
        if (isReady) throw new Error('protocol.registerSchemesAsPrivileged should be called before app is ready')
      },
    },
    screen: { getPrimaryDisplay: () => ({ workAreaSize: { width: 1280, height: 680 } }) },
    session: {
      defaultSession: {
        setPermissionRequestHandler: vi.fn(),
        setPermissionCheckHandler: vi.fn(),
        setSpellCheckerEnabled: vi.fn(),
        setSpellCheckerLanguages: vi.fn(),
        webRequest: { onBeforeRequest: vi.fn() },
      },
    },
    shell: { showItemInFolder: vi.fn(), openPath: vi.fn() },
  }

  async function becomeReady() {
    isReady = true
    ready.resolve(undefined)
    await ready.promise
  }

  const document = { documentElement: { lang: 'en' } }

  /** Runs the window's preload script, which in its sandbox can require Electron and next to nothing else. */
  function preload(): DesktopBridge {
    const require = (name: string) => {
      if (name !== 'electron') throw new Error(`The preload script requires ${name}.`)
      return electron
    }
    const script = readFileSync(String(windows[0].options.webPreferences?.preload), 'utf8')
    new Function('require', 'document', script)(require, document)
    return electron.contextBridge.exposeInMainWorld.mock.lastCall?.[1]
  }

  /** What the window gets when it asks for an address. */
  const request = (url: string): Promise<Response> => electron.protocol.handle.mock.calls[0][1]({ url })

  return { electron, handlers, windows, document, popup, becomeReady, preload, request }
}
