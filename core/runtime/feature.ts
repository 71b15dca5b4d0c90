import type { z } from 'zod'
import type { InEnglish } from '../output/message.ts'
import type { Report } from '../output/report.ts'
import type { ResultKind } from '../project/results.ts'
import type { Call } from './call.ts'
import type { Export } from './export.ts'
import type { Need, Updater } from './updates.ts'

/** All that a feature gives the hosts. The call table, the commands and the exports are derived from these. */
export interface Feature {
  /** Heads its commands in `--help`. */
  title: string
  calls: Record<string, Call>
  /** By the word that follows `export PROJECT`. */
  exports?: Record<string, Export>
  /** What it stores. The integrity check, removal and renaming go by these. */
  results?: ResultKind[]
  updaters?: Partial<Record<Need, Updater>>
}

/** The call, offered as a command too. Each field of its input that is not `positional` becomes a flag. */
export function withCommand<Input extends z.ZodObject, Output>(
  call: Call<Input, Output>,
  name: string,
  positional: (keyof z.input<Input> & string)[],
  report: (output: InEnglish<Output>) => Report,
): Call<Input, Output> {
  return { ...call, command: { name, positional, report } }
}
