/**
 * Work in progress lies beside its target under a hidden name that says which process owns it, so that what a killed
 * process left can be told from what another is still writing.
 */
import { createHash, randomUUID } from 'node:crypto'
import { lstatSync, readdirSync, rmSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { hostname } from 'node:os'
import { join } from 'node:path'

/** With the system, since Linux within Windows has its host's name but processes of its own. */
const MACHINE = createHash('sha256').update(`${process.platform} ${hostname()}`).digest('hex').slice(0, 8)
const UNFINISHED = /^\.tonewright-([\da-f]{8})-(\d+)-[\da-f-]{36}\.part(-journal)?$/
/** For another machine's process, which cannot be asked, and for a number that has gone to a new process. */
const LONGEST_WORK_MS = 86_400_000

export function unfinishedPath(folder: string): string {
  return join(folder, `.tonewright-${MACHINE}-${process.pid}-${randomUUID()}.part`)
}

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only asks whether there is such a process.
    return !process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
}

/** Clears a folder of what processes that have died left unfinished. It never fails: the next caller tries again. */
export function removeAbandoned(folder: string): void {
  const attempt = <Result>(work: () => Result): Result | undefined => {
    try {
      return work()
    } catch {
      return undefined
    }
  }
  for (const name of attempt(() => readdirSync(folder)) ?? []) {
    const [, machine, pid] = UNFINISHED.exec(name) ?? []
    if (!machine) continue
    const path = join(folder, name)
    attempt(() => {
      const isAbandoned =
        (machine === MACHINE && hasEnded(Number(pid))) || Date.now() - lstatSync(path).mtimeMs > LONGEST_WORK_MS
      if (isAbandoned) rmSync(path, { recursive: true, force: true })
    })
  }
}

/** Lends `work` a path in `folder` for a file, a database or a folder, and clears whatever is still there afterwards. */
export async function withUnfinished<Result>(folder: string, work: (path: string) => Promise<Result>): Promise<Result> {
  removeAbandoned(folder)
  const path = unfinishedPath(folder)
  try {
    return await work(path)
  } finally {
    for (const suffix of ['', '-journal']) await rm(path + suffix, { recursive: true, force: true })
  }
}
