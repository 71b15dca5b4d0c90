import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { chromium } from 'playwright-core'
import type { DesktopBridge } from '../../core/contract.ts'
import { killTree } from '../electron-binary.ts'
import { runMainJob } from './main-job.ts'

const START_MS = 60_000

/** Starts a packaged program and does the main job from its page. The fuses shut out Playwright's own launcher. */
export async function runUnderElectron(program: string, folder: string): Promise<void> {
  const child = spawn(program, ['--remote-debugging-port=0', `--user-data-dir=${join(folder, 'chromium')}`], {
    env: { ...process.env, TONEWRIGHT_HOME: join(folder, 'home') },
    stdio: ['ignore', 'inherit', 'pipe'],
    detached: process.platform !== 'win32',
  })
  try {
    const address = await new Promise<string>((resolve, reject) => {
      createInterface(child.stderr).on('line', (line) => {
        console.error(line)
        if (line.startsWith('DevTools listening on ')) resolve(line.slice(line.indexOf('ws:')))
      })
      once(child, 'exit', { signal: AbortSignal.timeout(START_MS) }).then(
        ([code, signal]) => reject(new Error(`${program} ended with ${code ?? signal}.`)),
        reject,
      )
    })
    const [context] = (await chromium.connectOverCDP(address)).contexts()
    const page = context.pages()[0] ?? (await context.waitForEvent('page'))
    await page.locator('#app button').first().waitFor()
    await runMainJob(
      (name, input) =>
        page.evaluate(
          (asked) => (window as unknown as { tonewright: DesktopBridge }).tonewright.call(asked.name, asked.input),
          {
            name,
            input,
          },
        ),
      folder,
    )
  } finally {
    await killTree(child)
  }
}
