import { existsSync, statSync } from 'node:fs'
import { causeOf } from '../errors.ts'
import { JobBoard } from './job-board.ts'
import { listBackups } from '../project/backups/backup-folder.ts'
import type { Project } from '../project/project.ts'
import { backUp, DAMAGED_COPY } from './back-up.ts'
import { at, msg, type Message } from '../output/message.ts'

const INTERVAL_MS = 600_000
/** So that the backup does not compete with showing the change that called for it. */
const DELAY_MS = 3000
/** On closing, a backup is waited for only if it is small, or brief beside the time that the project was open. */
const SMALL_BYTES = 8_000_000
const BYTES_PER_OPEN_MS = 4000
const OVERDUE_MS = 86_400_000

interface Watch {
  changes: number
  lastTried: number
  timer?: NodeJS.Timeout
  running?: Promise<void>
}

/** Backups dated ahead do not count, or one wrong clock would stop all backups until that date. */
function lastBackupMs({ path }: Project): number {
  const times = listBackups(path).map(({ time }) => Date.parse(time))
  return times.find((time) => time <= Date.now()) ?? 0
}

/** Backs up the projects that this process changes, in the background. It never throws: a failure is a warning. */
export class AutomaticBackups {
  readonly #watches = new WeakMap<Project, Watch>()
  /** Its own, so that backups neither show as jobs nor wait for them. */
  readonly #board = new JobBoard(() => undefined)
  readonly #warn: (project: string, message: Message) => void

  constructor(warn: (project: string, message: Message) => void) {
    this.#warn = warn
  }

  /** To be called after any call that may have changed the project. */
  consider(project: Project): void {
    const watch = this.#watches.get(project) ?? { changes: 0, lastTried: 0 }
    this.#watches.set(project, watch)
    if (watch.timer || watch.running) return
    try {
      if (project.changes() === watch.changes) return
      const begin = (): void => {
        watch.timer = undefined
        if (this.#waitMs(project, watch) > 0) this.consider(project)
        else this.#begin(project, watch)
      }
      watch.timer = setTimeout(begin, Math.max(DELAY_MS, this.#waitMs(project, watch))).unref()
    } catch {
      // The project has been closed or replaced, which the next call on it reports.
    }
  }

  /** To be awaited before the project is closed. */
  async settle(project: Project): Promise<void> {
    const watch = this.#watches.get(project)
    if (!watch) return
    const isDue = watch.timer !== undefined && this.#waitMs(project, watch) <= 0
    clearTimeout(watch.timer)
    watch.timer = undefined
    const bytes = statSync(project.path, { throwIfNoEntry: false })?.size ?? 0
    if (bytes <= SMALL_BYTES + BYTES_PER_OPEN_MS * (performance.now() - project.openedAtMs)) {
      if (isDue) this.#begin(project, watch)
    } else {
      void this.#board.cancelAllOf(project.path)
      if (isDue && this.#waitMs(project, watch) < -OVERDUE_MS)
        this.#warn(
          project.path,
          msg('{path} has no backup from the last day. Make one with "tonewright backup".', { path: project.path }),
        )
    }
    await watch.running
    clearTimeout(watch.timer)
    this.#watches.delete(project)
  }

  #waitMs(project: Project, { lastTried }: Watch): number {
    let last = lastTried
    try {
      last = Math.max(last, lastBackupMs(project))
    } catch {
      // Trying to back up says what is wrong with the folder.
    }
    return last + INTERVAL_MS - Date.now()
  }

  #begin(project: Project, watch: Watch): void {
    if (!existsSync(project.path)) return
    watch.lastTried = Date.now()
    const plan = { call: 'backup', project: project.path, whenCancelled: msg('No backup was made.') }
    watch.running = this.#board
      .run(plan, async (job) => {
        try {
          const changes = project.changes()
          const { kind } = await backUp(project, 'automatic', job)
          watch.changes = changes
          if (kind === 'damaged') this.#warn(project.path, at(project.path, DAMAGED_COPY))
        } catch (error) {
          if (job.signal.aborted || !project.isCurrent()) return
          this.#warn(
            project.path,
            msg('Your work is saved, but no backup could be made. {cause}', { cause: causeOf(error) }),
          )
        }
      })
      .catch(() => undefined)
      .finally(() => {
        watch.running = undefined
        this.consider(project)
      })
  }
}
