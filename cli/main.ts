import { Command, CommanderError } from 'commander'
import { failureOf, UsageError } from '../core/errors.ts'
import { FEATURES } from '../core/features/index.ts'
import { PROGRAM_VERSION } from '../core/installation.ts'
import { inEnglish } from '../core/output/message.ts'
import { printable } from '../core/output/report.ts'
import type { Feature } from '../core/runtime/feature.ts'
import { declareArguments } from './declare-arguments.ts'
import { runCommand } from './run-command.ts'
import { declareServe } from './serve/serve-command.ts'

const EXIT = { done: 0, failed: 1, wrongCall: 2 }
const REPLACE_HELP = 'also replace files that were changed or are not Tonewright’s; never originals, projects or packs'

/** @returns the exit status */
export async function main(args: string[]): Promise<number> {
  let status = EXIT.done
  const program = new Command('tonewright')
    .description('Track F0, label prosody and learn contour classes from a speech corpus.')
    .version(PROGRAM_VERSION)
    .showHelpAfterError('Add --help to see how to call it.')
    .exitOverride()
  const commands = FEATURES.flatMap(({ title, calls }: Feature) =>
    Object.entries(calls).flatMap(([callName, call]) =>
      call.command ? { title, callName, call, ...call.command } : [],
    ),
  )
  const isNamed = commands.some(({ name }) => name === args[0])
  for (const spec of commands) {
    const { call } = spec
    const command = program.command(spec.name).description(call.summary).helpGroup(`${spec.title}:`)
    // Each takes time to declare, and only the list of commands needs the others.
    if (isNamed && spec.name !== args[0]) continue
    const inputOf = declareArguments(command, call.input, spec.positional)
    const writesFiles = 'out' in call.input.shape
    if (writesFiles) command.option('--replace', REPLACE_HELP)
    command.option('--json', 'print the result as one JSON value').action(async () => {
      const { json, replace } = command.opts<{ json?: boolean; replace?: boolean }>()
      const input = { ...inputOf(), ...(writesFiles && { replace }) }
      if (!(await runCommand(spec, input, json === true))) status = EXIT.failed
    })
  }
  program.commandsGroup(`${FEATURES.at(-1)?.title}:`).helpCommand(true)
  declareServe(program)

  try {
    await program.parseAsync(args, { from: 'user' })
    return status
  } catch (error) {
    const isCommanders = error instanceof CommanderError
    if (isCommanders && error.exitCode === 0) return EXIT.done
    const { kind, message } = inEnglish(failureOf(error))
    if (!isCommanders) console.error(printable(`tonewright: ${kind === 'fault' ? 'internal error: ' : ''}${message}`))
    if (args.includes('--json')) console.log(JSON.stringify({ error: message }))
    return isCommanders || error instanceof UsageError ? EXIT.wrongCall : EXIT.failed
  }
}
