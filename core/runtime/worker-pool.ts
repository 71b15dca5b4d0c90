import { availableParallelism } from 'node:os'
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads'
import { Piscina } from 'piscina'
import { causeOf, unwrap, UserError, type Outcome } from '../errors.ts'
import { threadScript } from '../installation.ts'
import type { TaskArguments, TaskFile, TaskOutput, TaskRequest } from './task.ts'
import { msg } from '../output/message.ts'

/** Each thread holds its own buffers; more than this costs memory and gains little. */
const DEFAULT_MAX_THREADS = 8
const IDLE_MS = 20_000

/** A task's own failures come back as outcomes, so a rejection means that its thread is gone. Another takes its place. */
function explainLoss(error: unknown): never {
  throw new UserError(
    msg(
      'A worker thread stopped ({cause}). What was saved before is safe. Try again; if memory ran out, set TONEWRIGHT_THREADS=1.',
      { cause: causeOf(error) },
    ),
    { cause: error },
  )
}

export class WorkerPool {
  readonly threads: number
  #piscina?: Piscina<TaskRequest, Outcome<unknown>>
  #running = 0

  constructor(
    threads = Number(process.env.TONEWRIGHT_THREADS) || Math.min(availableParallelism(), DEFAULT_MAX_THREADS),
  ) {
    this.threads = Math.max(1, Math.floor(threads))
  }

  /** Aborting `signal` stops the thread where it stands and rejects with the signal's reason. */
  async run<Tasks, Name extends keyof Tasks & string>(
    tasks: TaskFile<Tasks>,
    name: Name,
    input: TaskArguments<Tasks[Name]>[0],
    signal: AbortSignal,
    onProgress?: TaskArguments<Tasks[Name]>[1],
  ): Promise<TaskOutput<Tasks[Name]>> {
    signal.throwIfAborted()
    this.#piscina ??= new Piscina({
      filename: threadScript('core/task-worker.ts'),
      minThreads: 0,
      maxThreads: this.threads,
      idleTimeout: IDLE_MS,
      atomics: 'disabled',
    })
    const report = onProgress as ((progress: unknown) => void) | undefined
    const channel = report && new MessageChannel()
    if (report) channel?.port1.on('message', report)
    this.#running++
    try {
      const request = { ...tasks, name, input, progressPort: channel?.port2 }
      const transferList = channel ? [channel.port2] : []
      const outcome = await this.#piscina
        .run(request, { signal, transferList: transferList as never })
        .catch(explainLoss)
      // The result travels on another port, and may overtake the last reports.
      for (let late; channel && (late = receiveMessageOnPort(channel.port1));) report(late.message)
      return unwrap(outcome) as TaskOutput<Tasks[Name]>
    } catch (error) {
      signal.throwIfAborted()
      throw error
    } finally {
      this.#running--
      channel?.port1.close()
    }
  }

  /**
   * Calls `work` on each value, with just enough under way to keep every thread busy, so that results never pile up.
   * After a failure nothing more is started, and it is thrown once the rest have ended.
   */
  async each<Value>(values: readonly Value[], work: (value: Value, index: number) => Promise<void>): Promise<void> {
    let next = 0
    const lane = async (): Promise<void> => {
      try {
        while (next < values.length) await work(values[next], next++)
      } catch (error) {
        next = values.length
        throw error
      }
    }
    const lanes = await Promise.allSettled(Array.from({ length: 2 * this.threads }, lane))
    for (const ended of lanes) if (ended.status === 'rejected') throw ended.reason
  }

  /** Has the next tasks run on new threads, with nothing loaded, unless a task is under way. */
  async renew(): Promise<void> {
    if (this.#running === 0) await this.close()
  }

  async close(): Promise<void> {
    const piscina = this.#piscina
    this.#piscina = undefined
    await piscina?.destroy()
  }
}
