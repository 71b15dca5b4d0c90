import { existsSync } from 'node:fs'
import { expect, it, vi } from 'vitest'
import { createBackend } from '../core/backend.ts'
import { unwrap } from '../core/errors.ts'
import { describeWindow } from './window-suite.ts'

describeWindow('an inventory', (fixture) => {
  it('is stepped through, edited, tabulated, compared and written back', async () => {
    vi.stubEnv('TONEWRIGHT_PNG_DPI', '48')
    const project = fixture.scratch.path('study.tonewright')
    const paths = [fixture.scratch.speech('russian', 'ru_0003', 'ru_0004', 'ru_0018')]
    const backend = createBackend({ threads: 1 })
    unwrap(await backend.call('corpus.import', { project, paths }))
    unwrap(await backend.call('corpus.analyse', { project }))
    await backend.close()

    const { page, answerWith } = await fixture.open(project)
    const button = (name) => page.getByRole('button', { name, exact: true })
    const gallery = page.getByRole('list', { name: 'Classes' }).getByRole('button')
    await button('Learn classes').click()
    await page.getByText('Advanced').click()
    await page.getByLabel('Method').selectOption('Hierarchical')
    await page.getByRole('spinbutton').first().fill('20')
    await button('Train').click()
    await expect.poll(() => gallery.count()).toBe(20)

    // A long menu of classes stays inside the window.
    await gallery.first().click()
    await button('Merge with…').click()
    await page.getByRole('menuitem').first().hover()
    const { y, height } = await page.getByRole('menu').boundingBox()
    expect(y).toBeGreaterThanOrEqual(0)
    expect(y + height).toBeLessThanOrEqual(await page.evaluate(() => innerHeight))
    await page.keyboard.press('Escape')

    await page.getByLabel('Step of the run').fill('4')
    await expect.poll(() => gallery.count()).toBe(5)

    await gallery.first().click()
    await page.getByLabel('Name of the class').fill('  ')
    await page.keyboard.press('Enter')
    await page.getByText(/^A name cannot be blank/).waitFor()
    await page.getByLabel('Name of the class').fill('<b>fall')
    await page.keyboard.press('Enter')
    await gallery.filter({ hasText: '<b>fall' }).waitFor()
    await button('Merge with…').click()
    await page.getByRole('menuitem').first().click()
    await expect.poll(() => gallery.count()).toBe(4)
    await button('Undo').click()
    await expect.poll(() => gallery.count()).toBe(5)
    await page
      .getByRole('button', { name: /^Play / })
      .first()
      .hover()
    await page.getByText('q2', { exact: true }).waitFor()

    await page.getByRole('tab', { name: 'Dendrogram' }).click()
    await page.locator('svg text', { hasText: '<b>fall' }).first().waitFor()
    await page.getByRole('tab', { name: 'Against labels' }).click()
    await page.getByRole('combobox', { name: 'Against' }).selectOption('The speaker')
    await page.getByRole('columnheader', { name: 'russian' }).waitFor()
    await page.getByRole('tab', { name: 'Gallery' }).click()
    await page.getByRole('tab', { name: 'Against labels' }).click()
    await page.getByRole('columnheader', { name: 'russian' }).waitFor()

    // The edited inventory cannot be trained over, and without a name the next one is numbered.
    await page.getByLabel('Name', { exact: true }).fill('classes')
    await page.getByRole('button', { name: 'Train', exact: true, disabled: true }).waitFor()
    await page.getByLabel('Name', { exact: true }).clear()
    await page.getByLabel('Method').selectOption('Sloped')
    await page.getByRole('spinbutton').first().fill('6')
    await button('Train').click()
    await page.getByRole('option', { name: 'classes-2 (6 classes)' }).waitFor({ state: 'attached' })
    await page.getByRole('tab', { name: 'Map to another' }).click()
    await expect.poll(() => page.getByText(/^distance /).count()).toBe(6)
    await button('Enlarge the chart').click()
    await page.getByLabel('All runs').check()
    await answerWith(fixture.scratch.root, () => page.getByRole('button', { name: /^Save the chart/ }).click())
    await expect.poll(() => existsSync(fixture.scratch.path('runs.png'))).toBe(true)

    await button('Use').click()
    await page.getByRole('menuitem', { name: /^Write the classes/ }).click()
    await button('Write').click()
    await page.getByText(/^Added the tier classes-2/).waitFor()
    await button('Label').click()
    await page.locator('[data-tier=classes-2]').waitFor()
  })
})
