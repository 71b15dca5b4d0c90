import { readdirSync, readFileSync, renameSync } from 'node:fs'
import { expect, it, onTestFinished, vi } from 'vitest'
import { textGrid } from '../core/testing/scratch.ts'
import { describeWindow } from './window-suite.ts'

/** Records each sound that the page plays to its end: how long it is, and how loud. */
function listen(page) {
  return page.evaluate(() => {
    window.heard = []
    const { createObjectURL } = URL
    const { play } = HTMLMediaElement.prototype
    let last
    URL.createObjectURL = (blob) => createObjectURL((last = blob))
    HTMLMediaElement.prototype.play = function () {
      const played = last
      const report = async () => {
        const samples = new Int16Array(await played.arrayBuffer(), 44)
        window.heard.push({ seconds: this.duration, peak: samples.reduce((a, b) => Math.max(a, b)) / 32768 })
      }
      this.addEventListener('ended', report, { once: true })
      return play.call(this)
    }
  })
}

const inkOf = (canvas) =>
  canvas.evaluate(
    (it) =>
      it
        .getContext('2d')
        .getImageData(0, 0, it.width, it.height)
        .data.filter((byte, i) => i % 4 === 3 && byte > 0).length,
  )

describeWindow('the main job', (fixture) => {
  it('opens the demo, trains classes, plays a member and exports', async () => {
    // Each figure at print resolution takes a second to draw.
    vi.stubEnv('TONEWRIGHT_PNG_DPI', '48')
    onTestFinished(() => void vi.unstubAllEnvs())
    const { page, answerWith } = await fixture.open()
    await page.getByRole('button', { name: 'Open the demo' }).click()
    await page.getByRole('button', { name: 'Learn classes' }).click()
    await page.getByLabel('Classes', { exact: true }).fill('6')
    await page.getByRole('button', { name: 'Train' }).click()
    const gallery = page.getByRole('list', { name: 'Classes' }).getByRole('button')
    await expect.poll(() => gallery.count()).toBe(6)
    expect(await inkOf(page.getByRole('img', { name: 'Validation error' }))).toBeGreaterThan(1000)

    await listen(page)
    await gallery.nth(2).click()
    await page
      .getByRole('button', { name: /^Play / })
      .first()
      .click()
    await expect.poll(() => page.evaluate(() => window.heard.length)).toBe(1)
    const [{ seconds, peak }] = await page.evaluate(() => window.heard)
    expect(seconds).toBeLessThan(1)
    expect(peak).toBeGreaterThan(0.01)
    for (const [count, key] of ['Alt+w', 'Alt+e'].entries()) {
      await page.keyboard.press(key)
      await expect.poll(() => page.evaluate(() => window.heard.length)).toBe(count + 2)
    }
    const [, withClass, hum] = await page.evaluate(() => window.heard)
    expect([withClass.seconds, hum.seconds]).toEqual([seconds, seconds])
    expect(new Set([peak, hum.peak, 0]).size).toBe(3)

    const open = page.getByRole('button', { name: /^Open .* in Label/ }).first()
    const label = /Open (.*) in Label/.exec(await open.getAttribute('aria-label'))[1]
    await open.click()
    await expect.poll(() => page.locator('[aria-live=polite]').textContent()).toContain(`syllable: ${label},`)
    for (const canvas of await page.getByRole('application').locator('.lane:not(.tier) canvas').all()) {
      await expect.poll(() => inkOf(canvas)).toBeGreaterThan(100)
    }
    await page.getByRole('button', { name: 'Display' }).click()
    await page.getByLabel('Class sequence').selectOption('classes')
    await page.keyboard.press('Escape')
    await page.getByRole('button', { name: 'Classes of classes', pressed: true }).waitFor()
    expect(await inkOf(page.locator('[data-overlays]'))).toBeGreaterThan(100)
    await page.getByRole('button', { name: 'Save as WAV' }).click()
    await answerWith(fixture.scratch.root, () => page.getByRole('menuitem', { name: 'Save the hum' }).click())
    await expect.poll(() => readdirSync(fixture.scratch.root).join()).toMatch(/ms_hum-Classes-of-classes\.wav/)
    await page.getByRole('button', { name: 'Back' }).click()

    await answerWith(fixture.scratch.root, () => page.getByRole('button', { name: 'Export' }).click())
    await page.getByText(/Wrote \d+ files/).waitFor()
    expect(JSON.parse(readFileSync(fixture.scratch.path('inventory.json'), 'utf8')).classes).toHaveLength(6)
  })

  it('makes a project from a folder, showing what is skipped and what is lacking', async () => {
    const { scratch } = fixture
    scratch.vowel('kyoto/a.wav')
    scratch.write('kyoto/a.TextGrid', Buffer.from(textGrid({ '<b>notes</b>': ['ba<img src=x> caf\xe8'] }), 'latin1'))
    scratch.write('kyoto/broken.wav', 'not audio')
    const { page, answerWith } = await fixture.open()
    await answerWith(scratch.path('study'), () => page.getByRole('button', { name: 'New project' }).click())
    await answerWith(scratch.path('kyoto'), () => page.getByRole('button', { name: 'Import a folder' }).click())
    await page.getByText('1 file is skipped').waitFor()
    await page.getByLabel('Encoding of a.TextGrid').selectOption('Windows-1250')
    await page.getByText('cafč').waitFor()
    await page.getByLabel('Role of tier <b>notes</b>').selectOption('Syllables')
    await page.getByRole('button', { name: 'Import and analyse' }).click()
    await page.getByRole('cell', { name: 'Analysed', exact: true }).waitFor()
    scratch.write('praat/a.f0.csv', 'time,f0\n0.1,140\n0.5,160\n')
    await page.getByRole('button', { name: 'Import', exact: true }).click()
    await answerWith(scratch.path('praat'), () =>
      page.getByRole('menuitem', { name: 'Import F0 from a folder' }).click(),
    )
    await page.getByText('Table for a, by kyoto').waitFor()
    await page.getByRole('button', { name: 'Use this F0' }).click()
    await page.getByTitle(/^F0 from .*a\.f0\.csv/).waitFor()
    await page.getByRole('button', { name: 'Use the tracker’s F0 instead' }).click()
    await page.getByRole('row', { name: /^a kyoto .* 1 <b>notes<\/b> Analysed/ }).click()

    const announcement = page.locator('[aria-live=polite]')
    await expect.poll(() => announcement.textContent()).toContain('ba<img src=x> cafč')
    const thumb = () => page.locator('.thumb').evaluate((it) => parseFloat(it.style.width))
    await page.keyboard.press('ControlOrMeta+i')
    await expect.poll(thumb).toBeCloseTo(50)
    await listen(page)
    await page.keyboard.press('Shift+Tab')
    await expect.poll(() => page.evaluate(() => window.heard[0]?.seconds)).toBeCloseTo(0.36, 1)

    await page.getByRole('button', { name: 'Classes' }).click()
    await page.getByRole('button', { name: 'Train' }).click()
    expect(await page.getByRole('alert').textContent()).toMatch(/too few syllables/i)

    await page.getByRole('button', { name: 'Dismiss' }).last().click()
    renameSync(scratch.path('kyoto'), scratch.path('osaka'))
    await page.getByRole('button', { name: 'Corpus', exact: true }).click()
    await answerWith(scratch.path('osaka'), () => page.getByRole('button', { name: 'Find it' }).click())
    await page.getByText('Found the audio of 1 recording').waitFor()

    async function choose(menu, item, folder) {
      await page.getByRole('button', { name: menu, exact: true }).click()
      await answerWith(scratch.path(folder), () => page.getByRole('menuitem', { name: item }).click())
    }
    await choose('Export', 'Export TextGrids', 'osaka')
    await page.getByRole('dialog', { name: '1 original is in the way' }).getByText('Use a new folder').click()
    await page.getByText('Wrote 1 file').waitFor()
    const grid = 'osaka-2/a.TextGrid'
    const edited = readFileSync(scratch.path(grid), 'utf8').replace('cafč', 'from Praat')
    scratch.write(grid, edited)
    await choose('Export', 'Export TextGrids', 'osaka-2')
    await page.getByRole('dialog', { name: '1 file exists already' }).getByText('Cancel').click()
    expect(readFileSync(scratch.path(grid), 'utf8')).toBe(edited)
    await choose('Import', 'Import a folder', 'osaka-2')
    await page.getByText('cafč → ba<img src=x> from Praat').waitFor()
    await page.getByRole('button', { name: 'Update the labels' }).click()
    await page.getByText('Refreshed the labels of 1 recording').waitFor()

    await page.getByRole('button', { name: 'a', exact: true }).press('Space')
    await page.getByText('1 recording selected', { exact: true }).waitFor()
    await page.keyboard.press('Delete')
    await page.getByRole('button', { name: 'Remove', exact: true }).click()
    await page.getByText('No recordings yet').waitFor()
    await page.getByRole('button', { name: 'Project', exact: true }).click()
    await page.getByRole('menuitem', { name: 'Backups' }).click()
    await page.getByRole('button', { name: 'Back up now' }).click()
    await page.getByRole('row', { name: 'On request' }).waitFor()
    await page.getByRole('row', { name: 'Before a removal' }).getByRole('radio').check()
    await page.getByRole('button', { name: 'Restore' }).click()
    await page.getByText('Restored the backup').waitFor()
    await page.getByRole('row', { name: /^a kyoto/ }).waitFor()
  })
})
