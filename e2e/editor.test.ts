import { expect, it } from 'vitest'
import { ask, editorFixture, press, spot, stored, textsOf } from './testing/editor-driving.ts'
import { describeWindow } from './window-suite.ts'

describeWindow('labels in the editor', (fixture) => {
  const { analysed, openLabel, synthetic } = editorFixture(fixture)

  it('labels a phrase by keyboard alone', async () => {
    const project = await analysed(synthetic('synthetic-ame.wav', 'synthetic-mizu.wav'))
    const { page } = await openLabel(project)
    // Nothing here waits for the disk: the keys come as fast as they can.
    await press(page, 'Alt+x ] s ] a x ? ]')
    await page.getByText(/^1 problem/).waitFor()
    await press(page, 'Shift+I Alt+Up 3')
    await page.getByText('No problems').waitFor()
    expect(await textsOf(project, 'tone')).toBe('%L Ax? L% pH HL%')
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

  it('drafts and accepts tones, keeps a note, types over labels, and follows what another program does', async () => {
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
    await page.getByRole('menuitem', { name: 'Draft X-JToBI tones everywhere' }).click()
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

    const [word] = (await stored(project)).tiers
    await page.mouse.click(
      ...(await spot(
        page.locator('[data-tier=word] canvas'),
        (word.items[1].start + word.items[1].end) / 2,
        (await stored(project)).seconds,
      )),
    )
    await press(page, '?')
    await page.getByRole('dialog').waitFor()
    expect(await page.getByLabel('Label text').count()).toBe(0)
    await press(page, 'Escape')
    await page.locator('[data-editor]:focus').waitFor()
    await page.keyboard.type('[laugh]')
    await press(page, 'Tab')
    await page.getByLabel('Label text').waitFor()
    await page.keyboard.type('.pau\n')
    await expect.poll(() => textsOf(project, 'word')).toMatch(/^# \[laugh\] \.pau /)

    await ask(project, 'labels.replace', { query: 'word=.pau', replacement: 'theirs', apply: true })
    await expect.poll(() => page.locator('[aria-live=polite]').textContent()).toContain('word: theirs')
  })

  it('gives a new tier a vocabulary of the user’s own, adds it everywhere, and plays slowly in a loop', async () => {
    const project = await analysed(synthetic('synthetic-ame.wav', 'synthetic-mizu.wav'))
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

    const othersTiers = async () =>
      (await ask(project, 'recording.get', { recording: 2 })).tiers.filter(({ role }) => role !== 'syllable')
    await page.getByRole('group', { name: 'In every recording' }).getByRole('button', { name: 'Add' }).click()
    await expect.poll(othersTiers).toMatchObject([{ name: 'voice', type: 'point', vocabulary: 'voice', items: [] }])
    await page.getByRole('button', { name: 'Undo' }).and(page.locator(':not(.icon)')).click()
    await expect.poll(othersTiers).toEqual([])
    await page.locator('[data-editor]').focus()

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

  it('finds, replaces with a preview and undoes that, lists problems, and compares two labellers', async () => {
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

    await ask(project, 'labels.replace', { query: 'tone=L%', replacement: 'Q', apply: true })
    await press(page, 'Alt+1')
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

  it('adjudicates by keyboard, from one recording to the next', async () => {
    const { scratch } = fixture
    const tones = { c: ['H* L* H*', 'L*'], second: ['H* H* L*', 'H*'] }
    const project = scratch.path('team.tonewright')
    for (const [folder, texts] of Object.entries(tones)) {
      for (const [index, name] of ['a', 'b'].entries()) {
        if (folder === 'c') scratch.vowel(`c/${name}.wav`, 120 + 30 * index)
        const lines = texts[index].split(' ').map((text, at) => `${0.1 + 0.2 * at} 115 ${text}\n`)
        scratch.write(`${folder}/${name}.tone`, `#\n${lines.join('')}`)
      }
      await ask(project, 'corpus.import', { paths: [scratch.path(folder)] })
    }
    const { page } = await openLabel(project)
    await page.getByRole('button', { name: 'Adjudicate' }).click()
    await page.getByRole('button', { name: /second\s*H\*/ }).waitFor()
    await press(page, '2')
    await page.getByText('1 open here, 2 in all').waitFor()
    await press(page, 'Ctrl+z')
    await page.getByText('2 open here, 3 in all').waitFor()
    await press(page, 'F3 n')
    await page.getByLabel('New label').and(page.locator(':focus')).fill('!H*')
    await press(page, 'Enter 1 2')
    await page.getByText('All differences are settled').waitFor()
    const all = await Promise.all([1, 2].map((recording) => ask(project, 'recording.get', { recording })))
    expect(all.map(({ tiers }) => tiers.slice(0, 3).map(({ items }) => items.map((it) => it.text).join(' ')))).toEqual([
      ['H* L* H*', 'H* H* L*', 'H* H* !H*'],
      ['L*', 'H*', 'L*'],
    ])
  })
})
