/** What the tests of Label share: ways to work the window, and to look into its project. */
import { copyFileSync, mkdirSync } from 'node:fs'
import { afterAll } from 'vitest'
import { createBackend } from '../../core/backend.ts'
import { unwrap } from '../../core/errors.ts'
import { installedPath } from '../../core/installation.ts'
import type { WindowFixture } from '../window-suite.ts'

const outside = createBackend({ threads: 1 })
afterAll(() => outside.close())

/** Looks into the project from outside the window, as a second program would. */
export const ask = (project, name, input = {}) =>
  outside
    .call(name, { project, ...input })
    .then(unwrap)
    .finally(() => outside.call('project.close', { project }))

export const stored = (project) => ask(project, 'recording.get', { recording: 1 })
export const tierNamed = async (project, name) => (await stored(project)).tiers.find((tier) => tier.name === name)
export const textsOf = async (project, name) =>
  (await tierNamed(project, name))?.items.map(({ text }) => text).join(' ')
export const hertzAt = async (project, start) =>
  (await ask(project, 'recording.contour', { recording: 1, start, end: start + 0.005, columns: 8 })).f0Hz[1]

export async function press(page, keys) {
  for (const key of keys.split(' '))
    await page.keyboard.press(key.replace('Ctrl', 'ControlOrMeta').replace(/\b(Up|Down|Left|Right)$/, 'Arrow$1'))
}

/** The place on the screen of a time in a lane, while the whole recording is in view. */
export async function spot(lane, time, seconds, share = 0.5): Promise<[number, number]> {
  const { x, y, width, height } = await lane.boundingBox()
  return [x + (width * time) / seconds, y + height * (1 - share)]
}

export async function drag(page, from, to) {
  await page.mouse.move(...from)
  await page.mouse.down()
  await page.mouse.move(...to, { steps: 5 })
  await page.mouse.up()
}

export function editorFixture(fixture: WindowFixture) {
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

  return { analysed, openLabel, synthetic }
}
