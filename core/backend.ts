import type { z } from 'zod'
import type { Backend, BackendEvent, CallName, ChangeCause } from './contract.ts'
import { outcomeOf, usageError, UsageError } from './errors.ts'
import { CALLS, RESULT_KINDS, UPDATERS } from './features/index.ts'
import { at, msg } from './output/message.ts'
import { checkSchema } from './output/schema-messages.ts'
import { explainStorageError } from './project/project.ts'
import type { Call } from './runtime/call.ts'
import { JobBoard } from './runtime/job-board.ts'
import { OpenProjects } from './runtime/open-projects.ts'
import { rememberOriginals } from './runtime/originals.ts'
import { runCall } from './runtime/run-call.ts'
import { runWithWriter, writingInput } from './runtime/run-with-writer.ts'
import { WorkerPool } from './runtime/worker-pool.ts'

const WATCH_MS = 1000
/** A long list may have a fault in every entry. */
const MOST_FAULTS = 10
/** The calls after which a project may have other originals, or have them elsewhere. */
const CHANGES_ORIGINALS = /^(corpus\.|audio\.(relink|accept)|backup\.restore|project\.open)/

function checkedInput<Input>(schema: z.ZodType<Input>, input: unknown): Input {
  const checked = checkSchema(schema, input)
  if (!checked.faults) return checked.data
  const problems = checked.faults
    .slice(0, MOST_FAULTS)
    .map(({ path: [field], cause }) => (field === undefined ? cause : at(String(field), cause)))
  throw new UsageError(problems.reduce((first, rest) => msg('{first}; {rest}', { first, rest })))
}

/** The core on the calling thread. It starts `threads` of its own, unless it is lent a `pool`, which it leaves open. */
export function createBackend({ threads, pool }: { threads?: number; pool?: WorkerPool } = {}): Backend {
  const listeners = new Set<(event: BackendEvent) => void>()
  const emit = (event: BackendEvent): void => listeners.forEach((listener) => listener(event))
  const context = {
    projects: new OpenProjects(RESULT_KINDS, (project, message) => emit({ type: 'warning', project, message })),
    pool: pool ?? new WorkerPool(threads),
    jobs: new JobBoard((job) => emit({ type: 'job', job })),
    updaters: UPDATERS,
    announceChange: (project: string, call: ChangeCause) => emit({ type: 'changed', project, call }),
  }

  const watching = setInterval(() => {
    for (const project of context.projects.replacedElsewhere()) emit({ type: 'replaced', project })
    for (const project of context.projects.changedElsewhere()) emit({ type: 'changed', project, call: 'elsewhere' })
  }, WATCH_MS).unref()

  async function run(name: string, rawInput: unknown): Promise<unknown> {
    if (!Object.hasOwn(CALLS, name)) throw usageError('There is no call "{name}".', { name })
    const call = CALLS[name as CallName] as Call
    const input = checkedInput(call.input, rawInput)
    const writing = checkedInput(writingInput, rawInput)
    const { out, project: named } = input as { out?: string; project?: string }
    const project = named ?? 'project'
    let reachesAll = false
    try {
      const work = (): unknown => runCall(call, name, input, context)
      const target = out === undefined ? undefined : { folder: out, kind: name, ...call.output?.(input) }
      const output = await (target ? runWithWriter({ ...target, ...writing, project: named }, context, work) : work())
      reachesAll = call.reachesAll?.(output) ?? false
      if (name === 'backup.restore') emit({ type: 'replaced', project })
      return output
    } catch (error) {
      throw explainStorageError(project, error)
    } finally {
      const open = context.projects.ifOpen(project)
      const haveChanged =
        reachesAll || (CHANGES_ORIGINALS.test(name) && (call.writes === true || name === 'project.open'))
      if (open) await rememberOriginals(open, { haveChanged })
      context.projects.noteWork(project)
      // A job that failed or was cancelled may still have stored some of its results.
      if (call.writes) emit({ type: 'changed', project, call: reachesAll ? 'elsewhere' : (name as CallName) })
    }
  }

  return {
    call: (name, input) => outcomeOf(() => run(name, input)),
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    async close() {
      clearInterval(watching)
      await context.jobs.cancel()
      if (!pool) await context.pool.close()
      await context.projects.settle()
      context.projects.closeAll()
    },
  }
}
