import { createBackend } from '../core/backend.ts'
import { unwrap } from '../core/errors.ts'
import { english, inEnglish } from '../core/output/message.ts'
import { printable, type Lines } from '../core/output/report.ts'
import type { Command } from '../core/runtime/call.ts'
import { toJson } from '../core/runtime/wire.ts'
import { commonReport, type CommonFields } from './common-report.ts'
import { progressDisplay } from './progress-display.ts'

const STOP_SIGNALS = ['SIGINT', 'SIGTERM']

const given = (lines: Lines): string[] => lines.filter((line) => typeof line === 'string')

/** Much quicker than the console for a long text. A reader that has had enough, such as `head`, is no failure. */
function print(text: string): void {
  process.stdout.once('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })
  process.stdout.write(`${text}\n`)
}

/** Makes a command's call and prints the result. @returns whether all of it succeeded */
export async function runCommand(
  spec: Command & { callName: string },
  input: object,
  asJson: boolean,
): Promise<boolean> {
  const backend = createBackend()
  const showProgress = progressDisplay(process.stderr)
  backend.subscribe((event) => event.type === 'job' && showProgress(inEnglish(event.job)))
  backend.subscribe(
    (event) => event.type === 'warning' && console.error(printable(`warning: ${english(event.message)}`)),
  )
  const cancel = (): void => void backend.call('jobs.cancel', {})
  for (const signal of STOP_SIGNALS) process.on(signal, cancel)
  try {
    const output = inEnglish(unwrap(await backend.call(spec.callName, input)))
    const report = spec.report(output as never)
    const { notes, failures } = commonReport(output as CommonFields, report)
    for (const note of given(notes)) console.error(printable(note))
    print(asJson ? toJson(output) : printable(given(report.lines).join('\n')))
    for (const failure of given(failures)) console.error(printable(`tonewright: ${failure}`))
    return given(failures).length === 0
  } finally {
    await backend.close()
    for (const signal of STOP_SIGNALS) process.off(signal, cancel)
  }
}
