/** Opens the built application for a test: under Electron where it can run, else through `serve` in Chromium. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { _electron, chromium, type Browser, type Page } from 'playwright-core'
import { hasDisplay, installedElectron, killTree } from '../build/electron-binary.ts'
import { findChromium } from '../build/find-chromium.ts'
import { installedPath } from '../core/installation.ts'

const CHROMIUM_FLAGS = ['--disable-background-networking', '--disable-component-update', '--disable-quic']
/** Playwright sets these for its own Chromium. Without them, a window behind another stops drawing and timing. */
const ELECTRON_FLAGS = [
  '--disable-background-timer-throttling',
  '--disable-backgrounding-occluded-windows',
  '--disable-renderer-backgrounding',
  '--mute-audio',
]
const VIEWPORT = { width: 1280, height: 720 }
/** The window follows the system's language, and tests find its controls by their English names. */
const LOCALE = 'en-US'

export interface LaunchOptions {
  /** The folder for preferences and the demo. */
  home: string
  project?: string
  viewport?: { width: number; height: number }
  pixelRatio?: number
}

export interface RunningApp {
  page: Page
  /** Uncaught errors, and errors logged by the page. */
  errors: string[]
  /** Runs `trigger`, which makes the window ask for a path, and answers with `path`. */
  answerWith(path: string, trigger: () => Promise<unknown>): Promise<void>
  /** Ends the host as a crash would. */
  kill(): Promise<void>
}

const electron = hasDisplay() ? installedElectron() : undefined
if (!electron && process.env.TONEWRIGHT_REQUIRE_ELECTRON) {
  const lack = hasDisplay() ? 'Electron is not downloaded; run "npx install-electron"' : 'there is no display'
  throw new Error(`TONEWRIGHT_REQUIRE_ELECTRON is set, but ${lack}.`)
}
const browser = findChromium()
export const usesBrowser = !electron && Boolean(browser)
export const canLaunch = Boolean(electron ?? browser)

async function launchElectron({ home, project, ...screen }: LaunchOptions): Promise<Omit<RunningApp, 'errors'>> {
  // A profile for each start: a killed one leaves its lock behind, and on Windows holds its files a little longer.
  const profile = mkdtempSync(join(tmpdir(), 'tonewright-profile-'))
  const flags = [...ELECTRON_FLAGS, `--user-data-dir=${profile}`, `--lang=${LOCALE}`]
  const app = await _electron.launch({
    executablePath: electron,
    args: [...flags, installedPath(), ...(project ? [project] : [])],
    env: { ...(process.env as Record<string, string>), TONEWRIGHT_HOME: home },
    locale: LOCALE,
  })
  const child = app.process()
  const page = await app.firstWindow()
  await page.waitForURL(/^tonewright:/)
  // Emulated, since a real window is no larger than the screen, which may be small.
  const viewport = screen.viewport ?? VIEWPORT
  await page.setViewportSize(viewport)
  if (screen.pixelRatio) {
    const session = await page.context().newCDPSession(page)
    await session.send('Emulation.setDeviceMetricsOverride', {
      ...viewport,
      deviceScaleFactor: screen.pixelRatio,
      mobile: false,
    })
  }
  return {
    page,
    async answerWith(path, trigger) {
      await app.evaluate(({ dialog }, answer) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [answer] })
        dialog.showSaveDialog = async () => ({ canceled: false, filePath: answer })
      }, path)
      await trigger()
    },
    async kill() {
      await killTree(child)
      rmSync(profile, { recursive: true, force: true, maxRetries: 10 })
    },
  }
}

let browserInUse: { running: Promise<Browser>; users: number } | undefined

/** One Chromium serves all who hold it, each page in a context of its own, and ends when the last lets go. */
export async function holdBrowser(): Promise<{ running: Browser; release(): Promise<void> }> {
  const held = (browserInUse ??= {
    running: chromium.launch({ executablePath: browser, args: CHROMIUM_FLAGS }),
    users: 0,
  })
  held.users++
  const running = await held.running
  async function release(): Promise<void> {
    if (--held.users > 0) return
    browserInUse = undefined
    await running.close()
  }
  return { running, release }
}

async function launchServed(options: LaunchOptions): Promise<Omit<RunningApp, 'errors'>> {
  const { home, project, pixelRatio, viewport = VIEWPORT } = options
  const args = [installedPath('dist', 'tonewright.js'), 'serve', ...(project ? [project] : []), '--no-open', '--json']
  const server = spawn(process.execPath, args, {
    env: { ...process.env, TONEWRIGHT_HOME: home },
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  const [line] = (await once(createInterface(server.stdout), 'line')) as string[]
  const { url, error } = JSON.parse(line) as { url: string; error?: string }
  if (error) throw new Error(error)
  const { running, release } = await holdBrowser()
  const page = await running.newPage({ viewport, deviceScaleFactor: pixelRatio, locale: LOCALE })
  await page.goto(url)
  return {
    page,
    async answerWith(path, trigger) {
      await trigger()
      const picker = page.getByRole('dialog').filter({ has: page.getByLabel('Path', { exact: true }) })
      const submit = picker.locator('button[type=submit]')
      await picker.locator('button[type=submit]:enabled').waitFor()
      const isNewProject = (await picker.getByLabel('Project name').count()) > 0
      const cut = path.search(/[\\/][^\\/]*$/)
      await picker.getByLabel('Path', { exact: true }).fill(isNewProject ? path.slice(0, cut) : path)
      if (isNewProject) await picker.getByLabel('Project name').fill(path.slice(cut + 1))
      for (const subfolder of await picker.getByLabel('New folder inside it').all()) await subfolder.clear()
      await submit.click()
    },
    async kill() {
      if (server.kill('SIGKILL')) await once(server, 'exit')
      if (page.isClosed()) return
      await page.close()
      await release()
    },
  }
}

export async function launch(options: LaunchOptions): Promise<RunningApp> {
  if (!canLaunch) throw new Error('Neither Electron nor Chromium was found. Install one, or set TONEWRIGHT_CHROMIUM.')
  const app = await (electron ? launchElectron(options) : launchServed(options))
  const errors: string[] = []
  app.page.on('pageerror', (error) => errors.push(error.message))
  app.page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  app.page.setDefaultTimeout(30_000)
  return { ...app, errors }
}
