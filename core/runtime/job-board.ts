import { once, setMaxListeners } from 'node:events'
import { resolve } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { CancelledError } from '../errors.ts'
import type { TrainingStep } from '../methods/classes/inventory.ts'
import type { LikelihoodStep, TrainingProgress } from '../methods/hsmm/training.ts'
import { english, msg, type Message } from '../output/message.ts'

const ANNOUNCE_MS = 80
const YIELD_MS = 15

export interface JobState {
  id: number
  /** The call that started it. */
  call: string
  project?: string
  status: 'waiting' | 'running' | 'ended'
  /** What it is doing now, in a few words. */
  stage: Message
  /** Of this stage, or of a whole training; absent where the end cannot be foreseen. */
  fraction?: number
  secondsLeft?: number
  /** The error curve so far, while classes are learnt. */
  history?: TrainingStep[]
  /** The likelihood so far, while a model set is trained. */
  likelihood?: LikelihoodStep[]
  /** In a series, which piece of work is under way. The fraction and the time left are then its own. */
  turn?: { name: string; place: number; of: number }
}

export interface Job {
  signal: AbortSignal
  report(stage: Message, fraction?: number, history?: TrainingStep[]): void
  /** For stages that share one `fraction`, from which the time left for all of them is foreseen. */
  reportTraining(progress: TrainingProgress): void
  beginTurn(turn: JobState['turn']): void
  /** For loops on the calling thread: lets other calls in now and then, and throws if the job was cancelled. */
  yieldOrCancel(): Promise<void>
}

export interface JobPlan {
  call: string
  project?: string
  /** It changes the project, and so waits for the other jobs that do. */
  writes?: boolean
  /** What the user is told on cancelling: what was kept, and what was not. */
  whenCancelled: Message
}

/** Calls may spell one project's path in several ways. */
const isSameProject = (a?: string, b?: string): boolean => (a && resolve(a)) === (b && resolve(b))

/** The running jobs. Those that write to one project take turns, so that each sees what the one before it left. */
export class JobBoard {
  readonly #jobs = new Map<number, { state: JobState; writes?: boolean; cancel(): void; ended: Promise<unknown> }>()
  readonly #announce: (state: JobState) => void
  #lastId = 0

  constructor(announce: (state: JobState) => void) {
    this.#announce = (state) => announce({ ...state })
  }

  list(): JobState[] {
    return [...this.#jobs.values()].map(({ state }) => ({ ...state }))
  }

  /** Cancels the jobs of a project, and waits for the end. */
  async cancelAllOf(project: string): Promise<void> {
    const running = this.list().filter((job) => isSameProject(job.project, project))
    await Promise.all(running.map(({ id }) => this.cancel(id)))
  }

  /** Cancels one job, or all, and waits for the end. A job that has already ended is no error. */
  async cancel(id?: number): Promise<void> {
    const jobs = [...this.#jobs.values()].filter(({ state }) => id === undefined || state.id === id)
    for (const job of jobs) job.cancel()
    await Promise.all(jobs.map(({ ended }) => ended))
  }

  run<Result>({ call, project, writes, whenCancelled }: JobPlan, work: (job: Job) => Promise<Result>): Promise<Result> {
    const state: JobState = { id: ++this.#lastId, call, project, status: 'waiting', stage: msg('Waiting') }
    const controller = new AbortController()
    const { signal } = controller
    setMaxListeners(0, signal)
    const ahead = [...this.#jobs.values()].filter(
      (job) => writes && job.writes && isSameProject(job.state.project, project),
    )
    const cancelled = once(signal, 'abort')

    const result = Promise.race([Promise.all(ahead.map(({ ended }) => ended)), cancelled])
      .then(() => {
        signal.throwIfAborted()
        state.status = 'running'
        return work(this.#handle(state, signal))
      })
      .finally(() => {
        this.#jobs.delete(state.id)
        this.#announce({ ...state, status: 'ended' })
      })
    const cancel = (): void =>
      controller.abort(new CancelledError(msg('Cancelled. {outcome}', { outcome: whenCancelled })))
    this.#jobs.set(state.id, { state, writes, cancel, ended: result.catch(() => undefined) })
    this.#announce(state)
    return result
  }

  #handle(state: JobState, signal: AbortSignal): Job {
    let stageBegan = 0
    let announced = 0
    let yielded = performance.now()
    let trainingBegan: number | undefined
    const update = (news: Pick<JobState, 'stage' | 'fraction' | 'history' | 'likelihood'>, began?: number): void => {
      const now = performance.now()
      const { stage, fraction } = news
      const isNewStage = stage !== state.stage && english(stage) !== english(state.stage)
      if (isNewStage) stageBegan = now
      const elapsed = (now - (began ?? stageBegan)) / 1000
      const secondsLeft = fraction && elapsed > 0.5 ? (elapsed * (1 - fraction)) / fraction : undefined
      Object.assign(state, news, { fraction, secondsLeft })
      if (!isNewStage && now - announced < ANNOUNCE_MS) return
      announced = now
      this.#announce(state)
    }
    return {
      signal,
      report: (stage, fraction, history) => update({ stage, fraction, history: history ?? state.history }),
      reportTraining: ({ stage, fraction, likelihood }) =>
        update({ stage, fraction, likelihood: [...likelihood] }, (trainingBegan ??= performance.now())),
      beginTurn: (turn) => {
        trainingBegan = undefined
        Object.assign(state, { turn, fraction: undefined, secondsLeft: undefined, likelihood: undefined })
        this.#announce(state)
      },
      yieldOrCancel: async () => {
        if (performance.now() - yielded > YIELD_MS) {
          await nextTurn()
          yielded = performance.now()
        }
        signal.throwIfAborted()
      },
    }
  }
}
