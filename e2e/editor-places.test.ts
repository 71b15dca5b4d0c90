import { existsSync, readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { expect, it } from 'vitest'
import { withAudio } from '../core/audio/audio-file.ts'
import { encodeWav } from '../core/audio/encode-wav.ts'
import { dialogueGrid, dialogueWav, type Voice } from '../core/features/corpus/dialogues/testing/synthetic-dialogue.ts'
import { ask, editorFixture, press, spot, stored, textsOf, tierNamed } from './testing/editor-driving.ts'
import { describeWindow } from './window-suite.ts'

const SECONDS = 40

/** The times of the view and the cursor, to a tenth of a second, as the overview marks them. */
function placeOf(page: Page): Promise<{ start: number; end: number; cursor: number }> {
  return page.evaluate((seconds) => {
    const [thumb, mark] = ['.thumb', '.cursor-mark'].map((name) => document.querySelector<HTMLElement>(name)?.style)
    const [start, length, cursor] = [thumb?.left, thumb?.width, mark?.left].map(
      (percent) => Math.round((parseFloat(percent ?? '') * seconds) / 10) / 10,
    )
    return { start, end: start + length, cursor }
  }, SECONDS)
}

async function goToTime(page: Page, time: string): Promise<void> {
  await press(page, 'Ctrl+g')
  await page.getByRole('dialog').getByRole('textbox').fill(time)
  await press(page, 'Enter')
}

describeWindow('places in the editor', (fixture) => {
  const { analysed, openLabel, synthetic } = editorFixture(fixture)

  it('goes to a time, shows every place that a key edits, and reopens where it was left', async () => {
    const { scratch } = fixture
    const project = await analysed([scratch.vowel('anna/first.wav'), scratch.vowel('anna/long.wav', 150, SECONDS)])
    await ask(project, 'skeleton.fit')
    const app = await openLabel(project)
    const { page } = app
    await press(page, 'Ctrl+Down')
    await page.getByRole('heading', { name: 'long' }).waitFor()
    await goToTime(page, '1:00')
    await page.getByRole('alert').getByText('from 0 to 40.000 s').waitFor()
    await press(page, 'Escape')
    await goToTime(page, '０：３０，５')
    await expect.poll(() => placeOf(page)).toEqual({ start: 24.5, end: 36.5, cursor: 30.5 })

    await press(page, 'Alt+k Alt+x')
    await page.locator('[data-tier=tone]').waitFor()
    await page.getByRole('button', { name: /^More/ }).waitFor()
    const edits = [
      'Alt+Enter',
      'Alt+c',
      's',
      'x',
      'Ctrl+Right',
      'Delete',
      'Shift+H',
      'Shift+Left Alt+u',
      'Right Alt+Up Alt+Up Alt+Up Enter',
      'w',
    ]
    for (const keys of edits) {
      const pressed = keys.split(' ')
      if (pressed.length > 1) await press(page, pressed.slice(0, -1).join(' '))
      await press(page, 'PageUp PageUp PageUp')
      await expect.poll(async () => (await placeOf(page)).end, { message: keys }).toBeLessThan(20)
      await press(page, pressed[pressed.length - 1])
      await expect.poll(async () => (await placeOf(page)).end, { message: keys }).toBeGreaterThan(31)
    }
    await press(page, 'Escape')

    await page.mouse.click(...(await spot(page.locator('.overview canvas'), 10, SECONDS)))
    await expect.poll(async () => (await placeOf(page)).cursor).toBeCloseTo(10, 0)
    await press(page, 'Ctrl+i')
    const left = await placeOf(page)
    await press(page, 'Ctrl+Up')
    await page.getByRole('heading', { name: 'first' }).waitFor()
    await press(page, 'Ctrl+Down')
    await expect.poll(() => placeOf(page)).toEqual(left)

    await goToTime(page, '33')
    await expect.poll(() => placeOf(page)).toEqual({ start: 30, end: 36, cursor: 33 })
    const file = scratch.path('home', 'preferences.json')
    const preferences = (): string => (existsSync(file) ? readFileSync(file, 'utf8') : '')
    await expect.poll(preferences).toContain('"anchor": 33,')
    expect(preferences()).not.toMatch(/anna|long/)
    expect(app.errors).toEqual([])
    await app.kill()
    // The page has reported the loss of its host.
    app.errors.length = 0
    const again = (await openLabel(project)).page
    await again.getByRole('heading', { name: 'long' }).waitFor()
    expect(await placeOf(again)).toEqual({ start: 30, end: 36, cursor: 33 })
  })

  it('goes through the stretches of speech with "done and next", and cuts them out', async () => {
    const { scratch } = fixture
    const vowel = await withAudio(scratch.vowel('vowel.wav'), 0, (signal) => signal.read(0, signal.samples))
    const samples = new Float32Array(16000 * SECONDS)
    for (const time of [5, 20, 30]) samples.set(vowel, 16000 * time)
    const project = await analysed([scratch.write('anna/talk.wav', encodeWav(samples, 16000))])
    const app = await openLabel(project)
    const { page } = app
    await page.getByRole('tab', { name: 'Tiers' }).click()
    await page.getByRole('button', { name: 'Find the stretches of speech' }).click()
    await page.getByRole('button', { name: 'Done and next 0 of 3' }).waitFor()
    const second = () => placeOf(page).then(({ cursor }) => Math.round(cursor))
    await expect.poll(second).toBe(5)
    await press(page, 'F9 Ctrl+Enter')
    await expect.poll(second).toBe(30)
    await press(page, 'Ctrl+Enter')
    await expect.poll(second).toBe(5)
    expect((await stored(project)).status).toBe('todo')
    await press(page, 'Ctrl+Enter')
    await expect.poll(async () => (await stored(project)).status).toBe('done')

    await press(page, 'Alt+1')
    await page.getByRole('button', { name: 'Export' }).click()
    await page.getByRole('menuitem', { name: /separate sounds/ }).click()
    await app.answerWith(scratch.path('anna'), () => page.getByRole('button', { name: 'Export…' }).click())
    await expect.poll(() => existsSync(scratch.path('anna/talk_003.TextGrid'))).toBe(true)
  })

  it('goes to the other speaker of a dialogue at the same place, and gives them a tier', async () => {
    const host: Voice = { hz: 110, turns: [[1, 3]], gains: [1] }
    const guest: Voice = { hz: 220, turns: [[29, 31]], gains: [1] }
    const labels = { 'Host - words': host.turns, 'Guest - words': guest.turns, notes: guest.turns }
    fixture.scratch.write('c/talk.wav', dialogueWav(SECONDS, [host, guest]))
    fixture.scratch.write('c/talk.TextGrid', dialogueGrid(SECONDS, labels))
    const { page } = await openLabel(await analysed([fixture.scratch.path('c')]))
    await goToTime(page, '30')
    await page.locator('[data-editor]:focus').waitFor()
    const place = await placeOf(page)
    await page.locator('.lane').getByRole('button', { name: 'Host' }).click()
    await page.locator('[data-tier=notes]').waitFor()
    expect(await placeOf(page)).toEqual(place)

    await page.getByRole('tab', { name: 'Tiers' }).click()
    await page.getByLabel('Name of tier notes').click()
    await page.getByLabel('Speaker', { exact: true }).fill('Guest')
    await press(page, 'Enter')
    await page.locator('[data-tier=notes]').waitFor({ state: 'detached' })
    await page.locator('[data-editor]').focus()
    await press(page, 'Alt+Shift+O')
    await page.locator('[data-tier=notes]').waitFor()
  })

  it('keeps a movement out of the next phrase, changes its type, and picks each tone of one time', async () => {
    const project = await analysed(synthetic('synthetic-ame.wav'))
    const { page } = await openLabel(project)
    await press(page, 'Alt+x')
    await page.locator('[data-tier=tone]').waitFor()
    await goToTime(page, '1')
    await page.locator('[data-editor]:focus').waitFor()
    await press(page, 's Enter a Enter l Shift+H')
    await expect.poll(() => textsOf(project, 'tone')).toBe('L% H% %L A')
    await press(page, 'Shift+K Shift+I x')
    await expect.poll(() => textsOf(project, 'tone')).toBe('L% pH HL%x %L A')
    expect((await tierNamed(project, 'tone')).items.slice(2).map(({ start }) => start)).toEqual([1, 1, 1])

    const { x } = (await page.locator('.overlay .cursor').boundingBox()) ?? { x: 0 }
    const [, y] = await spot(page.locator('[data-tier=tone] canvas'), 0, 1)
    const picked = new Set<string | undefined>()
    for (let offset = -48; offset <= 96; offset += 8) {
      await page.mouse.click(x + offset, y)
      picked.add((await page.locator('[aria-live=polite]').textContent())?.match(/^tone: (\S+) at 1\.000/)?.[1])
    }
    expect([...picked].filter(Boolean)).toEqual(['HL%x', '%L', 'A'])
  })
})
