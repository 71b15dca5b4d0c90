import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createBackend } from '../core/backend.ts'
import { unwrap } from '../core/errors.ts'
import { holdBrowser, usesBrowser } from './launch.ts'
import { describeWindow } from './window-suite.ts'

const SECRETS = /hypothesis|original|corrected|redone|vowel/i

describeWindow('a listening test', (fixture) => {
  it('is built, given scripted answers behind a blind screen, resumed, scored and deleted', async () => {
    vi.stubEnv('TONEWRIGHT_PNG_DPI', '48')
    const { scratch } = fixture
    const project = scratch.path('study.tonewright')
    for (const hz of [140, 160]) scratch.vowel(`speech/vowel-${hz}.wav`, hz, 0.25)
    const backend = createBackend({ threads: 1 })
    unwrap(await backend.call('corpus.import', { project, paths: [scratch.path('speech')] }))
    unwrap(await backend.call('corpus.analyse', { project }))
    await backend.close()

    const { page, answerWith } = await fixture.open(project)
    const button = (name) => page.getByRole('button', { name, exact: true })
    const shows = (text) => page.getByText(text).waitFor()
    async function expectBlind(): Promise<void> {
      const html = await page.locator('body').innerHTML()
      expect(html).not.toMatch(SECRETS)
      expect(html).not.toMatch(/<nav|<dialog/)
      expect(await page.title()).toBe('Listening test')
    }
    await page.getByRole('table').waitFor()
    await page.keyboard.press('Alt+6')
    await page.getByRole('radio', { name: /Skeleton/ }).check()
    await button('Go to Measure').waitFor()
    await page.getByRole('radio', { name: /Your own/ }).check()
    await page.getByLabel('Condition 2').selectOption('corrected')
    await page.getByLabel('Short name 2').fill('redone')
    await button('Build the test').click()
    await shows('No item lasts from 1 to 12 s')
    await page.getByLabel('Name', { exact: true }).fill('hypothesis')
    await page.getByLabel('Shortest').fill('0.1')
    await page.getByLabel('Repeat each trial').uncheck()
    await button('Build the test').click()
    await shows('“Original” and “redone” are the very same sound in 2 of 2 items')
    await page.getByRole('tab', { name: 'Run' }).click()
    const visible = () => page.locator('body').ariaSnapshot()
    await expect.poll(visible).toContain('No. 1, built')
    expect(await visible()).not.toMatch(SECRETS)
    await page.getByLabel('name or code').fill('scripted')
    await page.keyboard.press('Enter')

    // An answer before the sounds have played, and the keys of other views, do nothing.
    const pressedEarly = page.evaluate(`new Promise((resolve) => {
      new MutationObserver((_, observer) => {
        if (!document.body.innerText.includes('Listen…')) return
        observer.disconnect()
        resolve(dispatchEvent(new KeyboardEvent('keydown', { key: '1', code: 'Digit1' })))
      }).observe(document.body, { childList: true, subtree: true })
    })`)
    await button('Begin').click()
    await pressedEarly
    for (const key of ['Alt+1', '?', 'ControlOrMeta+F']) await page.keyboard.press(key)
    await shows('Answer, or play a sound again.')
    await shows('Trial 1 of 2')
    await expectBlind()
    await page.keyboard.press('r')
    await button('B').dblclick({ delay: 60 })
    await shows('Trial 2 of 2')

    await page.keyboard.press('Escape')
    await button('Leave the test').dblclick()
    for (const key of ['Enter', 'Escape', 'Alt+6', '?']) await page.keyboard.press(key)
    await shows('Please call the person')
    await expectBlind()

    // Not even for a moment, while the project opens, are the other views there.
    await page.addInitScript(`new MutationObserver(() => {
      if (document.querySelector('nav')) window.showedViews = true
    }).observe(document, { childList: true, subtree: true })`)
    await page.reload()
    await button('Back to the test').click()
    await shows('Trial 2 of 2')
    await button('Continue').press('Enter')
    await shows('Answer, or play a sound again.')
    await page.keyboard.press('1')
    await shows('Thank you')
    await expectBlind()
    await button('Leave the test').click()
    await page.getByLabel('Next listener').fill('second')
    await page.keyboard.press('Enter')
    await shows('Trial 1 of 2')
    await button('Leave the test').click()
    await expectBlind()
    expect(await page.evaluate('window.showedViews')).toBeUndefined()
    expect(await button('Take the window back').isDisabled()).toBe(true)
    await page.getByLabel('I run this test').check()
    await button('Take the window back').click()
    await shows('0 of 2')
    expect(await visible()).not.toMatch(SECRETS)
    expect(await page.title()).toBe('study – Tonewright')

    await page.getByRole('tab', { name: 'Results' }).click()
    await shows('2 answers from 1 listener')
    await answerWith(scratch.root, () => button('Save the tables and the chart…').click())
    await expect.poll(() => existsSync(scratch.path('chart.png'))).toBe(true)
    expect(readFileSync(scratch.path('answers.csv'), 'utf8')).toMatch(
      /\nscripted,1,.*,B,[^,]+,2,.*\nscripted,2,.*,A,[^,]+,0,/,
    )

    await button('Delete…').click()
    expect(await button('Delete').isDisabled()).toBe(true)
    await page.getByLabel('Delete the answers too').check()
    await button('Delete').click()
    await button('Build the test').waitFor()
  })

  it.runIf(usesBrowser)(
    'is built from a folder, answered by a script in its exported page, and scored after import',
    async () => {
      const { scratch } = fixture
      for (const step of [1, 2]) scratch.vowel(`sounds/vowel-${step}.wav`, 100 + 40 * step, 0.02)
      const project = scratch.path('study.tonewright')
      const backend = createBackend({ threads: 1 })
      unwrap(await backend.call('project.create', { project }))
      await backend.close()
      const { page, answerWith } = await fixture.open(project)
      const button = (name, on = page) => on.getByRole('button', { name, exact: true })
      await button('Listen').click()
      await page.getByRole('radio', { name: /Identification/ }).check()
      await answerWith(scratch.path('sounds'), () => button('Choose a folder…').click())
      await page.getByLabel('Answers to choose from').fill('low\nhigh')
      await page.getByLabel('Times each is heard').fill('1')
      await page.getByLabel('Practice trials').fill('1')
      await button('Build the test').click()
      await page.getByRole('tab', { name: 'Run' }).click()
      await page.getByLabel('name or code').fill('  ')
      await button('Start the test').click()
      await page.getByText('Spaces alone will not do').waitFor()
      await answerWith(scratch.root, () => button('Save as a web page…').click())
      await page.getByText(/1 file/).waitFor()

      const { running, release } = await holdBrowser()
      onTestFinished(release)
      const remote = await running.newPage({ offline: true, locale: 'en-US' })
      await remote.goto(pathToFileURL(scratch.path(readdirSync(scratch.root).find((it) => it.endsWith('.html')))).href)
      await remote.getByLabel('Your name').fill('scripted')
      await button('Start', remote).click()
      await button('Begin', remote).click()
      await button('low', remote).dblclick({ delay: 60 })
      await remote.getByText('That was the practice').waitFor()
      await button('Continue', remote).click()
      await button('high', remote).click()
      await remote.getByText('Trial 2 of 2').waitFor()
      await remote.reload()
      await button('日本語', remote).click()
      await button('続ける', remote).click()
      await remote.getByText('どれに聞こえましたか').waitFor()
      await button('low', remote).click()
      const [download] = await Promise.all([remote.waitForEvent('download'), button('回答を保存', remote).click()])
      await download.saveAs(scratch.path('answers.json'))
      await remote.close()

      await answerWith(scratch.path('answers.json'), () => button('Import answers…').click())
      await page.getByText('scripted: 2 new answers').waitFor()
      await page.getByRole('tab', { name: 'Results' }).click()
      await page.getByRole('table', { name: 'Crossover and slope' }).getByText('Abrupt').waitFor()
      await page.getByRole('checkbox', { name: 'scripted' }).uncheck()
      for (const name of ['Sounds', 'Results']) await page.getByRole('tab', { name }).click()
      expect(await page.getByRole('checkbox', { name: 'scripted' }).isChecked()).toBe(false)

      await page.getByRole('tab', { name: 'Run' }).click()
      await answerWith(scratch.path('answers.json'), () => button('Import answers…').click())
      await button('Remove scripted and their answers').click()
      await page.getByText('scripted has been removed').waitFor()
    },
  )
})
