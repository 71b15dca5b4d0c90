import { copyFileSync, mkdirSync, readFileSync } from 'node:fs'
import { afterAll, expect, it } from 'vitest'
import { createBackend } from '../core/api/backend.ts'
import { unwrap } from '../core/errors.ts'
import { installedPath } from '../core/installation.ts'
import { turningPoints } from '../core/pitch/landmarks.ts'
import { describeWindow } from './window-suite.ts'

const outside = createBackend({ threads: 1 })
afterAll(() => outside.close())

/** Looks into the project from outside the window, as a second program would. */
const ask = (project, name, input = {}) =>
  outside
    .call(name, { project, ...input })
    .then(unwrap)
    .finally(() => outside.call('project.close', { project }))

const stored = (project) => ask(project, 'recording.get', { recording: 1 })
const tierNamed = async (project, name) => (await stored(project)).tiers.find((tier) => tier.name === name)
const textsOf = async (project, name) => (await tierNamed(project, name))?.items.map(({ text }) => text).join(' ')
const hertzAt = async (project, start) =>
  (await ask(project, 'recording.contour', { recording: 1, start, end: start + 0.005, columns: 8 })).f0Hz[1]

async function press(page, keys) {
  for (const key of keys.split(' '))
    await page.keyboard.press(key.replace('Ctrl', 'ControlOrMeta').replace(/\b(Up|Down|Left|Right)$/, 'Arrow$1'))
}

/** The place on the screen of a time in a lane, while the whole recording is in view. */
async function spot(lane, time, seconds, share = 0.5): Promise<[number, number]> {
  const { x, y, width, height } = await lane.boundingBox()
  return [x + (width * time) / seconds, y + height * (1 - share)]
}

async function drag(page, from, to) {
  await page.mouse.move(...from)
  await page.mouse.down()
  await page.mouse.move(...to, { steps: 5 })
  await page.mouse.up()
}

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
  await page.getByRole('button', { name: 'Out of date' }).waitFor()
  await drag(page, await spot(lane, await toneAt('%L'), seconds), await spot(lane, moved.time - 0.004, seconds))
  await expect.poll(() => toneAt('%L')).toBe(moved.time)

  await page.mouse.dblclick(...(await spot(pitch, seconds - 0.02, seconds, 0.6)))
  await expect.poll(peaks).toHaveLength(refitted.length + 1)
  await press(page, 'Alt+c')
  await page.getByText(/, 1 checked$/).waitFor()
  await press(page, 'Delete')
  await expect.poll(peaks).toHaveLength(refitted.length)
  expect((await peaks()).at(-1).checked).toBe(true)
  await page.getByRole('button', { name: 'Hide Recovered' }).click()
  await page.locator('[data-skeleton]').waitFor({ state: 'detached' })
}

describeWindow('the editor', (fixture) => {
  async function analysed(paths) {
    const project = fixture.scratch.path('study.tonewright')
    await ask(project, 'corpus.import', { paths })
    await ask(project, 'corpus.analyse')
    return project
  }

  async function openLabel(project) {
    const app = await fixture.open(project)
    await app.page.getByRole('table').waitFor()
    await press(app.page, 'Alt+2')
    await app.page.locator('[data-editor]:focus').waitFor()
    return app
  }

  function synthetic(...files) {
    mkdirSync(fixture.scratch.path('ja'))
    for (const file of files)
      copyFileSync(installedPath('resources', 'demo', 'japanese-synthetic', file), fixture.scratch.path('ja', file))
    return [fixture.scratch.path('ja')]
  }

  it('labels a phrase by keyboard alone', async () => {
    const project = await analysed(synthetic('synthetic-ame.wav', 'synthetic-mizu.wav'))
    const { page } = await openLabel(project)
    // Nothing here waits for the disk: the keys come as fast as they can.
    await press(page, 'Alt+x ] s ] a x ]')
    await page.getByText(/^1 problem/).waitFor()
    await press(page, 'Shift+I Alt+Up 3')
    await page.getByText('No problems').waitFor()
    expect(await textsOf(project, 'tone')).toBe('%L Ax L% pH HL%')
    await page.getByRole('application').locator('[data-tier=accent-phrase]').waitFor()

    await press(page, 'Alt+Up Alt+Up Enter Alt+Left')
    await page.keyboard.type("a'me")
    await press(page, 'Tab')
    await page.getByLabel('Label text').waitFor()
    const input = await page.context().newCDPSession(page)
    await input.send('Input.imeSetComposition', { text: 'が', selectionStart: 1, selectionEnd: 1 })
    await input.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      code: 'Enter',
      windowsVirtualKeyCode: 229,
    })
    await input.send('Input.insertText', { text: 'が' })
    expect(await page.getByLabel('Label text').inputValue()).toBe('が')
    await press(page, 'Ctrl+Enter')
    await page.getByRole('heading', { name: 'synthetic-mizu' }).waitFor()
    expect(await textsOf(project, 'word')).toBe("a'me が")
    expect((await stored(project)).status).toBe('done')

    // These all come before the field has opened, and mean what they would in it.
    await press(page, 'Ctrl+Up')
    await page.getByRole('heading', { name: 'synthetic-ame' }).waitFor()
    await page.mouse.click(...(await spot(page.locator('[data-tier=word] canvas'), 0.02, 1)))
    await page.getByRole('application').evaluate((editor) => {
      for (const key of [...'a bx', 'Backspace', 'Tab', 'c', 'Enter'])
        editor.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }))
    })
    await expect.poll(() => textsOf(project, 'word')).toBe('a b c')
  })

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

  it('types over successive labels, brackets included, and follows what another program does', async () => {
    const project = await analysed(synthetic('synthetic-ame.wav', 'synthetic-ame.TextGrid'))
    const { page } = await openLabel(project)
    const [word] = (await stored(project)).tiers
    await page.mouse.click(
      ...(await spot(
        page.locator('[data-tier=word] canvas'),
        (word.items[1].start + word.items[1].end) / 2,
        (await stored(project)).seconds,
      )),
    )
    await page.keyboard.type('[laugh]')
    await press(page, 'Tab')
    await page.getByLabel('Label text').waitFor()
    await page.keyboard.type('.pau\n')
    await expect.poll(() => textsOf(project, 'word')).toMatch(/^# \[laugh\] \.pau /)

    await ask(project, 'labels.replace', { query: 'word=.pau', replacement: 'theirs', apply: true })
    await expect.poll(() => page.locator('[aria-live=polite]').textContent()).toContain('word: theirs')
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
    await expect.poll(() => page.getByRole('complementary', { name: 'Inspector' }).textContent()).toContain('mixed')
  })

  it('walks to an uncertain stretch, sweeps voicing off and on, retrains, and goes back through the history', async () => {
    const project = await analysed([fixture.scratch.speech('ru', 'ru_0003')])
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
      ['Sweep to unvoice', 'unvoiced'],
      ['Sweep to voice', 'voiced'],
    ]) {
      await page.getByRole('button', { name: tool }).click()
      await drag(page, await spot(pitch, time - 0.2, before.seconds), await spot(pitch, time + 0.2, before.seconds))
      await expect.poll(classAt).toBe(expected)
    }

    await page.getByRole('tab', { name: 'History' }).click()
    await page.getByRole('listitem').filter({ hasText: 'Before any edit' }).getByRole('button').click()
    await expect.poll(async () => (await stored(project)).trackVersion).toBe(before.trackVersion)

    await page.locator('[data-editor]').focus()
    await press(page, 'F7')
    await page.getByText(/^Uncertain stretch 1 of/).waitFor()
    await ask(project, 'edit.correct', { recording: 1, operation: 'unvoice', start: 1, end: 2 })
    await press(page, 'Alt+1')
    await page.getByText('F0 tracker').click()
    await page.getByRole('button', { name: 'Retrain on corrected frames' }).click()
    await page.getByText(/^Retrained on \d+ frames/).waitFor()
  })

  it('drafts tones, accepts them, and keeps a note and a flag', async () => {
    const project = await analysed(synthetic('synthetic-ame.wav', 'synthetic-ame.TextGrid'))
    const drafts = async () =>
      (await stored(project)).tiers.flatMap(({ items }) => items).filter(({ draft }) => draft).length
    const { page } = await openLabel(project)
    await page.getByRole('tab', { name: 'Tiers' }).click()
    await page.getByRole('button', { name: 'Delete tone' }).click()
    await expect.poll(() => textsOf(project, 'tone')).toBeUndefined()
    await page.getByRole('tab', { name: 'Details' }).click()
    await press(page, 'Alt+1')
    await page.getByRole('button', { name: 'Labels' }).click()
    await page.getByRole('menuitem', { name: 'Draft tones everywhere' }).click()
    await expect.poll(drafts).toBeGreaterThan(0)
    await press(page, 'Alt+2')
    const drafted = await textsOf(project, 'tone')
    await page.getByRole('button', { name: 'Accept all drafts' }).click()
    await expect.poll(drafts).toBe(0)
    expect(await textsOf(project, 'tone')).toBe(drafted)

    await page.getByLabel('Note').fill('<b>creaky</b> end')
    await page.locator('[data-editor]').focus()
    await press(page, 'Alt+g')
    await expect.poll(() => stored(project)).toMatchObject({ status: 'flagged', note: '<b>creaky</b> end' })
  })

  it('compares two labellers, and lists the problems of the corpus', async () => {
    const project = await analysed(synthetic('synthetic-ame.wav', 'synthetic-ame.TextGrid'))
    await ask(project, 'labels.replace', { query: 'tone=L%', replacement: 'Q', apply: true })
    const { page } = await fixture.open(project)
    await page.getByRole('button', { name: 'Labels' }).click()
    await page.getByRole('menuitem', { name: /problems/ }).click()
    await page.getByRole('list', { name: 'Problems' }).getByRole('button', { name: /Q/ }).first().click()
    await expect.poll(() => page.locator('[aria-live=polite]').textContent()).toContain('tone: Q at')

    await page.getByRole('tab', { name: 'Agreement' }).click()
    await page.getByLabel('One labeller').selectOption('word')
    await page.getByLabel('The other').selectOption('seg')
    await page.getByRole('button', { name: 'Compare' }).click()
    const { kappa } = await ask(project, 'labels.agreement', { first: 'word', second: 'seg', tolerance: 0.1 })
    await expect.poll(() => page.locator('.facts strong').textContent()).toBe(kappa.toFixed(3))
  })

  it('finds by the form, opens a hit, replaces with a preview and undoes that', async () => {
    const project = await analysed(
      synthetic('synthetic-ame.wav', 'synthetic-ame.TextGrid', 'synthetic-mizu.wav', 'synthetic-mizu.TextGrid'),
    )
    const { page } = await openLabel(project)
    await press(page, 'Ctrl+f')
    await page.locator('[data-drawer-focus=find]:focus').waitFor()
    await page.keyboard.type('L%\n')
    await page
      .getByRole('list', { name: 'Hits' })
      .getByRole('button', { name: /^synthetic-mizu/ })
      .first()
      .click()
    await page.getByRole('heading', { name: 'synthetic-mizu' }).waitFor()
    await expect.poll(() => page.locator('[aria-live=polite]').textContent()).toContain('tone: L% at')

    await page.getByRole('button', { name: '+ Replace' }).click()
    await page.getByLabel('Replace with').fill('L%?')
    await page.getByRole('button', { name: 'Preview' }).click()
    await page.getByRole('button', { name: /^Replace \d+ labels/ }).click()
    await expect.poll(() => page.locator('[aria-live=polite]').textContent()).toContain('tone: L%? at')
    expect(await textsOf(project, 'tone')).toContain('L%?')
    await page.getByRole('region', { name: 'Across the corpus' }).getByRole('button', { name: 'Undo' }).click()
    await expect.poll(() => page.locator('[aria-live=polite]').textContent()).toContain('tone: L% at')
    expect(await textsOf(project, 'tone')).not.toContain('L%?')
  })

  it('draws a model set’s contour, which follows a dragged tone; snaps tones, and edits a skeleton', async () => {
    const project = await analysed([installedPath('resources', 'demo', 'japanese-synthetic')])
    await ask(project, 'models.train', { name: 'units', unit: 'prosodic', minimumCount: 1 })
    const { seconds } = await stored(project)
    const accent = (await tierNamed(project, 'tone')).items.find(({ text }) => text === 'A').start
    const { page } = await openLabel(project)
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
    await page.getByRole('button', { name: 'Hide Generated by units' }).click()
    await overlay.waitFor({ state: 'detached' })

    await snapsTonesAndEditsSkeleton(page, project)
  })

  it('gives a new tier a vocabulary of the user’s own, and plays slowly in a loop', async () => {
    const project = await analysed(synthetic('synthetic-ame.wav'))
    const { page } = await openLabel(project)
    await page.getByRole('tab', { name: 'Tiers' }).click()
    await page.getByLabel('Name of a new tier').fill('voice')
    await page.getByRole('button', { name: 'Add points' }).click()
    await page.locator('[data-tier=voice]').waitFor()
    await page.getByRole('button', { name: 'Own vocabulary' }).click()
    await page.getByLabel('Labels, one on each line').fill('creak c creaky voice\nbreath')
    await page.getByRole('button', { name: 'Save and use' }).click()
    await page.getByRole('toolbar', { name: 'Palette' }).getByRole('button', { name: 'creak' }).waitFor()
    await press(page, 'F6 ] c')
    await expect.poll(() => textsOf(project, 'voice')).toBe('creak')

    await page.evaluate(() => {
      const { play } = HTMLMediaElement.prototype
      window.plays = []
      HTMLMediaElement.prototype.play = function () {
        window.plays.push([this.playbackRate, this.preservesPitch])
        return play.call(this)
      }
    })
    await press(page, 'Shift+Right Shift+Right Alt+s Alt+s Alt+o Space')
    await expect
      .poll(() => page.evaluate(() => window.plays.slice(0, 2)))
      .toEqual([
        [0.5, true],
        [0.5, true],
      ])
    await press(page, 'Escape')
    await page.locator('.playhead').waitFor({ state: 'detached' })
  })
})
