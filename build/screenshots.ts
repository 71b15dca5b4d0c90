/** Follows the tutorial in the built application, and takes the manual's screenshots on the way. */
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { installedPath } from '../core/installation.ts'
import { launch } from '../e2e/launch.ts'

const SETTLE_MS = 1500
const TRAINING_MS = 600_000

const home = mkdtempSync(join(tmpdir(), 'tonewright-'))
const app = await launch({ home, viewport: { width: 1280, height: 720 } })
const { page } = app
const click = (name: string): Promise<void> => page.getByRole('button', { name, exact: true }).first().click()

async function capture(name: string): Promise<void> {
  await page.waitForTimeout(SETTLE_MS)
  // The bar at the foot shows a path of this computer.
  const clip = { x: 0, y: 0, width: 1280, height: (await page.getByRole('contentinfo').boundingBox())?.y ?? 720 }
  await page.screenshot({ path: installedPath('docs', 'images', `${name}.png`), clip })
}

async function showLabel(): Promise<void> {
  await page.getByRole('table').getByText('ru_0003').click()
  await capture('label')
  await page.getByRole('button', { name: 'synthetic-mizu' }).click()
  await page.getByRole('heading', { name: 'synthetic-mizu' }).waitFor()
  await page.locator('[data-tier=tone] .name').click()
  for (let step = 0; step < 4; step++) await page.keyboard.press('Alt+ArrowRight')
  await capture('labelling')
}

async function showClasses(): Promise<void> {
  await click('Classes')
  await page.getByText('Which units').click()
  await page.getByRole('checkbox', { name: 'russian' }).check()
  await page.getByText('Which units').click()
  await click('Train')
  await page.getByRole('list', { name: 'Classes' }).getByRole('button').nth(1).click()
  await capture('classes')
}

async function showModels(): Promise<void> {
  await click('Models')
  await page.getByText('Which speech').click()
  await page.getByRole('checkbox', { name: 'russian' }).check()
  await page.locator('summary', { hasText: 'Advanced' }).click()
  await page.getByRole('radio', { name: 'MSD against GTD' }).click()
  await click('Train both')
  await page.getByRole('columnheader', { name: 'phone-gtd' }).waitFor({ timeout: TRAINING_MS })
  await capture('models')
  await page.getByRole('tab', { name: 'Phrases' }).click()
  await capture('model-phrases')
  await page.getByRole('radio', { name: 'Whole voice' }).click()
  await page.getByRole('checkbox', { name: 'Cross-validate' }).uncheck()
  await click('Train')
  await page
    .getByRole('button', { name: 'Play the synthetic speech', disabled: false })
    .waitFor({ timeout: TRAINING_MS })
  await page.waitForTimeout(SETTLE_MS)
  await capture('voice')
}

async function showSkeletonsAndListen(): Promise<void> {
  await click('Measure')
  await page.getByRole('tab', { name: 'Skeletons' }).click()
  await click('Fit all')
  await page.getByRole('list', { name: 'Worst fitted first' }).waitFor({ timeout: TRAINING_MS })
  await page.getByRole('contentinfo').getByText('Ready').waitFor()
  await capture('skeletons')
  await click('Listen')
  await page.getByText('Skeleton against the original').click()
  await click('Build the test')
  await page.getByRole('tab', { name: 'Sounds', selected: true }).waitFor({ timeout: TRAINING_MS })
  await capture('listen')
}

try {
  await page.getByRole('button', { name: 'Open the demo' }).click()
  await showLabel()
  await showClasses()
  await showModels()
  await showSkeletonsAndListen()
} finally {
  await app.kill()
  rmSync(home, { recursive: true, force: true })
}
