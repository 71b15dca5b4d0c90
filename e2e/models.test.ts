import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync, rmSync } from 'node:fs'
import { expect, it, vi } from 'vitest'
import { installedPath } from '../core/installation.ts'
import { describeWindow } from './window-suite.ts'

describeWindow('model sets', (fixture) => {
  it('are trained, compared, read, exported, imported and heard', async () => {
    vi.stubEnv('TONEWRIGHT_PNG_DPI', '48')
    const { scratch } = fixture
    const project = scratch.path('study.tonewright')
    const folders = [
      scratch.speech('russian', 'ru_0003', 'ru_0018'),
      installedPath('resources/demo/japanese-synthetic'),
    ]
    for (const command of [
      ['import', project, ...folders],
      ['analyse', project],
    ])
      execFileSync(process.execPath, [installedPath('dist/tonewright.js'), ...command], { stdio: 'pipe' })
    const { page, answerWith } = await fixture.open(project)
    const button = (name) => page.getByRole('button', { name, exact: true })
    const tab = (name) => page.getByRole('tab', { name }).click()
    const cells = (name) => page.getByRole('row', { name }).first().getByRole('cell').allInnerTexts()
    const use = async (name) => (await button('Use').click(), page.getByRole('menuitem', { name }).click())
    async function saved(file, trigger) {
      await answerWith(scratch.root, () => trigger.click())
      await expect.poll(() => existsSync(scratch.path(file))).toBe(true)
      return readFileSync(scratch.path(file), 'utf8')
    }
    await page.getByRole('table').waitFor()
    await page.keyboard.press('Alt+4')
    await page.getByText('No model sets yet').waitFor()

    // The Russian recordings have no tones, so the view suggests phone units; that training is cancelled.
    await page.getByText('Which speech').click()
    await page.getByRole('checkbox', { name: 'russian' }).check()
    await page.getByRole('radio', { name: 'Phone units', checked: true }).waitFor()
    await page.locator('summary', { hasText: 'Advanced' }).click()
    await page.getByLabel('Re-estimations').fill('100')
    await button('Train').click()
    await page.getByRole('img', { name: 'Likelihood of the training data' }).waitFor()
    await page.getByRole('main').getByRole('button', { name: 'Cancel' }).click()
    await page.getByText('No model sets yet').waitFor()

    await page.getByRole('checkbox', { name: 'russian' }).uncheck()
    await page.getByRole('checkbox', { name: /synthetic/ }).check()
    await page.getByRole('radio', { name: 'Prosodic units' }).check()
    await expect
      .poll(() => page.getByLabel('Tones from').innerText())
      .toMatch(/^X-JToBI \(tone\)\s+(?!tone).*Skeleton/s)
    await page.getByLabel('Name', { exact: true }).fill('<b>/a')
    await page.getByLabel('Minimum count').fill('2')
    await page.getByLabel('Re-estimations').fill('1')
    await page.getByLabel('Cross-validation (folds)').fill('2')
    writeFileSync(scratch.path('bad.hed'), 'QS "unclosed" {*-a+*')
    await answerWith(scratch.path('bad.hed'), () => button('Load a .hed file…').click())
    await button('Train').click()
    await page
      .getByRole('alert')
      .filter({ hasText: /could not be trained.*bad\.hed/ })
      .waitFor()
    await button('Use the generated questions').click()
    await page.getByRole('radio', { name: 'Prosodic against phone units' }).check()
    // A key, unlike a click, does not wait for its button.
    await page.getByRole('button', { name: 'Train both', disabled: false }).waitFor()
    await page.keyboard.press('Alt+T')
    await expect
      .poll(() => cells(/^Measured on/), { timeout: 30_000 })
      .toEqual(Array(2).fill('Left-out speech, 2 folds'))
    const [rmse, baseline] = (await cells(/RMSE/))[0].split(/\s+baseline /)
    expect(await cells(/Of the largest/)).toContain('100')
    expect(await page.getByRole('row', { name: /F0 leaves/ }).count()).toBe(0)
    await page.getByRole('checkbox', { name: 'Advanced' }).check()
    await page.getByRole('row', { name: /F0 leaves/ }).waitFor()
    const table = await saved('model-sets.csv', button('Save as CSV, SVG and PNG…'))
    expect(
      table
        .split('\n')[1]
        .split(',')
        .map((cell) => Number(cell).toFixed(1)),
    ).toEqual(expect.arrayContaining([rmse, baseline]))

    await button('<b>/a-prosodic').click()
    await tab('Phrases')
    await page.getByRole('combobox', { name: 'Timing' }).selectOption('Predicted timing')
    await page
      .getByRole('list', { name: 'Phrases' })
      .getByRole('img', { name: /predicted/i })
      .first()
      .waitFor()
    const phrases = await saved('b-a-prosodic-phrases-predicted.csv', button('Save as CSV…'))
    const errors = phrases
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => Number(line.split(',').at(-2)))
    expect(errors.length).toBeGreaterThan(5)
    expect(errors).toEqual(errors.toSorted((a, b) => b - a))
    const opener = page.getByRole('button', { name: /^Open .* in Label/ }).nth(2)
    await opener.focus()
    await page.keyboard.press('Alt+w')
    await page.locator('.phrase:nth-child(3) .playhead').waitFor()
    await page.keyboard.press('Escape')
    await opener.click()
    await page.getByText('<b>/a-prosodic').first().waitFor()
    await page.getByRole('heading', { name: phrases.split('\n')[3].split(',')[0] }).waitFor()
    await button('Back').click()
    await expect.poll(() => opener.evaluate((element) => element === document.activeElement)).toBe(true)

    await tab('Factors')
    await page.getByRole('button', { name: /^Tones \d/ }).click()
    await page.locator('svg text', { hasText: '%L → H-' }).waitFor()
    await tab('Advanced')
    const branches = page.getByRole('treeitem')
    await expect.poll(() => branches.count()).toBeGreaterThan(2)
    await branches.first().press('ArrowLeft')
    await expect.poll(() => branches.count()).toBe(1)
    await tab('Factors')
    await page.getByRole('button', { name: /^Tones \d/, pressed: true }).waitFor()
    await tab('Advanced')
    await expect.poll(() => branches.count()).toBe(1)
    await button('Tone timing').click()
    await page.getByRole('heading', { name: 'Does H- occur?' }).waitFor()
    await button('Training').click()
    for (const type of ['svg', 'png']) rmSync(scratch.path(`b-a-prosodic-likelihood.${type}`))
    await saved('b-a-prosodic-likelihood.png', button('Save as CSV, SVG and PNG…'))
    expect(readFileSync(scratch.path('b-a-prosodic-likelihood.svg'), 'utf8')).toContain('&lt;b&gt;/a-prosodic')
    await tab('Units')
    await page.getByRole('button', { name: /^A → L% \d/ }).click()
    expect(await saved('b-a-prosodic-units.csv', button('Save as CSV, SVG and PNG…'))).toMatch(/^al,/m)

    // Lowering an example by an octave makes the set stale.
    await page.getByRole('list', { name: 'Examples' }).getByRole('button').nth(1).click()
    await button('F0').click()
    await page.getByRole('menuitem', { name: 'An octave down', disabled: false }).click()
    await page.getByRole('button', { name: 'Undo', disabled: false }).waitFor()
    await button('Back').click()
    await button('Train it again').click()
    await page.getByRole('button', { name: 'Train both', disabled: false }).waitFor()
    expect(await page.getByText(/is stale/).count()).toBe(0)

    await tab('Compare')
    await saved('model.json', button('Export…'))
    await use(/^Delete/)
    await button('Delete').click()
    await button('<b>/a-prosodic').waitFor({ state: 'detached' })
    await answerWith(scratch.path('model.json'), () => use(/^Import/))
    await button('Import').click()
    await expect.poll(() => cells(/^Measured on/)).toEqual(['Left-out speech, 2 folds', 'Training data'])
    await page.getByText(/^Figures from training data/).waitFor()
    await button('<b>/a-phone').click()
    await use(/^Apply/)
    await page.getByRole('dialog').getByRole('checkbox', { name: 'russian' }).check()
    await button('Apply').click()
    await expect.poll(() => cells(/^Measured on/), { timeout: 30_000 }).toContain('Speech it never saw')
    await use(/^Adapt/)
    await page.getByRole('dialog').getByLabel('Speaker').selectOption('russian')
    await page.getByRole('dialog').getByLabel('Cross-validate').uncheck()
    await button('Adapt').click()
    await page.getByRole('cell', { name: /russian, adapted from/ }).waitFor()

    await page.getByRole('radio', { name: 'Whole voice' }).check()
    await page.getByRole('checkbox', { name: 'Cross-validate' }).uncheck()
    await page.getByLabel('Name', { exact: true }).fill('voice')
    writeFileSync(scratch.path('own.hed'), 'QS "Own-A" {*-a+*}\nQS "Own-Pause" {*-sil+*,*-pau+*}\n')
    await answerWith(scratch.path('own.hed'), () => button('Load a .hed file…').click())
    await button('Use the generated questions').waitFor()
    await button('Train').click()
    await page.getByLabel('F0 from').selectOption('imported', { timeout: 30_000 })
    for (const durations of ['As recorded', 'Predicted']) {
      await page.getByLabel('Durations').selectOption(durations)
      await button('Play the synthetic speech').click()
      await button('Stop').waitFor()
    }
    expect(await saved('synthetic-ame.wav', button('Save as WAV…'))).toMatch(/^RIFF/)
    const picture = await saved('synthetic-ame-voice.svg', button('Save the synthetic speech as SVG and PNG'))
    expect(picture).toMatch(/<image [^>]*base64,.*data-contour.*>m</)
    await tab('Advanced')
    await button('State 3').click()
    await page.getByRole('treeitem', { name: /Own-/ }).first().waitFor()

    // The Measure view shares this launch.
    await page.keyboard.press('Alt+5')
    await page.getByLabel('What to measure').getByRole('combobox').first().selectOption('tone')
    await page.locator('svg text', { hasText: 'Time from the point' }).waitFor()
    await page.getByRole('complementary', { name: 'Farthest' }).getByRole('listitem').first().click()
    await button('Open in Label').click()
    await page.locator('[data-editor]').waitFor()
    await page.keyboard.press('Alt+5')
    await tab('Box plots')
    const tokens = await page.getByRole('row', { name: /^H- / }).getByRole('cell').nth(1).innerText()
    expect(await saved('group-means.csv', button('Save figures…'))).toMatch(
      new RegExp(`^,H-,f0_mean\\w+,${tokens},`, 'm'),
    )
    expect(await saved('measures.csv', button('Export measures…'))).toContain('in_syllable_ms')
    await tab('Skeletons')
    await button('Fit all').click()
    await page.getByRole('checkbox', { name: /synthetic/ }).check()
    await button('By tone').click()
    await page.locator('summary', { hasText: 'Advanced' }).click()
    await page.getByRole('checkbox', { name: 'Fitted against predicted' }).check()
    await page.getByRole('tab', { name: 'Fitted against predicted' }).waitFor()
    const accents = page.getByRole('row', { name: /^A Rise time/ }).getByRole('cell')
    const [count, fittedMean] = [await accents.nth(2).innerText(), await accents.nth(3).innerText()]
    const parameters = await saved('skeleton-table.csv', button('Save as CSV, with the plots…'))
    const [, savedCount, savedMean] = /^group,A,rise_time_s,(\d+),0,([\d.]+)/m.exec(parameters)
    expect([savedCount, Number(savedMean)]).toEqual([count, expect.closeTo(Number(fittedMean), 2)])
    expect(JSON.parse(await saved('skeleton.json', button('Export…'))).recordings).not.toHaveLength(0)
    await tab('Mean shapes')
    await page.locator('svg text', { hasText: 'H-' }).waitFor()
    await page.getByLabel('Only the part').fill('(')
    await page.keyboard.press('Enter')
    await page.getByRole('alert').filter({ hasText: 'is not valid' }).waitFor()
    const worst = page.getByRole('list', { name: 'Worst fitted first' }).getByRole('button').first()
    const [name] = (await worst.innerText()).split('\n')
    await worst.click()
    await page.getByRole('heading', { name }).waitFor()
  })
})
