import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished, vi } from 'vitest'
import { installedPath } from '../core/installation.ts'
import { turningPoints } from '../core/methods/pitch/landmarks.ts'
import { ask, drag, editorFixture, press, spot, stored, tierNamed } from './testing/editor-driving.ts'
import { describeWindow } from './window-suite.ts'

/** The place on the screen of the chosen point, found by the ring round it. */
async function ringOf(page): Promise<[number, number]> {
  return page.locator('[data-skeleton]').evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height)
    const isOrange = (pixel) => data[4 * pixel + 3] === 255 && data[4 * pixel] > data[4 * pixel + 1] + 90
    const ring = [...Array(data.length / 4).keys()].filter(isOrange)
    const middle = (values) => (Math.min(...values) + Math.max(...values)) / 2
    const { x, y, width } = canvas.getBoundingClientRect()
    const scale = width / canvas.width
    return [
      x + scale * middle(ring.map((pixel) => pixel % canvas.width)),
      y + scale * middle(ring.map((pixel) => Math.floor(pixel / canvas.width))),
    ]
  })
}

/** Tones go to the contour's landmarks, and to the skeleton's points once that is shown. */
async function snapsTonesAndEditsSkeleton(page, project) {
  const { seconds, tiers } = await stored(project)
  const [lane, pitch] = [page.locator('[data-tier=tone] canvas'), page.locator('[data-pitch]')]
  const toneAt = async (label) => (await tierNamed(project, 'tone')).items.find(({ text }) => text === label).start
  const read = () => ask(project, 'skeleton.get', { recording: 1 })
  const peaks = async () => (await read()).skeleton.peaks
  const shownError = async () => Number((await page.locator('[data-error]').textContent()).match(/[\d.]+/)?.[0])
  const nearest = (times, time) => times.toSorted((a, b) => Math.abs(a - time) - Math.abs(b - time))[0]
  /** Presses the keys on a tone. @returns its time before and after */
  async function snap(label, keys) {
    const from = await toneAt(label)
    await page.mouse.click(...(await spot(lane, from, seconds)))
    await press(page, keys)
    await expect.poll(() => toneAt(label)).not.toBe(from)
    return [from, await toneAt(label)]
  }

  const contour = await ask(project, 'recording.contour', { recording: 1, start: 0, end: seconds, columns: 8192 })
  const turns = (wanted) => turningPoints(contour).flatMap(({ time, turn }) => (turn === wanted ? time : []))
  const [, boundary] = await snap('A', 'Alt+b')
  expect(tiers.flatMap(({ role, items }) => (role === 'tone' ? [] : items.map(({ start }) => start)))).toContain(
    boundary,
  )
  expect((await snap('A', 'Alt+h'))[1]).toBeCloseTo(nearest(turns('peak'), boundary), 6)
  const [, crossing] = await snap('A', 'Alt+z')
  const stretch = { recording: 1, start: crossing - 0.0001, end: crossing + 0.0002 }
  const { samples } = await ask(project, 'recording.samples', stretch)
  expect(Math.min(...samples) * Math.max(...samples)).toBeLessThanOrEqual(0)
  const [low, valley] = await snap('%L', 'Alt+l')
  expect(valley).toBeCloseTo(nearest(turns('valley'), low), 6)

  await press(page, 'Alt+k')
  await page.getByRole('button', { name: 'Fit the skeleton' }).click()
  await page.getByRole('button', { name: 'Fit again' }).waitFor()
  const fitted = await read()
  const error = Number(fitted.errors.recovered.hz.toFixed(2))
  await expect.poll(shownError).toBe(error)

  await press(page, 'Alt+p')
  while (!(await page.locator('[data-point]').textContent()).startsWith('Peak')) await press(page, 'Alt+p')
  const [x, y] = await ringOf(page)
  await page.mouse.move(x, y)
  await page.mouse.down()
  await page.mouse.move(x - 12, y - 12, { steps: 3 })
  await expect.poll(shownError).toBeGreaterThan(error)
  expect(await read()).toEqual(fitted)
  await page.mouse.up()
  await page.getByText(/, 1 checked$/).waitFor()
  const moved = (await peaks()).find(({ checked }) => checked)
  expect(moved.time).toBeLessThan(fitted.skeleton.peaks[0].time)
  expect(moved.fitted).toBeUndefined()
  await press(page, 'Ctrl+z')
  await expect.poll(shownError).toBe(error)
  expect(await read()).toEqual(fitted)
  await press(page, 'Ctrl+y Alt+Shift+M Alt+Shift+M')
  await expect.poll(async () => (await read()).detail).toBe(-2)
  await page.getByRole('button', { name: 'Fit again' }).waitFor()
  const refitted = await peaks()
  expect(refitted).toContainEqual(moved)

  const peakTimes = refitted.map(({ time }) => time)
  const [accent, snapped] = await snap('A', 'Alt+h')
  expect(snapped).toBe(nearest(peakTimes, accent))
  await page.getByRole('button', { name: 'Stale: fit again' }).waitFor()
  await drag(page, await spot(lane, await toneAt('%L'), seconds), await spot(lane, moved.time - 0.004, seconds))
  await expect.poll(() => toneAt('%L')).toBe(moved.time)

  await page.mouse.dblclick(...(await spot(pitch, seconds - 0.02, seconds, 0.6)))
  await expect.poll(peaks).toHaveLength(refitted.length + 1)
  await press(page, 'Alt+c')
  await page.getByText(/, 1 checked$/).waitFor()
  await press(page, 'Delete')
  await expect.poll(peaks).toHaveLength(refitted.length)
  expect((await peaks()).at(-1).checked).toBe(true)
}

describeWindow('overlays in the editor', (fixture) => {
  const { analysed, openLabel } = editorFixture(fixture)

  it('draws a model set’s contour, which follows a dragged tone; snaps tones, edits a skeleton, and saves the view', async () => {
    const project = await analysed([installedPath('resources', 'demo', 'japanese-synthetic')])
    await ask(project, 'models.train', { name: 'units', unit: 'prosodic', minimumCount: 1 })
    const { seconds } = await stored(project)
    const accent = (await tierNamed(project, 'tone')).items.find(({ text }) => text === 'A').start
    vi.stubEnv('TONEWRIGHT_PNG_DPI', '48')
    onTestFinished(() => void vi.unstubAllEnvs())
    const { page, answerWith } = await openLabel(project)
    const [lane, overlay] = [page.locator('[data-tier=tone] canvas'), page.locator('[data-overlays]')]
    const choose = async (setting, label) => {
      await page.getByRole('button', { name: 'Display' }).click()
      await page.getByLabel(setting).selectOption({ label })
      await press(page, 'Escape')
    }
    /** The time at which the overlay is highest; -1 while it is blank. */
    const peakTime = () =>
      overlay.evaluate((canvas: HTMLCanvasElement, length) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height)
        const highest = data.findIndex((value, at) => at % 4 === 3 && value > 0)
        return highest < 0 ? -1 : (((highest >> 2) % canvas.width) / canvas.width) * length
      }, seconds)

    await choose('Generated contour', 'units')
    await expect.poll(peakTime).toBeCloseTo(accent, 1)
    const before = await peakTime()
    await page.mouse.move(...(await spot(lane, accent, seconds)))
    await page.mouse.down()
    await page.mouse.move(...(await spot(lane, accent + 0.15, seconds)), { steps: 5 })
    await expect.poll(peakTime).toBeGreaterThan(before + 0.08)
    await page.mouse.up()
    await page.locator('[aria-label=Undo]:enabled').waitFor()
    const dragged = await peakTime()
    expect(dragged).toBeGreaterThan(before + 0.08)

    await press(page, 'Alt+w')
    await page.getByRole('button', { name: 'Hear the recording with: Generated by units', pressed: true }).waitFor()
    await page.locator('.playhead').waitFor()
    await press(page, 'Escape Alt+Shift+w')
    await page.getByRole('button', { name: 'Hear a hum of: Corrected F0' }).waitFor()

    await choose('Tone timing', 'Predicted from accents')
    await expect.poll(peakTime).toBeCloseTo(accent, 1)
    await choose('Tone timing', 'As labelled')
    await expect.poll(peakTime).toBe(dragged)
    await press(page, 'Ctrl+z')
    await expect.poll(peakTime).toBe(before)

    await expect.poll(() => readFileSync(fixture.scratch.path('home', 'preferences.json'), 'utf8')).toContain('"units"')
    await page.reload()
    await page.getByRole('table').waitFor()
    await press(page, 'Alt+2')
    await page.getByRole('button', { name: 'Hide Generated by units' }).waitFor()

    await snapsTonesAndEditsSkeleton(page, project)

    const out = fixture.scratch.path('figures')
    mkdirSync(out)
    await page.getByRole('button', { name: 'Tools', exact: true }).click()
    await answerWith(out, () => page.getByRole('menuitem', { name: 'Save the view' }).click())
    await page.getByText(/^Wrote 2 files/).waitFor()
    const svg = readFileSync(
      join(
        out,
        readdirSync(out).find((file) => file.endsWith('.svg')),
      ),
      'utf8',
    )
    expect(svg.match(/(?<=data-contour=")\w+/g)).toEqual(['recorded', 'generated', 'skeleton'])

    await page.getByRole('button', { name: 'Hide Recovered' }).click()
    await page.locator('[data-skeleton]').waitFor({ state: 'detached' })
    await page.getByRole('button', { name: 'Hide Generated by units' }).click()
    await overlay.waitFor({ state: 'detached' })
  })
})
