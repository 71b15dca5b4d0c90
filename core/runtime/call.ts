import { z } from 'zod'
import type { FileNote } from '../output/file-notes.ts'
import { phrase, type InEnglish, type Message } from '../output/message.ts'
import type { Report } from '../output/report.ts'
import type { Job, JobBoard } from './job-board.ts'
import type { OpenProjects } from './open-projects.ts'
import type { Need, Updater } from './updates.ts'
import type { WorkerPool } from './worker-pool.ts'

export interface CallContext {
  projects: OpenProjects
  pool: WorkerPool
  jobs: JobBoard
  updaters: Record<Need, Updater>
  /** Added to those of the call's result. */
  warnings: FileNote[]
  /** Tells the hosts of a change that was stored before the call's end. */
  announceChange(project: string, call: 'models.train' | 'elsewhere'): void
  /** For a job, once its turn has come. */
  beforeWork?(context: JobContext): Promise<void>
}

export interface JobContext extends CallContext {
  job: Job
}

export interface Command {
  name: string
  /** The fields of the input that go without a flag. */
  positional: string[]
  report(output: never): Report
}

export interface Call<Input extends z.ZodObject = z.ZodObject, Output = unknown> {
  /** One line for the command's help. */
  summary: string
  /** Each field's description is its help. */
  input: Input
  /** Hosts are told afterwards that the project named in the input has changed. */
  writes?: boolean
  /** For a call whose name does not say how far its change reaches. Hosts then take anything to have changed. */
  reachesAll?(output: Output): boolean
  /**
   * For a call with an `out` field. A file replaces only one of the same `kind` (default: the call's name), and `folder`
   * holds the files (default: `out`).
   */
  output?(input: z.output<Input>): { kind?: string; folder?: string }
  /** What is brought up to date first, for the recording or the selection that the input names. */
  needs?(input: z.output<Input>): Need[]
  /** It reads each labeller's own tier, so an unfinished consensus is nothing to warn of. */
  readsVersions?: true
  isJob?: true
  command?: Command
  run(input: z.output<Input>, context: CallContext, name: string): Output | Promise<Output>
}

export type Output<Of extends Call> = Awaited<ReturnType<Of['run']>>
/** As a command's report gets it. */
export type Reported<Of extends Call> = InEnglish<Output<Of>>

export function defineCall<Input extends z.ZodObject, Output>(call: Call<Input, Output>): Call<Input, Output> {
  return call
}

interface JobCall<Input extends z.ZodObject, Output> extends Omit<Call<Input, Output>, 'run'> {
  whenCancelled: Message
  run(input: z.output<Input>, context: JobContext): Promise<Output>
}

/** A call that shows its progress and can be cancelled. */
export function defineJob<Input extends z.ZodObject, Output>(call: JobCall<Input, Output>): Call<Input, Output> {
  return {
    ...call,
    isJob: true,
    run(input, { beforeWork, ...context }, name) {
      const project = typeof input.project === 'string' ? input.project : undefined
      const plan = { call: name, project, writes: call.writes, whenCancelled: call.whenCancelled }
      return context.jobs.run(plan, async (job) => {
        await beforeWork?.({ ...context, job })
        return call.run(input, { ...context, job })
      })
    },
  }
}

// A field's `placeholder` stands for its value in a command's help.
export const pathField = z.string().min(1).meta({ placeholder: 'path' })
export const nameField = z.string().trim().min(1, phrase('a name cannot be blank, or spaces alone')).max(200)
export const projectField = pathField.describe('the project file')
export const outField = pathField.meta({ placeholder: 'dir' }).describe('the folder to write to')
export const seedField = z.int().default(1).describe('seed of the random choices')
export const channelField = z.int().min(1).optional().describe('the channel to use, from 1 (default: the first)')
export const encodingField = nameField.optional().describe('encoding of label files that do not mark their own')
export const hertzField = z
  .number(phrase('give a number of hertz'))
  .min(30, phrase('give 30 Hz or more'))
  .max(1600, phrase('give 1600 Hz or less'))
  .meta({ placeholder: 'hz' })
export const secondsField = z.number().meta({ placeholder: 'seconds' })
