/** Runs a call so that nothing stale passes as current: it is made again first, or the result says so. */
import type { FileNote } from '../output/file-notes.ts'
import { msg } from '../output/message.ts'
import type { RecordingState } from '../project/analysis-state.ts'
import { unsettledTiers } from '../project/consensus.ts'
import type { Project } from '../project/project.ts'
import { isResultStale, noteReads, type ResultKind } from '../project/results.ts'
import type { Call, CallContext, JobContext } from './call.ts'
import { inSharesName } from './labeller.ts'
import { bringUpToDate, isUpToDate, statesConcerned } from './updates.ts'

type Input = Record<string, unknown> & { project?: string }

function runUpToDate(call: Call, name: string, input: Input, context: CallContext): unknown {
  const needs = call.needs?.(input) ?? []
  const project = (): Project => context.projects.get(input.project ?? '')
  const states = (): RecordingState[] => statesConcerned(project(), input, context)
  const update = (within: JobContext): Promise<void> => bringUpToDate(project(), needs, states, within)
  if (needs.length === 0) return call.run(input, context, name)
  // A job may wait for others, and only then is it known what is stale.
  if (call.isJob) return call.run(input, { ...context, beforeWork: update }, name)
  if (isUpToDate(project(), needs, states(), context)) return call.run(input, context, name)
  const whenCancelled = msg('The stale results that were not reached are as they were.')
  return context.jobs
    .run({ call: name, project: input.project, whenCancelled }, (job) => update({ ...context, job }))
    .then(() => call.run(input, context, name))
}

/** A result's own summary has a field for this. */
function staleResults(project: Project, read: Map<ResultKind, Set<number>>, output: object): FileNote[] {
  const own = 'stale' in output && 'name' in output ? output.name : undefined
  return [...read].flatMap(([kind, ids]) =>
    kind
      .list(project)
      .filter((result) => ids.has(result.id) && result.name !== own && isResultStale(project, kind, result))
      .map(({ name }) => ({
        path: project.path,
        reason: msg(
          'the {kind} "{name}" is stale: the corpus or the method has changed since it was made, and it shows things as they were then',
          { kind: kind.noun, name },
        ),
      })),
  )
}

/** Whatever needs more than F0 reads labels. */
function unsettledLabels(project: Project, call: Call, input: Input, context: CallContext): FileNote[] {
  if (!call.needs?.(input).some((need) => need !== 'f0') || call.readsVersions) return []
  return unsettledTiers(project, () => statesConcerned(project, input, context))
}

export async function runCall(
  call: Call,
  name: string,
  given: Input,
  shared: Omit<CallContext, 'warnings'>,
): Promise<unknown> {
  const context: CallContext = { ...shared, warnings: [] }
  const input = inSharesName(given, context.projects)
  // The window marks what is stale wherever it offers a result, so the calls that only draw for it are spared the test.
  if (!call.command && input.out === undefined) return runUpToDate(call, name, input, context)
  const read = new Map<ResultKind, Set<number>>()
  const output = (await noteReads(read, () => runUpToDate(call, name, input, context))) as { warnings?: FileNote[] }
  const project = input.project !== undefined && context.projects.ifOpen(input.project)
  const notes = project
    ? [...staleResults(project, read, output), ...unsettledLabels(project, call, input, context)]
    : []
  const warnings = [...context.warnings, ...notes]
  return warnings.length > 0 ? { ...output, warnings: [...warnings, ...(output.warnings ?? [])] } : output
}
