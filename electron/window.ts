import { BrowserWindow, nativeTheme, screen } from 'electron'
import { installedPath, unpackedPath } from '../core/installation.ts'
import { APP_URL } from './app-protocol.ts'
import { keepFocusAfterAltChords, offerTextMenu } from './menu.ts'

/** A window that shows our own page and can go nowhere else. It opens where it was last left. */
export function createWindow(): BrowserWindow {
  const room = screen.getPrimaryDisplay().workAreaSize
  const window = new BrowserWindow({
    ...{ name: 'main', windowStatePersistence: true, title: 'Tonewright' },
    ...{ width: Math.min(1440, room.width), height: Math.min(900, room.height) },
    ...{ minWidth: Math.min(960, room.width), minHeight: Math.min(600, room.height) },
    // The other systems take it from the program's file.
    ...(process.platform === 'linux' && { icon: unpackedPath('resources', 'icon.png') }),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16181d' : '#f5f6f8',
    webPreferences: {
      preload: installedPath('dist', 'preload.cjs'),
      ...{ contextIsolation: true, sandbox: true, nodeIntegration: false, spellcheck: false },
    },
  })
  window.webContents.on('will-navigate', (event) => event.preventDefault())
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  offerTextMenu(window)
  keepFocusAfterAltChords(window)
  // This rejects when the window is closed or its process dies while loading; both have their own events.
  window.loadURL(APP_URL).catch(console.error)
  return window
}
