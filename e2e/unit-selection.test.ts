import { expect, it } from 'vitest'
import { editorFixture } from './testing/editor-driving.ts'
import { describeWindow } from './window-suite.ts'

describeWindow('other recordings in Label', (fixture) => {
  const { analysed, openLabel } = editorFixture(fixture)

  it('joins a sentence from them, and finds contours like a syllable’s', async () => {
    const project = await analysed([fixture.scratch.speech('c', 'ru_0001', 'ru_0002')])
    const { page } = await openLabel(project)
    async function choose(name: string) {
      await page.getByRole('button', { name: 'Tools', exact: true }).click()
      await page.getByRole('menuitem', { name }).click()
    }

    await page.getByRole('button', { name: 'Tools', exact: true }).click()
    await page.getByRole('menu').press('Escape')
    await page.locator('[data-editor]:focus').waitFor()

    await choose('Join from other recordings…')
    const dialog = page.getByRole('dialog')
    await dialog.getByLabel('Contour to follow').selectOption('skeleton')
    await dialog.locator('svg').getByText('Skeleton’s contour').waitFor()
    await dialog.getByRole('button', { name: 'Play joined' }).click()
    await dialog
      .getByRole('listitem')
      .getByRole('button', { name: /^ru_0002/ })
      .nth(2)
      .click()
    await page.getByRole('heading', { name: 'ru_0002', exact: true }).waitFor()
    expect(await dialog.count()).toBe(0)

    await choose('Find like contours')
    const hits = page.getByRole('list', { name: 'Like contours' })
    await hits
      .getByRole('button', { name: /^ru_0001/ })
      .first()
      .click()
    await page.getByRole('heading', { name: 'ru_0001', exact: true }).waitFor()
  })
})
