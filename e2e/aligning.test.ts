import { copyFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { speltSpeech } from '../core/features/align/testing/spelt-speech.ts'
import { installedPath } from '../core/installation.ts'
import { ask, press, textsOf, tierNamed } from './testing/editor-driving.ts'
import { describeWindow } from './window-suite.ts'

describeWindow('aligning', (fixture) => {
  it('is offered for a transcript, and follows a word that is corrected in Label', async () => {
    const { scratch } = fixture
    const project = scratch.path('study.tonewright')
    scratch.write('c/ru_0003.txt', `${speltSpeech(scratch, 'c', 'ru_0003').text}`)
    await ask(project, 'corpus.import', { paths: [scratch.path('c')] })
    const { page } = await fixture.open(project)
    await page.getByRole('button', { name: 'Align…' }).dblclick({ delay: 60 })
    await page.getByText('Every word has a pronunciation.').waitFor()
    expect(await page.evaluate('String(getSelection())')).toBe('')
    await page.getByRole('button', { name: 'Align', exact: true }).click()
    await page
      .getByRole('button', { name: /classes/i })
      .last()
      .and(page.locator('.primary'))
      .waitFor()
    const [undo, loginName] = [
      page.getByRole('status').getByText('Undo', { exact: true }),
      page.getByText('under your login name'),
    ]
    expect([await undo.count(), await loginName.count()]).toEqual([1, 0])

    await press(page, 'F4')
    await page.locator('[data-editor]:focus').waitFor()
    expect(await undo.count()).toBe(0)
    await press(page, 'F2')
    await page.keyboard.type('fufu')
    await press(page, 'Enter')
    await expect.poll(() => textsOf(project, 'phone'), { timeout: 10_000 }).toContain('f u f u')
    await page.getByRole('button', { name: 'Corpus', exact: true }).click()
    await loginName.waitFor()
  })

  it('leads from Japanese text to tones, which follow an accent that one key moves', async () => {
    const { scratch } = fixture
    const project = scratch.path('japanese.tonewright')
    scratch.write('j/mizu.txt', 'それで、水を飲みました。')
    copyFileSync(
      installedPath('resources', 'demo', 'japanese-synthetic', 'synthetic-mizu.wav'),
      scratch.path('j/mizu.wav'),
    )
    await ask(project, 'corpus.import', { paths: [scratch.path('j')] })
    const { page } = await fixture.open(project)
    await page.getByRole('button', { name: 'Align…' }).click()
    await page.getByText('Every word has a pronunciation.').waitFor()
    await page.getByRole('button', { name: 'Align', exact: true }).click()
    const undo = page.getByRole('status').getByText('Undo', { exact: true })
    await undo.waitFor()
    await page.getByRole('button', { name: 'Draft tones', exact: true }).click()
    await page
      .getByRole('status')
      .getByText(/^Drafted/)
      .waitFor()
    await expect.poll(() => undo.count()).toBe(0)
    await expect.poll(() => textsOf(project, 'tone'), { timeout: 10_000 }).toContain('A')
    const toneItems = async (): Promise<unknown> => (await tierNamed(project, 'tone'))?.items
    const [phrases, tones] = [await textsOf(project, 'phrase'), await toneItems()]
    expect(phrases).toContain('ソレデ')

    await press(page, 'F4')
    await page.locator('[data-editor]:focus').waitFor()
    await press(page, 'Alt+J')
    await expect.poll(() => textsOf(project, 'phrase'), { timeout: 10_000 }).not.toBe(phrases)
    expect(await toneItems()).not.toEqual(tones)
    await press(page, 'Control+Z')
    await expect.poll(toneItems, { timeout: 10_000 }).toEqual(tones)
    await page.locator('[data-tier=phrase]').click()
    await page.getByRole('button', { name: 'Move the accent later' }).click()
    await expect.poll(() => textsOf(project, 'phrase'), { timeout: 10_000 }).not.toBe(phrases)
  })
})
