import { existsSync, readFileSync } from 'node:fs'
import { expect, it, vi } from 'vitest'
import { createBackend } from '../core/api/backend.ts'
import { unwrap } from '../core/errors.ts'
import { describeWindow } from './window-suite.ts'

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
    await page.getByRole('table').waitFor()
    await page.keyboard.press('Alt+6')
    await page.getByRole('radio', { name: /Skeleton/ }).check()
    await button('Go to Skeletons').waitFor()
    await page.getByRole('radio', { name: /Your own/ }).check()
    await page.getByLabel('Condition 2').selectOption('corrected')
    await page.getByLabel('Short name 2').fill('redone')
    await button('Build the test').click()
    await shows('No item lasts from 1 to 12 s')
    await page.getByLabel('Shortest').fill('0.1')
    await page.getByLabel('Repeat each trial').uncheck()
    await button('Build the test').click()
    await shows('“Original” and “redone” are the very same sound in 2 of 2 items')
    await page.getByRole('tab', { name: 'Run' }).click()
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
    expect(await page.title()).toBe('Listening test')
    expect(await page.locator('body').innerHTML()).not.toMatch(/original|corrected|redone|vowel|<nav|<dialog/i)
    await page.keyboard.press('r')
    await button('B').dblclick({ delay: 60 })
    await shows('Trial 2 of 2')

    await page.reload()
    await shows('Trial 2 of 2')
    await button('Continue').press('Enter')
    await shows('Answer, or play a sound again.')
    await page.keyboard.press('1')
    await shows('Thank you')
    await button('Leave the test').click()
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
})
