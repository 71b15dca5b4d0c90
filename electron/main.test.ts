/** The built main and preload scripts, with the real core behind them and a stand-in for Electron. */
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { Scratch } from '../core/testing/scratch.ts'
import { installedPath, PROGRAM_VERSION } from '../core/installation.ts'
import { electronStandIn } from './testing/stand-in.ts'

const { electron, handlers, windows, document, popup, becomeReady, preload, request } = electronStandIn()
const scratch = new Scratch()
const project = scratch.path('a.tonewright')
let bridge

beforeAll(async () => {
  process.env.TONEWRIGHT_HOME = scratch.path('home')
  vi.doMock('electron', () => electron)
  await import(installedPath(JSON.parse(readFileSync(installedPath('package.json'), 'utf8')).main))
  electron.app.emit('open-file', { preventDefault: vi.fn() }, project)
  await becomeReady()
  bridge = preload()
})
afterAll(() => scratch.remove())

const entry = (id, enabled = true) => ({ id, label: id, enabled })
const MENUS = [
  { id: 'file', label: 'File', entries: [entry('newProject'), entry('closeProject')] },
  { id: 'edit', label: 'Edit', entries: [{ ...entry('undo'), textCommand: 'undo' }] },
  { id: 'view', label: 'View', entries: [{ ...entry('zoomAll'), textCommand: 'selectAll' }] },
  { id: 'help', label: 'Help', entries: [entry('Q&A')] },
]
const menuBar = () => electron.Menu.setApplicationMenu.mock.lastCall[0].items
const within = (items) => items.flatMap((item) => [item, ...within(item.submenu ?? [])])
const menuItem = (label) => within(menuBar()).find((item) => item.label === label)

function runOn(system) {
  const { platform } = process
  Object.defineProperty(process, 'platform', { value: system })
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }))
}

function desktopEvents() {
  const events = []
  onTestFinished(bridge.onDesktopEvent((event) => events.push(event)))
  return events
}

/** The next message box stays open until the function returned presses one of its buttons. */
function nextMessageBox() {
  const { promise, resolve } = Promise.withResolvers()
  electron.dialog.showMessageBox.mockClear().mockReturnValue(promise)
  return async (button) => {
    const { buttons } = electron.dialog.showMessageBox.mock.lastCall.at(-1)
    expect(buttons).toContain(button)
    resolve({ response: buttons.indexOf(button) })
    await new Promise(setImmediate)
  }
}

describe('the Electron host', () => {
  it('opens one locked-down window', () => {
    const [{ options, webContents }] = windows
    expect(options.webPreferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false })
    expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' })
    const navigation = { preventDefault: vi.fn() }
    webContents.emit('will-navigate', navigation)
    expect(navigation.preventDefault).toHaveBeenCalled()
    const { webRequest } = electron.session.defaultSession
    const decide = vi.fn()
    for (const url of ['https://example.test/', 'file:///speech', 'tonewright://app/', 'blob:tonewright://app/1'])
      webRequest.onBeforeRequest.mock.calls[0][0]({ url }, decide)
    expect(decide.mock.calls.map(([{ cancel }]) => cancel)).toEqual([true, true, false, false])
    expect(electron.Menu.setApplicationMenu).toHaveBeenCalled()
  })

  it('fits the window to a small screen, and has it remember its place', () => {
    expect(windows[0].options).toMatchObject({ width: 1280, height: 680, name: 'main', windowStatePersistence: true })
  })

  it('serves the window’s files and no others', async () => {
    const page = await request(windows[0].webContents.mainFrame.url)
    expect(await page.text()).toContain('<div id="app">')
    expect(page.headers.get('Content-Security-Policy')).toContain("script-src 'self'")
    for (const name of readdirSync(installedPath('dist', 'renderer', 'assets'))) {
      const { headers } = await request(`tonewright://app/assets/${name}`)
      expect(headers.get('Content-Type'), name).toMatch(name.endsWith('.js') ? /javascript/ : /^(text|image|font)\//)
    }
    for (const url of [
      'tonewright://app/../../package.json',
      'tonewright://app/..%2f..%2fpackage.json',
      'tonewright://other/',
    ]) {
      expect((await request(url)).status).toBe(404)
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
    electron.app.emit('second-instance', {}, ['tonewright', pathToFileURL(scratch.path('声 1.tonewright')).href], '/')
    await bridge.setMenu([{ id: 'go', label: 'Go', entries: [{ id: 'back', label: 'Back', enabled: true }] }])
    menuItem('Back').click()
    expect(heard.mock.calls).toEqual([
      [{ type: 'open', project: scratch.path('b.tonewright') }],
      [{ type: 'open', project: scratch.path('声 1.tonewright') }],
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

  it('starts a dialog where the last one ended, and hands it the keys for text in place of their actions', async () => {
    runOn('darwin')
    const events = desktopEvents()
    await bridge.setMenu(MENUS)
    electron.dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [scratch.path('a.wav')] })
    await bridge.choosePaths({ kind: 'files', title: '' })
    const choosing = bridge.choosePaths({ kind: 'new-project', title: '' })
    for (const id of ['undo', 'newProject', 'zoomAll']) menuItem(id).click()
    await choosing
    expect(electron.Menu.sendActionToFirstResponder.mock.calls).toEqual([['undo:'], ['selectAll:']])
    expect(electron.dialog.showSaveDialog.mock.lastCall[1].defaultPath).toBe(scratch.path('study.tonewright'))
    expect(events).toEqual([])
  })

  it('has the version in About and the licences under Help', async () => {
    runOn('win32')
    await bridge.setMenu(MENUS)
    expect(menuItem('Help').submenu.map(({ label }) => label)).toEqual([
      'Q&&A',
      undefined,
      'Licences',
      'About Tonewright',
    ])
    const [{ applicationVersion, iconPath }] = electron.app.setAboutPanelOptions.mock.lastCall
    expect([applicationVersion, existsSync(iconPath)]).toEqual([PROGRAM_VERSION, true])
    menuItem('Licences').click()
    const licences = readFileSync(electron.shell.openPath.mock.lastCall[0], 'utf8')
    for (const name of ['zod', 'commander', 'chart.js', '@fontsource-variable/noto-sans', 'codec-parser'])
      expect(licences).toContain(`\n${name} `)
  })

  it.each(['linux', 'darwin'])('words the system’s menu items in the page’s language on %s', async (system) => {
    runOn(system)
    for (const language of ['ja', 'en']) {
      document.documentElement.lang = language
      await bridge.setMenu(MENUS)
      const labels = within(menuBar()).flatMap(({ role, label }) => (role && role !== 'help' ? [label] : []))
      expect(labels.length).toBeGreaterThan(5)
      for (const label of labels) expect(label).toMatch(language === 'ja' ? /[ぁ-龥]/ : /^[ -~]+$/)
    }
  })

  it('offers a context menu on text alone', () => {
    for (const target of [{ isEditable: true }, { selectionText: '' }, { selectionText: 'L%' }])
      windows[0].webContents.emit('context-menu', {}, target)
    expect(popup.mock.contexts.map(({ items }) => items.map(({ role }) => role).join())).toEqual([
      'cut,copy,paste,selectAll',
      'copy',
    ])
  })

  it('lets Alt reach the menu bar only when it is pressed alone', () => {
    const { webContents } = windows[0]
    const down = (key, isAutoRepeat = false) =>
      webContents.emit('before-input-event', {}, { type: 'keyDown', key, isAutoRepeat })
    const mouse = (type) => webContents.emit('before-mouse-event', {}, { type })
    const reachesMenu = (meanwhile) => {
      const release = { preventDefault: vi.fn() }
      down('Alt')
      meanwhile()
      down('Alt', true)
      webContents.emit('before-input-event', release, { type: 'keyUp', key: 'Alt' })
      return release.preventDefault.mock.calls.length === 0
    }
    const meanwhile = [() => down('1'), () => mouse('mouseDown'), () => mouse('mouseMove')]
    expect(meanwhile.map(reachesMenu)).toEqual([false, false, true])
  })

  it('brings a crashed page back to its project', async () => {
    const { webContents } = windows[0]
    const press = nextMessageBox()
    webContents.emit('render-process-gone', {}, { reason: 'oom' })
    expect(webContents.reload).not.toHaveBeenCalled()
    await press('Reopen the window')
    expect(webContents.reload).toHaveBeenCalledOnce()
    expect(await bridge.firstProject()).toBe(project)
  })

  it('follows macOS: Window comes before Help, and the menu outlasts the window', async () => {
    runOn('darwin')
    const events = desktopEvents()
    await bridge.setMenu(MENUS)
    expect(menuBar().map(({ label }) => label)).toEqual(['Tonewright', 'File', 'Edit', 'View', 'Window', 'Help'])
    windows[0].close()
    expect([windows.length, menuItem('closeProject').enabled, menuItem('newProject').enabled]).toEqual([0, false, true])
    menuItem('newProject').click()
    await bridge.setMenu([{ id: 'file', label: 'File', entries: [entry('newProject', false)] }])
    expect([windows.length, events]).toEqual([1, []])
    await bridge.setMenu(MENUS)
    await bridge.setMenu(MENUS)
    expect(events).toEqual([{ type: 'action', id: 'newProject' }])
    windows[0].close()
    electron.app.emit('activate')
    expect(windows).toHaveLength(1)
  })

  it('asks before it cancels a job by quitting, and closes the core before it exits', async () => {
    runOn('linux')
    const started = new Promise((resolve) => bridge.subscribe(resolve))
    const demo = bridge.call('demo.open', {})
    await started

    let press = nextMessageBox()
    windows[0].close()
    electron.app.quit()
    await press('Keep working')
    expect([electron.dialog.showMessageBox.mock.calls.length, windows.length]).toEqual([1, 1])

    press = nextMessageBox()
    electron.app.quit()
    await press('Quit Tonewright')
    expect([windows.length, electron.app.exit.mock.calls.length]).toEqual([0, 0])
    expect((await demo).ok).toBe(false)
    await expect.poll(() => electron.app.exit).toHaveBeenCalled()
  })
})
