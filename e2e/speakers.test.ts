import { expect, it } from 'vitest'
import { takeOf, wavOf } from '../core/testing/two-speakers.ts'
import { describeWindow } from './window-suite.ts'

describeWindow('speakers', (fixture) => {
  it('shows how paths are read, takes a change by a click, and offers to split two voices', async () => {
    const { scratch } = fixture
    for (const voice of ['low', 'high'] as const)
      for (let take = 0; take < 8; take++)
        scratch.write(`study/${voice === 'low' ? 'M1' : 'F1'}_read_${take}.wav`, wavOf(await takeOf(voice, take)))
    const { page, answerWith } = await fixture.open()
    await answerWith(scratch.path('p'), () => page.getByRole('button', { name: 'New project' }).click())
    await answerWith(scratch.path('study'), () => page.getByRole('button', { name: 'Import a folder' }).click())
    const reading = page.getByRole('region', { name: 'How the paths are read' })
    await reading.getByText('2 speakers.').waitFor()

    await reading.getByRole('cell', { name: 'read' }).first().click()
    await page.keyboard.type('task')
    await page.keyboard.press('Enter')
    await reading.getByRole('button', { name: /now: Speaker/ }).click()
    await reading.getByRole('button', { name: 'Nothing', exact: true }).click()
    await reading.getByText('1 speaker.').waitFor()
    await page.getByRole('button', { name: 'Import and analyse' }).click()

    await page.getByText(/study holds two voices/).waitFor()
    await page.getByRole('button', { name: 'Split into two speakers' }).click()
    await page.getByRole('heading', { name: 'study high' }).waitFor()
    expect(await page.getByRole('row', { name: /^.*M1_read_0/ }).innerText()).toMatch(/study low/)
    await page.getByText(/study holds two voices/).waitFor({ state: 'detached' })
  })
})
