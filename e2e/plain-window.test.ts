import { renameSync } from 'node:fs'
import { expect, it } from 'vitest'
import { ask, editorFixture, press, stored } from './testing/editor-driving.ts'
import { describeWindow } from './window-suite.ts'

describeWindow('the window', (fixture) => {
  const { analysed, synthetic } = editorFixture(fixture)

  it('offers a next step, acts once on a double click, and keeps bad news clear of the view until it is mended', async () => {
    const project = await analysed(synthetic('synthetic-mizu.wav', 'synthetic-mizu.TextGrid', 'synthetic-ame.wav'))
    const { page } = await fixture.open(project)
    const button = (name) => page.getByRole('button', { name })
    await page.getByText('Every recording is analysed.').waitFor()
    await ask(project, 'edit.review', { recording: 'synthetic-mizu', status: 'done' })
    await page.getByText('1 recording is still to do.').waitFor()
    await button('Open in Label').dblclick()
    await page.getByRole('heading', { name: 'synthetic-ame', level: 1 }).waitFor()

    await page.getByRole('tab', { name: 'Tiers' }).click()
    const tiers = (await stored(project)).tiers.length
    await page.getByRole('textbox', { name: 'Name of a new tier' }).fill('notes')
    await button('Add points').dblclick()
    await page.locator('[data-tier=notes]').waitFor()
    expect([(await stored(project)).tiers.length, await page.getByRole('alert').count()]).toEqual([tiers + 1, 0])

    renameSync(project, `${project}-moved`)
    await page.locator('[data-editor]').focus()
    await press(page, 'Ctrl+z')
    const alert = page.getByRole('alert').filter({ hasText: 'moved, renamed or deleted while it was open' })
    const [notice, view] = [await alert.boundingBox(), await page.locator('main').boundingBox()]
    expect(notice.y).toBeGreaterThanOrEqual(view.y + view.height)
    renameSync(`${project}-moved`, project)
    await press(page, 'Ctrl+z')
    await page.locator('[data-tier=notes]').waitFor({ state: 'detached' })
    await alert.waitFor({ state: 'detached' })

    const unread = page.getByText('This could not be read from the project')
    renameSync(project, `${project}-moved`)
    await button('synthetic-mizu').click()
    await unread.waitFor()
    await page.getByRole('navigation').getByRole('button', { name: 'Listen' }).click()
    await unread.waitFor()
    renameSync(`${project}-moved`, project)
    await button('Try again').click()
    await unread.waitFor({ state: 'detached' })
    await page.getByRole('navigation').getByRole('button', { name: 'Label' }).click()
    await page.getByRole('heading', { name: 'synthetic-mizu', level: 1 }).waitFor()
    await page.getByRole('tab', { name: 'Tiers', selected: true }).waitFor()
    expect(await alert.count()).toBe(0)
  })
})
