/** The built main and preload scripts, with the real core behind them and a stand-in for Electron. */
import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { Scratch } from '../core/api/testing/scratch.ts'
import { installedPath } from '../core/installation.ts'
import { electronStandIn } from './testing/stand-in.ts'

const { electron, handlers, windows, becomeReady } = electronStandIn()
const scratch = new Scratch()
const project = scratch.path('a.tonewright')
let bridge

beforeAll(async () => {
  process.env.TONEWRIGHT_HOME = scratch.path('home')
  vi.doMock('electron', () => electron)
  await import(installedPath(JSON.parse(readFileSync(installedPath('package.json'), 'utf8')).main))
  electron.app.emit('open-file', { preventDefault: vi.fn() }, project)
  await becomeReady()
  // A sandboxed preload script can require Electron and next to nothing else.
  const require = (name) => (name === 'electron' ? electron : expect.unreachable(`preload requires ${name}`))
  new Function('require', readFileSync(windows[0].options.webPreferences.preload, 'utf8'))(require)
  bridge = electron.contextBridge.exposeInMainWorld.mock.calls[0][1]
})
afterAll(() => scratch.remove())

describe('the Electron host', () => {
  it('opens one locked-down window', () => {
    const [{ options, webContents }] = windows
    expect(options.webPreferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false })
    expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' })
    const navigation = { preventDefault: vi.fn() }
    webContents.emit('will-navigate', navigation)
    expect(navigation.preventDefault).toHaveBeenCalled()
    const decide = vi.fn()
    electron.session.defaultSession.webRequest.onBeforeRequest.mock.calls[0][0](
      { url: 'https://example.test/' },
      decide,
    )
    expect(decide).toHaveBeenCalledWith({ cancel: true })
  })

  it('serves the window’s files and no others', async () => {
    const get = (url) => electron.protocol.handle.mock.calls[0][1]({ url })
    const page = await get(windows[0].webContents.mainFrame.url)
    expect(await page.text()).toContain('<div id="app">')
    expect(page.headers.get('Content-Security-Policy')).toContain("script-src 'self'")
    for (const url of [
      'tonewright://app/../../package.json',
      'tonewright://app/..%2f..%2fpackage.json',
      'tonewright://other/',
    ]) {
      expect((await get(url)).status).toBe(404)
    }
  })

  it('carries calls, events and samples between the page and the core', async () => {
    const events = []
    const stop = bridge.subscribe((...args) => events.push(args))
    expect(await bridge.call('corpus.import', { project, paths: [scratch.vowel('a.wav')] })).toMatchObject({
      value: { imported: 1 },
    })
    stop()
    expect(events.at(-1)).toEqual([{ type: 'changed', project, call: 'corpus.import' }])
    const { value } = await bridge.call('recording.samples', { project, recording: 1, start: 0, end: 0.5 })
    expect([value.samples.constructor.name, value.samples.length]).toEqual(['Float32Array', 8000])
    await bridge.call('project.open', { project })
    expect(electron.app.addRecentDocument).toHaveBeenCalledWith(project)
  })

  it('answers no other sender', () => {
    for (const handler of handlers.values()) {
      for (const senderFrame of [null, { url: 'tonewright://app/' }])
        expect(() => handler({ senderFrame })).toThrow('sender')
    }
  })

  it('hands over projects from the system, and choices from the menu', async () => {
    const heard = vi.fn()
    bridge.onDesktopEvent(heard)
    expect(await bridge.firstProject()).toBe(project)
    electron.app.emit('second-instance', {}, ['tonewright', 'b.tonewright'], scratch.root)
    await bridge.setMenu([{ id: 'go', label: 'Go', entries: [{ id: 'back', label: 'Back', enabled: true }] }])
    electron.Menu.setApplicationMenu.mock.lastCall[0].find(({ label }) => label === 'Go').submenu[0].click()
    expect(heard.mock.calls).toEqual([
      [{ type: 'open', project: scratch.path('b.tonewright') }],
      [{ type: 'action', id: 'back' }],
    ])
    expect(windows).toHaveLength(1)
  })

  it('reports a cancelled dialog as no paths', async () => {
    electron.dialog.showSaveDialog.mockResolvedValue({ canceled: true, filePath: '' })
    electron.dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: ['/speech'] })
    expect(await bridge.choosePaths({ kind: 'new-project', title: '' })).toEqual([])
    expect(await bridge.choosePaths({ kind: 'folders', title: '' })).toEqual(['/speech'])
  })

  it('closes the core before it exits', async () => {
    const quitting = { preventDefault: vi.fn() }
    electron.app.emit('will-quit', quitting)
    expect([quitting.preventDefault.mock.calls.length, electron.app.exit.mock.calls.length]).toEqual([1, 0])
    await expect.poll(() => electron.app.exit).toHaveBeenCalled()
  })
})
