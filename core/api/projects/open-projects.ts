import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { Project } from '../../store/project.ts'

/** Calls name their project by path; this keeps one connection for each. */
export class OpenProjects {
  readonly #open = new Map<string, Project>()

  get(path: string, options: { create?: boolean } = {}): Project {
    const key = resolve(path)
    if (!existsSync(key)) this.close(key)
    const project = this.#open.get(key) ?? new Project(path, options)
    this.#open.set(key, project)
    return project
  }

  close(path: string): void {
    this.#open.get(resolve(path))?.close()
    this.#open.delete(resolve(path))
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
