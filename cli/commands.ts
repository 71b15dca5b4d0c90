import type { CallName, InputOf, OutputOf } from '../core/api/contract.ts'
import { reportDemo, reportInventory } from './reports/classes-reports.ts'
import { reportAnalysis, reportImport, reportInfo, reportSpeakers } from './reports/corpus-reports.ts'
import { reportExport, reportInspection, reportTracks } from './reports/file-reports.ts'
import type { Report } from './reports/phrases.ts'

/** A command is a call, the fields of its input that go without a flag, and a way to say its result. */
export interface CommandSpec {
  name: string
  call: CallName
  positional: string[]
  report(output: never): Report
}

function command<Name extends CallName>(
  name: string,
  call: Name,
  positional: (keyof InputOf<Name> & string)[],
  report: (output: OutputOf<Name>) => Report,
): CommandSpec {
  return { name, call, positional, report }
}

export const COMMANDS: CommandSpec[] = [
  command('demo', 'demo.run', [], reportDemo),
  command('inspect', 'files.inspect', ['file'], reportInspection),
  command('track', 'files.track', ['audio'], reportTracks),
  command('import', 'corpus.import', ['project', 'paths'], reportImport),
  command('analyse', 'corpus.analyse', ['project'], reportAnalysis),
  command('info', 'project.info', ['project'], reportInfo),
  command('range', 'speaker.range', ['project', 'speaker'], reportSpeakers),
  command('assign', 'speaker.assign', ['project', 'speaker', 'recordings'], reportSpeakers),
  command('classes', 'classes.learn', ['project'], reportInventory),
  command('remove-inventory', 'classes.remove', ['project'], ({ removed }) => ({ lines: [`Removed ${removed}.`] })),
  command('export', 'project.export', ['project', 'what'], reportExport),
]
