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

  it('takes back attributes that were imported or typed in Corpus', async () => {
    const { scratch } = fixture
    for (const [at, file] of ['f1/a', 'f1/b', 'm1/c'].entries()) scratch.vowel(`c/${file}.wav`, 150 + at, 0.2)
    const project = await analysed([scratch.path('c')])
    const { page, answerWith } = await fixture.open(project)
    const stored = async (name) =>
      (await ask(project, 'corpus.overview', {})).recordings.map(({ attributes }) => attributes[name] ?? '').join()
    await page.getByText('Attributes', { exact: true }).click()
    await answerWith(scratch.write('people.csv', 'ID;sex\nF1;female\nm1;male'), () =>
      page.getByRole('button', { name: 'Import a table of metadata…' }).click(),
    )
    await page.getByText('2 of 2 rows, by ID').waitFor()
    await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click()
    await page.getByLabel('sex of m1').waitFor()

    await page.getByRole('searchbox').fill('sex=male')
    await page.getByLabel('Select all the recordings shown').check()
    const form = page.getByRole('form', { name: 'Set an attribute' })
    await form.getByLabel('Attribute').fill('task')
    await form.getByLabel('Value').fill('map')
    await form.getByRole('button', { name: 'Set' }).click()
    await page.getByRole('cell', { name: 'map' }).click()
    await page.getByLabel('task of c').fill('story')
    await press(page, 'Enter')
    await expect.poll(() => stored('task')).toBe(',,story')
    await press(page, 'Ctrl+z')
    await page.getByRole('cell', { name: 'map' }).waitFor()
    await press(page, 'Ctrl+z Ctrl+z')
    await expect.poll(() => stored('sex')).toBe(',,')
  })
})
