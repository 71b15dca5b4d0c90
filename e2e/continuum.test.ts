import { mkdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { editorFixture, press, spot, stored, tierNamed } from './testing/editor-driving.ts'
import { describeWindow } from './window-suite.ts'

describeWindow('a continuum in Label', (fixture) => {
  const { analysed, openLabel, synthetic } = editorFixture(fixture)

  it('moves a tone in two dimensions, and draws, plays and saves the steps for Listen', async () => {
    const project = await analysed(synthetic('synthetic-ame.wav', 'synthetic-ame.TextGrid'))
    const accent = (await tierNamed(project, 'tone')).items.find(({ text }) => text === 'A').start
    const { page, answerWith } = await openLabel(project)
    const button = (name) => page.getByRole('button', { name, exact: true })
    const enter = (name, value) =>
      page
        .getByLabel(name)
        .fill(value)
        .then(() => page.getByLabel(name).blur())
    await page.mouse.click(
      ...(await spot(page.locator('[data-tier=tone] canvas'), accent, (await stored(project)).seconds)),
    )
    await press(page, 'Alt+Shift+C')
    await page.getByRole('button', { name: 'Tone', exact: true, pressed: true }).waitFor()
    await enter('Time (ms): From', '-900')
    await page.getByText('Widen the stretch').waitFor()
    await enter('Time (ms): From', '-10')
    await enter('Time (ms): To', '10')
    await enter('Time (ms): Steps', '2')
    await page.getByRole('checkbox', { name: 'Height (st)' }).check()
    await button('Play step 10: 10 ms, 2 st').waitFor()
    const isDrawn = (canvas: HTMLCanvasElement) =>
      canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.filter(Boolean).length >
      16 * canvas.height
    await expect.poll(() => page.locator('[data-continuum]').evaluate(isDrawn)).toBe(true)
    await button('Play all').click()
    await page.getByText('-10 ms, -1 st').waitFor()
    await button('Stop').click()

    mkdirSync(fixture.scratch.path('steps'))
    await answerWith(fixture.scratch.path('steps'), () => button('Save…').click())
    await page.getByText(/Wrote 11 files/).waitFor()
    const last = readFileSync(fixture.scratch.path('steps/steps.csv'), 'utf8').trim().split('\n')[10].split(',')
    expect(last.slice(0, 4)).toEqual(['10.wav', '10', '10', '2'])
    expect(Number(last[10])).toBeCloseTo(accent + 0.01, 2)
    await button('Make a listening test').click()
    await page
      .getByText(/10 sounds/)
      .first()
      .waitFor()
  })
})
