import { expect, it } from 'vitest'
import { speltSpeech } from '../core/features/align/testing/spelt-speech.ts'
import { ask, press, textsOf } from './testing/editor-driving.ts'
import { describeWindow } from './window-suite.ts'

describeWindow('aligning', (fixture) => {
  it('is offered for a transcript, and follows a word that is corrected in Label', async () => {
    const { scratch } = fixture
    const project = scratch.path('study.tonewright')
    scratch.write('c/ru_0003.txt', `${speltSpeech(scratch, 'c', 'ru_0003').text}`)
    await ask(project, 'corpus.import', { paths: [scratch.path('c')] })
    const { page } = await fixture.open(project)
    await page.getByRole('button', { name: 'Align…' }).click()
    await page.getByText('Every word has a pronunciation.').waitFor()
    await page.getByRole('button', { name: 'Align', exact: true }).click()
    await page
      .getByRole('button', { name: /classes/i })
      .last()
      .and(page.locator('.primary'))
      .waitFor()

    await press(page, 'F4')
    await page.locator('[data-editor]:focus').waitFor()
    await press(page, 'F2')
    await page.keyboard.type('fufu')
    await press(page, 'Enter')
    await expect.poll(() => textsOf(project, 'phone'), { timeout: 10_000 }).toContain('f u f u')
  })
})
