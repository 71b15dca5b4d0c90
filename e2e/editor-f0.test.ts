import { expect, it } from 'vitest'
import { ask, drag, editorFixture, hertzAt, press, spot, stored } from './testing/editor-driving.ts'
import { describeWindow } from './window-suite.ts'

describeWindow('F0 in the editor', (fixture) => {
  const { analysed, openLabel } = editorFixture(fixture)

  it('keeps a dragged boundary, a label and corrected F0 through a crash, and then undoes them all', async () => {
    const project = await analysed([fixture.scratch.speech('ru', 'ru_0003')])
    const before = await stored(project)
    const { seconds } = before
    const syllable = before.tiers[1].items.find(({ start, end, text }) => start > 1 && end - start > 0.25 && text)
    const vowel = before.tiers[0].items.find(({ start, text }) => start >= syllable.start && /^[aeiouy]/.test(text))
    const vowelTime = (vowel.start + vowel.end) / 2
    const hertz = await hertzAt(project, vowelTime)

    const first = await openLabel(project)
    let { page } = first
    const [lane, pitch] = [page.locator('[data-tier=syllable] canvas'), page.locator('[data-pitch]')]
    const steps = async (count) =>
      expect.poll(async () => (await ask(project, 'history.list', { recording: 1 })).entries.length).toBe(count)
    await drag(page, await spot(lane, syllable.start, seconds), await spot(lane, syllable.start + 0.04, seconds))
    await steps(1)
    // The edit is on disk a moment before the window shows it.
    await page.locator('[aria-label=Undo]:enabled').waitFor()
    await page.mouse.dblclick(...(await spot(lane, vowelTime, seconds)))
    await page.locator('textarea:focus').waitFor()
    await page.keyboard.type('mine')
    await press(page, 'Enter Ctrl+Shift+Up')
    await steps(3)
    await page.getByRole('button', { name: 'Draw F0' }).click()
    await drag(page, await spot(pitch, 4, seconds, 0.9), await spot(pitch, 4.5, seconds, 0.9))
    await page.getByRole('tab', { name: 'History' }).click()
    await page.getByText(/^Draw F0 from/).waitFor()
    await first.kill()
    first.errors.length = 0

    const after = await stored(project)
    const moved = after.tiers[1].items.find(({ text }) => text === 'mine')
    expect(moved.start).toBeGreaterThan(syllable.start + 0.01)
    expect(after.tiers[0].items.map(({ start }) => start)).toContain(moved.start)
    expect(await hertzAt(project, vowelTime)).toBeCloseTo(2 * hertz)
    expect(await hertzAt(project, 4.1)).toBeCloseTo(await hertzAt(project, 4.4))

    ;({ page } = await openLabel(project))
    await page.mouse.click(...(await spot(page.locator('[data-tier=syllable] canvas'), vowelTime, seconds)))
    await expect.poll(() => page.locator('[aria-live=polite]').textContent()).toContain('syllable: mine')
    await press(page, 'Ctrl+z Ctrl+z Ctrl+z Ctrl+z')
    await page.locator('[aria-label=Undo]:disabled').waitFor()
    expect(await stored(project)).toMatchObject({ tiers: before.tiers, trackVersion: before.trackVersion })
  })

  it('pins F0 on the cepstrogram, and edits the strip of frame classes', async () => {
    const project = await analysed([fixture.scratch.vowel('f1/a.wav', 150, 1)])
    await ask(project, 'edit.correct', { recording: 1, operation: 'octave-down', start: 0.3, end: 0.7 })
    await ask(project, 'speaker.range', { speaker: 'f1', floor: 50, ceiling: 250 })
    const { page } = await openLabel(project)
    await page.getByRole('button', { name: 'Display' }).click()
    await page.getByLabel('Behind the contour').selectOption('Cepstrogram')
    await page.getByLabel('Fundamental wave').check()
    await press(page, 'Escape')
    await page.getByText('Fundamental', { exact: true }).waitFor()
    await page.getByRole('button', { name: /^Pin a point/ }).click()
    await page.mouse.click(...(await spot(page.locator('[data-pitch]'), 0.5, 1, 0.5)))
    await expect.poll(() => hertzAt(project, 0.35)).toBeCloseTo(150, 0)

    const strip = page.locator('[data-tier=frames] canvas')
    await drag(page, await spot(strip, 0.2, 1), await spot(strip, 0.4, 1))
    await press(page, 'm')
    await drag(page, await spot(strip, 0.35, 1), await spot(strip, 0.25, 1))
    await expect.poll(() => page.locator('[aria-live=polite]').textContent()).toContain('frames: mixed')

    await ask(project, 'edit.correct', { recording: 1, operation: 'octave-down', start: 0.6, end: 0.8 })
    await drag(page, await spot(strip, 0.4, 1), await spot(strip, 0.8, 1))
    const readout = page.getByRole('complementary', { name: 'Inspector' })
    await expect.poll(() => readout.textContent()).toMatch(/Mean F011[1-4]\.\d Hz.*Minimum F07[45]\.\d Hz/)
  })

  it('walks to an uncertain stretch, sweeps voicing off and on, retrains, and goes back through the history', async () => {
    const project = await analysed([fixture.scratch.speech('ru', 'ru_0004')])
    const before = await stored(project)
    const vowel = before.tiers[0].items.find(
      ({ start, end, text }) => start > 1 && end - start > 0.08 && /^[aeiouy]/.test(text),
    )
    const time = (vowel.start + vowel.end) / 2
    const classAt = async () =>
      (await inspector.textContent()).match(/Frame\s*(voiced|unvoiced|mixed|irregular|silence)/)?.[1]
    const { page } = await openLabel(project)
    const inspector = page.getByRole('complementary', { name: 'Inspector' })
    const pitch = page.locator('[data-pitch]')
    await page.mouse.click(...(await spot(pitch, time, before.seconds)))
    await expect.poll(classAt).toBe('voiced')
    for (const [tool, expected] of [
      ['Sweep to unvoice', /Voiced frames0 of/],
      ['Sweep to voice', /Voiced frames(\d+) of \1M/],
    ]) {
      await page.getByRole('button', { name: tool }).click()
      await drag(page, await spot(pitch, time - 0.2, before.seconds), await spot(pitch, time + 0.2, before.seconds))
      await expect.poll(() => inspector.textContent()).toMatch(expected)
    }

    await page.getByRole('tab', { name: 'History' }).click()
    await page.getByRole('listitem').filter({ hasText: 'Before any edit' }).getByRole('button').click()
    await expect.poll(async () => (await stored(project)).trackVersion).toBe(before.trackVersion)

    await page.getByRole('button', { name: 'F0', exact: true }).click()
    await page.getByRole('menuitem', { name: 'Next uncertain stretch' }).click()
    await page.getByText(/^Uncertain stretch 1 of/).waitFor()
    await page.locator('[data-editor]:focus').waitFor()
    await press(page, 'F7')
    await page.getByText(/^No more uncertain stretches/).waitFor()
    await ask(project, 'edit.correct', { recording: 1, operation: 'unvoice', start: 1, end: 2 })
    await press(page, 'Alt+1')
    await page.getByText('Advanced', { exact: true }).click()
    await page.getByRole('button', { name: 'Retrain on corrected frames' }).click()
    await page.getByText(/^Retrained on \d+ frames/).waitFor()
  })
})
