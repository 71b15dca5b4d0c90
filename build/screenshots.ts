/** Takes the manual's screenshots from the built application and its demo. */
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { installedPath } from '../core/installation.ts'
import { launch } from '../e2e/launch.ts'

const SETTLE_MS = 1000
const TRAINING_MS = 600_000

const home = mkdtempSync(join(tmpdir(), 'tonewright-'))
const app = await launch({ home, viewport: { width: 1280, height: 720 } })
const { page } = app

async function capture(name: string): Promise<void> {
  await page.waitForTimeout(SETTLE_MS)
  // The bar at the foot shows a path of this computer.
  const clip = { x: 0, y: 0, width: 1280, height: (await page.getByRole('contentinfo').boundingBox())?.y ?? 720 }
  await page.screenshot({ path: installedPath('docs', 'images', `${name}.png`), clip })
}

try {
  await page.getByRole('button', { name: 'Open the demo' }).click()
  await page.getByRole('button', { name: 'Learn classes' }).click()
  await page.getByText('Which units').click()
  await page.getByRole('checkbox', { name: 'russian' }).check()
  await page.getByText('Which units').click()
  await page.getByRole('button', { name: 'Train' }).click()
  await page.getByRole('list', { name: 'Classes' }).getByRole('button').nth(1).click()
  await capture('classes')
  await page
    .getByRole('button', { name: /^Open .* in Label/ })
    .first()
    .click()
  await capture('label')
  await page.getByRole('button', { name: 'synthetic-mizu' }).click()
  await page.getByRole('heading', { name: 'synthetic-mizu' }).waitFor()
  await page.locator('[data-tier=tone] .name').click()
  for (let step = 0; step < 4; step++) await page.keyboard.press('Alt+ArrowRight')
  await capture('labelling')
  await page.getByRole('button', { name: 'Models' }).click()
  await page.getByText('Which speech').click()
  await page.getByRole('checkbox', { name: 'russian' }).check()
  await page.getByRole('radio', { name: 'MSD against GTD' }).check()
  await page.getByRole('button', { name: 'Train both' }).click()
  await page.getByRole('columnheader', { name: 'phone-gtd' }).waitFor({ timeout: TRAINING_MS })
  await capture('models')
  await page.getByRole('tab', { name: 'Phrases' }).click()
  await capture('model-phrases')
} finally {
  await app.kill()
  rmSync(home, { recursive: true, force: true })
}
