import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { userErrorAt } from '../errors.ts'
import type { Message } from '../output/message.ts'
import { Project } from '../project/project.ts'
import type { ResultKind } from '../project/results.ts'
import { AutomaticBackups } from './automatic-backups.ts'

/** Calls name their project by path; this keeps one connection for each. */
export class OpenProjects {
  readonly resultKinds: readonly ResultKind[]
  readonly #open = new Map<string, Project>()
  readonly #replaced = new Set<string>()
  /** Those whose file went while they were open. An import must not begin an empty one in its place. */
  readonly #moved = new Set<string>()
  readonly #keptClosed = new Set<string>()
  readonly #backups: AutomaticBackups

  /** `warn` hears of backups that failed. */
  constructor(resultKinds: readonly ResultKind[], warn: (project: string, message: Message) => void) {
    this.resultKinds = resultKinds
    this.#backups = new AutomaticBackups(warn)
  }

  get(path: string, options: { create?: boolean } = {}): Project {
    const key = resolve(path)
    if (this.#keptClosed.has(key)) throw userErrorAt(path, 'a backup is being restored; try again in a moment')
    this.#dropIfGone(key)
    if (this.#moved.has(key) && !existsSync(key))
      throw userErrorAt(
        path,
        'the project was moved, renamed or deleted while it was open. All that was shown as done is in that file: put it back, or open it at its new place.',
      )
    const project = this.#open.get(key) ?? new Project(path, { ...options, resultKinds: this.resultKinds })
    this.#open.set(key, project)
    return project
  }

  ifOpen(path: string): Project | undefined {
    return this.#open.get(resolve(path))
  }

  #dropIfGone(key: string): void {
    const project = this.#open.get(key)
    if (!project || project.isCurrent()) return
    if (project.isReplaced()) this.#replaced.add(key)
    this.close(key)
    if (!existsSync(key)) this.#moved.add(key)
  }

  /** A call on the project has ended, and may have changed it. */
  noteWork(path: string): void {
    const project = this.#open.get(resolve(path))
    if (project) this.#backups.consider(project)
  }

  /** Finishes the backups that are due, of one project or of all, as closing should. */
  async settle(path?: string): Promise<void> {
    for (const [key, project] of this.#open)
      if (path === undefined || key === resolve(path)) await this.#backups.settle(project)
  }

  close(path: string): void {
    this.#open.get(resolve(path))?.close()
    this.#open.delete(resolve(path))
    this.#moved.delete(resolve(path))
  }

  /** No call can open the project until `work` has ended. */
  async whileClosed<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
    this.close(path)
    this.#keptClosed.add(resolve(path))
    try {
      return await work()
    } finally {
      this.#keptClosed.delete(resolve(path))
    }
  }

  /** The paths of the projects whose files have been replaced, as by a restore, since this was last asked. */
  replacedElsewhere(): string[] {
    for (const [key, project] of this.#open) if (project.isReplaced()) this.#dropIfGone(key)
    const paths = [...this.#replaced]
    this.#replaced.clear()
    return paths
  }

  /** The paths of the projects that another process has written to since this was last asked. */
  changedElsewhere(): string[] {
    return [...this.#open].flatMap(([path, project]) => {
      try {
        return project.wasChangedElsewhere() ? path : []
      } catch {
        // The next call on that project reports what is wrong with it.
        return []
      }
    })
  }

  closeAll(): void {
    for (const path of this.#open.keys()) this.close(path)
  }
}
