import { existsSync } from 'node:fs'
import { expect, it } from 'vitest'
import { describeWindow } from './window-suite.ts'

describeWindow('an inventory', (fixture) => {
  it('is stepped through, edited, tabulated, compared and written back', async () => {
    const { page, answerWith } = await fixture.open()
    const button = (name) => page.getByRole('button', { name, exact: true })
    const gallery = page.getByRole('list', { name: 'Classes' }).getByRole('button')
    await page.getByRole('button', { name: 'Open the demo' }).click()
    await button('Learn classes').click()
    await page.getByLabel('Method').selectOption('Hierarchical')
    await button('Train').click()
    await expect.poll(() => gallery.count()).toBe(12)
    await page.getByLabel('Step of the run').fill('4')
    await expect.poll(() => gallery.count()).toBe(5)

    await gallery.first().click()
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

    await page.getByLabel('Name', { exact: true }).fill('second')
    await page.getByLabel('Method').selectOption('Refined')
    await button('Train').click()
    await page.getByRole('tab', { name: 'Map to another' }).click()
    await expect.poll(() => page.getByText(/^distance /).count()).toBe(12)
    await page.getByLabel('All runs').check()
    await answerWith(fixture.scratch.root, () => page.getByRole('button', { name: /^Save the chart/ }).click())
    await expect.poll(() => existsSync(fixture.scratch.path('runs.png'))).toBe(true)

    await button('Use').click()
    await page.getByRole('menuitem', { name: /^Write the classes/ }).click()
    await button('Write').click()
    await page.getByText(/^Added the tier second/).waitFor()
    await button('Label').click()
    await page.locator('[data-tier=second]').waitFor()
  })
})
