/**
 * The editor at scale, in the built window: a 60-minute recording with 50,000 labels, a walk through 200 recordings,
 * and a table of 10,000.
 *
 *     node bench/editor.ts
 */
import { join } from 'node:path'
import type { CDPSession, Page } from 'playwright-core'
import { launch } from '../e2e/launch.ts'
import { makeProject } from './support/editor-projects.ts'
import { scratchFolder } from './support/scratch.ts'
import { scriptTimes } from './support/script-times.ts'

/** A quick typist's pace. */
const BETWEEN_KEYS_MS = 150

const folder = scratchFolder()

function report(label: string, values: number[], unit = 'ms'): void {
  const sorted = values.toSorted((a, b) => a - b)
  const at = (share: number): string => sorted[Math.ceil(share * sorted.length) - 1].toFixed(1)
  console.log(`${label}: median ${at(0.5)} ${unit}, 95th percentile ${at(0.95)} ${unit} (${values.length} times)`)
}

async function metric(session: CDPSession, name: string): Promise<number> {
  return (await session.send('Performance.getMetrics')).metrics.find((it) => it.name === name)?.value ?? NaN
}

async function inWindow(project: string, work: (page: Page, session: CDPSession) => Promise<void>): Promise<void> {
  const app = await launch({ home: join(folder, 'home'), project, viewport: { width: 1440, height: 900 } })
  try {
    const session = await app.page.context().newCDPSession(app.page)
    await session.send('Performance.enable')
    await app.page.getByRole('row').nth(1).waitFor()
    await app.page.waitForTimeout(3000)
    await work(app.page, session)
    if (app.errors.length > 0) throw new Error(app.errors.join('\n'))
  } finally {
    await app.kill()
  }
}

/** From the click until the waveform, spectrogram, contour and tiers all have ink. */
function timeToShow(page: Page): Promise<number> {
  return page.evaluate(async () => {
    const hasInk = (canvas: HTMLCanvasElement): boolean =>
      canvas
        .getContext('2d')
        ?.getImageData(0, canvas.height >> 1, canvas.width, canvas.height >> 2)
        .data.some(Boolean) ?? false
    const began = performance.now()
    document.querySelectorAll<HTMLElement>('[role=row]')[1].click()
    for (;;) {
      await new Promise(requestAnimationFrame)
      const canvases = [...document.querySelectorAll<HTMLCanvasElement>('[data-editor] canvas')]
      if (document.querySelector('[data-spectrogram]') && canvases.every(hasInk)) return performance.now() - began
    }
  })
}

async function longRecording(page: Page, session: CDPSession): Promise<void> {
  console.log(`Show the recording: ${(await timeToShow(page)).toFixed(0)} ms`)
  // Reading pixels has moved those canvases off the fast path, so the view is opened afresh.
  await page.keyboard.press('Alt+1')
  await page.keyboard.press('Alt+2')
  await page.locator('[data-pitch]').hover()
  report('Scroll step, script', (await scriptTimes(page, session, 60, () => page.mouse.wheel(0, 120))).all)
  const zoom = (index: number): Promise<void> => page.keyboard.press(Math.floor((index + 6) / 15) % 2 ? '+' : '-')
  report('Zoom step from 0.1 s to the whole hour, script', (await scriptTimes(page, session, 60, zoom)).all)

  for (const [call, key] of [
    ['edit.labels', 'a'],
    ['edit.correct', 'ControlOrMeta+Shift+ArrowDown'],
  ] as const) {
    await page.evaluate(() => performance.clearResourceTimings())
    await page.evaluate(() => performance.setResourceTimingBufferSize(5000))
    const edit = async (): Promise<void> => {
      await page.keyboard.press(']')
      await page.waitForTimeout(BETWEEN_KEYS_MS)
      await page.keyboard.press(key)
    }
    const { all: script } = await scriptTimes(page, session, 60, edit)
    const entries = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name, duration }) => ({ name, duration })),
    )
    report(
      `${call}, from request to durable answer`,
      entries.filter(({ name }) => new URL(name).pathname.endsWith(call)).map(({ duration }) => duration),
    )
    report(`${call}, script, with the cursor move before and the checks after`, script)
  }

  // Lowered again and again, a stretch is soon too low, and the correction is refused. These are all made.
  const octave = (index: number): string => `ControlOrMeta+Shift+Arrow${index % 2 ? 'Down' : 'Up'}`
  for (const [name, keyOf] of [
    ['A tone', () => 'a'],
    ['An octave up and down in turn', octave],
  ] as const) {
    const press = (index: number): Promise<void> => page.keyboard.press(index % 2 ? keyOf(index >> 1) : ']')
    const { all: times, deferred } = await scriptTimes(page, session, 120, press)
    const edits = times.filter((_, index) => index % 2)
    report(
      `${name}, script from the key to the redraw`,
      edits.map((time, index) => time - deferred[2 * index + 1]),
    )
    report(`${name}, script, with the checks after`, edits)
    report(
      `${name}, the same with the cursor move before`,
      edits.map((time, index) => time + times[2 * index]),
    )
  }
}

async function manyVisits(page: Page, session: CDPSession): Promise<void> {
  await page.getByRole('row').nth(1).click()
  for (let visited = 1; visited <= 200; visited++) {
    await page.getByRole('heading', { name: `r${String(visited - 1).padStart(5, '0')}` }).waitFor()
    if (visited % 50 === 0 || visited === 20) {
      await page.waitForTimeout(500)
      await session.send('HeapProfiler.collectGarbage')
      const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage')
      const megabytes = ((usedSize + backingStorageSize) / 2 ** 20).toFixed(1)
      console.log(
        `After ${visited} recordings: ${megabytes} MB of heap and buffers, ${await metric(session, 'Nodes')} nodes`,
      )
    }
    await page.keyboard.press('ControlOrMeta+ArrowDown')
  }
}

async function longTable(page: Page, session: CDPSession): Promise<void> {
  await page.getByRole('row').nth(5).hover()
  report(
    'Table of 10,000, scroll step, script',
    (await scriptTimes(page, session, 60, (index) => page.mouse.wheel(0, index % 2 ? 120 : 4000))).all,
  )
}

await inWindow(await makeProject(folder, 1, 3600, true), longRecording)
await inWindow(await makeProject(folder, 200, 8, true), manyVisits)
await inWindow(await makeProject(folder, 10_000, 2, false), longTable)
