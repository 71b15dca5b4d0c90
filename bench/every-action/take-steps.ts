/** Takes steps as a user does: a command as a process of its own, and any other call on the window's running core. */
import { join } from 'node:path'
import type { CallName, OutputOf } from '../../core/contract.ts'
import { unwrap } from '../../core/errors.ts'
import { CALLS } from '../../core/features/index.ts'
import { installedPath } from '../../core/installation.ts'
import type { Call } from '../../core/runtime/call.ts'
import { createThreadedBackend } from '../../core/threaded-backend.ts'
import { runCommand, type CommandRun } from '../support/run-command.ts'
import type { Corpus } from './corpora.ts'
import type { Step, Study } from './step.ts'

export type Cost = Omit<CommandRun<unknown>, 'output'>

const STRETCH_SECONDS = 2
const SAMPLING_MS = 5

function commandLine({ name, positional }: NonNullable<Call['command']>, input: Record<string, unknown>): string[] {
  const flags = Object.entries(input).flatMap(([field, value]) => {
    if (positional.includes(field)) return []
    const flag = `--${field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
    return value === true ? flag : [value].flat().map((each) => `${flag}=${String(each)}`)
  })
  return [name, ...positional.flatMap((field) => input[field] ?? []).map(String), ...flags]
}

/** The core is on other threads, so this one is free to watch the memory. */
async function measured(work: () => Promise<unknown>): Promise<CommandRun<unknown>> {
  let peakBytes = 0
  const sample = (): number => (peakBytes = Math.max(peakBytes, process.memoryUsage.rss()))
  const sampling = setInterval(sample, SAMPLING_MS)
  const [began, used] = [performance.now(), process.cpuUsage()]
  const output = await work().finally(() => clearInterval(sampling))
  const { user, system } = process.cpuUsage(used)
  const seconds = (performance.now() - began) / 1000
  return { output, seconds, cpuSeconds: (user + system) / 1e6, peakMegabytes: sample() / 2 ** 20 }
}

export function startStudy(
  corpus: Corpus & Pick<Study, 'language'>,
  folder: string,
): { take(step: Step): Promise<Cost>; end(): Promise<void> } {
  const project = join(folder, 'study.tonewright')
  const backend = createThreadedBackend(installedPath('dist', 'backend-worker.js'))
  const outputs = new Map<CallName, unknown>()
  let folders = 0

  function completed(name: CallName, input: object): Record<string, unknown> {
    const { shape } = (CALLS[name] as Call).input
    const needsOut = 'out' in shape && !shape.out.isOptional()
    return {
      ...('project' in shape && { project }),
      ...(needsOut && { out: study.path(`out-${++folders}`) }),
      ...input,
    }
  }

  const study: Study = {
    ...corpus,
    project,
    path: (...parts) => join(folder, ...parts),
    last<Name extends CallName>(name: Name) {
      if (!outputs.has(name)) throw new Error(`it needs ${name}`)
      return outputs.get(name) as OutputOf<Name>
    },
    ask: async <Name extends CallName>(name: Name, input: object) =>
      unwrap(await backend.call(name, completed(name, input))) as OutputOf<Name>,
    stretch() {
      const { seconds } = study.last('recording.get')
      const start = Math.max(0, seconds - STRETCH_SECONDS) / 2
      return { recording: corpus.recording, start, end: seconds - start }
    },
  }

  return {
    async take(step) {
      const input = completed(step.call, await step.input(study))
      const { command } = CALLS[step.call] as Call
      const { output, ...cost } = command
        ? runCommand(...commandLine(command, input))
        : await measured(() => study.ask(step.call, input))
      outputs.set(step.call, output)
      return cost
    },
    end: () => backend.close(),
  }
}
