/**
 * From the key to the start of the sound, for 5 s of speech in the built window, in a short recording and in an hour.
 * Cold is the first sound after the program starts. The time ends at the audio element's `playing` event, and so
 * leaves out the output device's own delay.
 *
 *     node bench/playback.ts
 */
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { launch } from '../e2e/launch.ts'
import { makeProject } from './support/editor-projects.ts'
import { runCommand } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'

const PHRASE_SECONDS = 5
/** What Label shows of a long recording when it opens. */
const FIRST_VIEW_SECONDS = 12
const WARM_RUNS = 9
const KEYS = { resynthesis: 'Alt+w', hum: 'Alt+e', original: 'Alt+q' }

interface Start {
  milliseconds: number
  seconds: number
}
type TimedWindow = typeof window & { started: Promise<Start> }

async function timeToSound(page: Page, key: string): Promise<Start> {
  await page.evaluate(() => {
    let pressed = 0
    addEventListener('keydown', ({ key, timeStamp }) => key !== 'Alt' && (pressed ||= timeStamp), true)
    const { play } = HTMLMediaElement.prototype
    ;(window as TimedWindow).started = new Promise((resolve) => {
      HTMLMediaElement.prototype.play = function (): Promise<void> {
        HTMLMediaElement.prototype.play = play
        const report = (): void => resolve({ milliseconds: performance.now() - pressed, seconds: this.duration })
        this.addEventListener('playing', report, { once: true })
        return play.call(this)
      }
    })
  })
  await page.keyboard.press(key)
  const start = await page.evaluate(() => (window as TimedWindow).started)
  await page.keyboard.press('Escape')
  await page.waitForTimeout(200)
  return start
}

async function selectPhrase(page: Page): Promise<void> {
  const lane = await page.locator('[data-pitch]').boundingBox()
  if (!lane) throw new Error('The contour is not on show.')
  const y = lane.y + 0.9 * lane.height
  await page.mouse.move(lane.x + lane.width / 4, y)
  await page.mouse.down()
  await page.mouse.move(lane.x + lane.width * (1 / 4 + PHRASE_SECONDS / FIRST_VIEW_SECONDS), y, { steps: 3 })
  await page.mouse.up()
}

async function measure(home: string, project: string, seconds: number): Promise<void> {
  const app = await launch({ home, project })
  try {
    const { page } = app
    await page.getByRole('row').nth(1).click()
    await page.getByRole('button', { name: 'Display' }).click()
    await page.getByLabel('Class sequence').selectOption('classes')
    await page.keyboard.press('Escape')
    await page.locator('[data-overlays]').waitFor()
    if (seconds > PHRASE_SECONDS) await selectPhrase(page)
    await page.waitForTimeout(2000)
    const cold = await timeToSound(page, KEYS.resynthesis)
    console.log(`  resynthesis of ${cold.seconds.toFixed(1)} s, cold: ${cold.milliseconds.toFixed(0)} ms`)
    for (const [sound, key] of Object.entries(KEYS)) {
      const times: number[] = []
      while (times.length < WARM_RUNS) times.push(Math.round((await timeToSound(page, key)).milliseconds))
      times.sort((a, b) => a - b)
      console.log(`  ${sound}, warm: median ${times[WARM_RUNS >> 1]} ms, longest ${times.at(-1)} ms`)
    }
    if (app.errors.length > 0) throw new Error(app.errors.join('\n'))
  } finally {
    await app.kill()
  }
}

for (const [count, seconds] of [
  [4, PHRASE_SECONDS],
  [1, 3600],
]) {
  const folder = scratchFolder()
  const project = await makeProject(folder, count, seconds, true)
  runCommand('classes', project, '--name', 'classes', '--classes', '4')
  console.log(`A recording of ${seconds} s, with its class sequence`)
  await measure(join(folder, 'home'), project, seconds)
}
