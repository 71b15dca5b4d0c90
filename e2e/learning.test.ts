import { expect, it } from 'vitest'
import { tonesTier, writeSentence } from '../core/features/labels/learning/testing/synthetic-corpus.ts'
import { editorFixture, press, textsOf } from './testing/editor-driving.ts'
import { describeWindow } from './window-suite.ts'

describeWindow('learning labels', (fixture) => {
  const { analysed, openLabel } = editorFixture(fixture)

  it('drafts a tier, takes a second choice, and learns again when the recording is done', async () => {
    for (let at = 0; at < 12; at++)
      writeSentence(fixture.scratch, `c/s${10 + at}`, at + 1, 120, at < 2 ? () => [] : tonesTier)
    const project = await analysed([fixture.scratch.path('c')])
    const { page } = await openLabel(project)
    await press(page, 'Ctrl+f')
    await page.getByRole('tab', { name: 'Learning' }).click()
    await page.getByRole('button', { name: 'Learn and draft' }).click()
    const card = page.getByRole('complementary').getByRole('region', { name: 'Learning' })
    await card.getByText('(10 recordings)').waitFor()
    const drafted = await textsOf(project, 'tones')

    await page.getByRole('application').locator('[data-tier=tones]').waitFor()
    await page.getByRole('application').focus()
    await press(page, 'Alt+Down Alt+Right Alt+d')
    await expect.poll(() => textsOf(project, 'tones')).not.toBe(drafted)
    await press(page, 'Alt+d')
    await expect.poll(() => textsOf(project, 'tones')).toBe(drafted)

    await press(page, 'Ctrl+Shift+Enter')
    await page.getByRole('heading', { name: 's11' }).waitFor()
    await card.getByText('(11 recordings)').waitFor()
  })
})
