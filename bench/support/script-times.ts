import type { CDPSession, Page } from 'playwright-core'

const SCRIPT_EVENTS = ['FunctionCall', 'RunMicrotasks', 'EventDispatch', 'TimerFire', 'FireAnimationFrame']
const SETTLE_MS = 250

interface TraceEvent {
  name: string
  pid: number
  tid: number
  /** Microseconds: the start and length by the clock, and the length in the thread's own processor time. */
  ts: number
  dur?: number
  tdur?: number
}

/**
 * The processor time that the page spends in script for each step, and for what the step fetches, from a trace.
 * Chromium's simpler counter leaves out promise callbacks, where most of the work is.
 * @returns for each step all of it, and the part that timers put off until after the step has been drawn
 */
export async function scriptTimes(
  page: Page,
  session: CDPSession,
  count: number,
  step: (index: number) => Promise<void>,
): Promise<{ all: number[]; deferred: number[] }> {
  const events: TraceEvent[] = []
  const collect = ({ value }: { value: unknown[] }): unknown =>
    value.forEach((event) => events.push(event as TraceEvent))
  session.on('Tracing.dataCollected', collect)
  await session.send('Tracing.start', {
    traceConfig: { includedCategories: ['devtools.timeline', 'v8.execute'], excludedCategories: ['*'] },
  })
  for (let index = 0; index < count; index++) {
    await page.evaluate(() => console.timeStamp('step'))
    await step(index)
    await page.waitForTimeout(SETTLE_MS)
  }
  await Promise.all([
    new Promise((resolve) => session.once('Tracing.tracingComplete', resolve)),
    session.send('Tracing.end'),
  ])
  session.off('Tracing.dataCollected', collect)

  const stamp = events.find(({ name }) => name === 'TimeStamp')
  const own = events.filter(({ pid, tid }) => pid === stamp?.pid && tid === stamp.tid)
  const [all, deferred]: number[][] = [[], []]
  let countedUntil = 0
  for (const { name, ts, dur = 0, tdur = dur } of own.sort((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0))) {
    if (name === 'TimeStamp') for (const times of [all, deferred]) times.push(0)
    if (all.length === 0 || !SCRIPT_EVENTS.includes(name) || ts < countedUntil) continue
    all[all.length - 1] += tdur / 1000
    if (name === 'TimerFire') deferred[all.length - 1] += tdur / 1000
    countedUntil = ts + dur
  }
  return { all, deferred }
}
