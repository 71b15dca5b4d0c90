import { expect, it } from 'vitest'
import { ask, editorFixture, press, textsOf } from './testing/editor-driving.ts'
import { describeWindow } from './window-suite.ts'

describeWindow('Ctrl+Z', (fixture) => {
  const { analysed, openLabel } = editorFixture(fixture)

  it('takes back the last edit in whichever view, and shows its place', async () => {
    const project = await analysed([fixture.scratch.speech('anna', 'ru_0003', 'ru_0004', 'ru_0018')])
    await ask(project, 'classes.learn', { name: 'few', classes: 2, method: 'hierarchical' })
    await ask(project, 'classes.edit', { operation: 'rename', targets: ['C1'], to: 'fall' })
    await ask(project, 'labels.fromClasses', {})
    await ask(project, 'classes.remove', { name: 'few' })
    await ask(project, 'corpus.remove', { recordings: ['ru_0018'] })
    const before = await textsOf(project, 'syllable')
    const { page } = await openLabel(project)
    const heading = (name) => page.getByRole('heading', { name, level: 1 }).waitFor()
    const undid = (text) => page.getByText(text).waitFor()

    await page.locator('[data-tier=syllable]').click({ position: { x: 400, y: 10 } })
    await page.keyboard.type('x')
    await press(page, 'Enter')
    await expect.poll(() => textsOf(project, 'syllable')).not.toBe(before)
    await press(page, 'Ctrl+Down')
    await heading('ru_0004')
    await press(page, 'Ctrl+z')
    await heading('ru_0003')
    expect(await textsOf(project, 'syllable')).toBe(before)

    await press(page, 'Ctrl+z')
    await page.getByRole('row', { name: /ru_0018/ }).waitFor()
    await press(page, 'Ctrl+y')
    await page.getByRole('row', { name: /ru_0018/ }).waitFor({ state: 'detached' })
    await press(page, 'Ctrl+z Ctrl+z')
    await undid('Undid “Delete the inventory few”.')
    const gallery = page.getByRole('list', { name: 'Classes' })
    await gallery.getByText('fall').waitFor()
    await press(page, 'Ctrl+z')
    await undid('Undid “Write the classes of few” in 3 recordings.')
    await gallery.getByText('fall').waitFor()
    await press(page, 'Ctrl+z')
    await gallery.getByText('C1').waitFor()
  })
})
