import { Worker } from 'node:worker_threads'
import { causeOf, type Outcome } from './errors.ts'
import { threadScript } from './installation.ts'
import type { FromBackend, ToBackend } from './backend-worker.ts'
import type { Backend, BackendEvent, JobState } from './contract.ts'
import { msg, type Text } from './output/message.ts'

/**
 * The core on a thread of its own, so that a host which shows a window never waits on SQLite.
 * If that thread dies, its calls fail with a message and the next call starts another.
 */
export function createThreadedBackend(script = threadScript('core/backend-worker.ts')): Backend {
  const listeners = new Set<(event: BackendEvent) => void>()
  const pending = new Map<number, (outcome: Outcome<unknown>) => void>()
  const liveJobs = new Map<number, JobState>()
  let worker: Worker | undefined = start()
  let lastId = 0

  function emit(event: BackendEvent): void {
    if (event.type === 'job' && event.job.status === 'ended') liveJobs.delete(event.job.id)
    else if (event.type === 'job') liveJobs.set(event.job.id, event.job)
    listeners.forEach((listener) => listener(event))
  }

  function start(): Worker {
    let cause: Text = msg('it was closed')
    return new Worker(script)
      .on('message', (message: FromBackend) => {
        if ('event' in message) return emit(message.event)
        pending.get(message.id)?.(message.outcome)
        pending.delete(message.id)
      })
      .on('error', (error) => (cause = causeOf(error)))
      .on('exit', () => {
        worker = undefined
        const message = msg('The analysis core stopped ({cause}). What was saved before is safe; try again.', { cause })
        pending.forEach((settle) => settle({ ok: false, failure: { kind: 'fault', message } }))
        pending.clear()
        liveJobs.forEach((job) => emit({ type: 'job', job: { ...job, status: 'ended' } }))
      })
  }

  return {
    call: (name, input) =>
      new Promise((resolve) => {
        worker ??= start()
        pending.set(++lastId, resolve)
        worker.postMessage({ id: lastId, name, input } satisfies ToBackend)
      }),
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    close: () =>
      new Promise((resolve) => {
        if (!worker) return resolve()
        worker.once('exit', () => resolve()).postMessage('close' satisfies ToBackend)
      }),
  }
}
