/** Words what a schema refuses, so that zod's own wording never reaches a user. Every layer may use this file. */
import type { z } from 'zod'
import { english, fixedMessage, isMessage, msg, type Message } from './message.ts'

type Issue = z.core.$ZodIssue

export interface SchemaFault {
  path: PropertyKey[]
  cause: Message
}

const KINDS: Record<string, Message> = {
  string: msg('must be text'),
  number: msg('must be a number'),
  int: msg('must be a whole number'),
  boolean: msg('must be true or false'),
  array: msg('must be a list'),
  tuple: msg('must be a list'),
  object: msg('must be a set of named fields'),
  record: msg('must be a set of named fields'),
}

function tooSmall({ origin, minimum, inclusive }: z.core.$ZodIssueTooSmall): Message {
  const count = Number(minimum)
  if (origin !== 'string' && origin !== 'array')
    return inclusive ? msg('must be at least {count}', { count }) : msg('must be more than {count}', { count })
  if (count === 1) return msg('cannot be empty')
  if (origin === 'string') return msg('must have at least {count} characters', { count })
  return msg('must have at least {count} entries', { count })
}

function tooBig({ origin, maximum, inclusive }: z.core.$ZodIssueTooBig): Message {
  const count = Number(maximum)
  if (origin === 'string')
    return msg('may have at most {count} character | may have at most {count} characters', { count })
  if (origin === 'array') return msg('may have at most {count} entry | may have at most {count} entries', { count })
  return inclusive ? msg('must be at most {count}', { count }) : msg('must be less than {count}', { count })
}

const oneOf = (values: readonly unknown[]): Message => msg('must be one of: {choices}', { choices: values.map(String) })

function causeOfIssue(issue: Issue): Message {
  if (issue.code === 'custom' && isMessage(issue.params?.cause)) return issue.params.cause
  if (issue.message) return fixedMessage(issue.message)
  if (issue.input === undefined && issue.code !== 'custom') return msg('this field is required')
  if (issue.code === 'too_small') return tooSmall(issue)
  if (issue.code === 'too_big') return tooBig(issue)
  if (issue.code === 'invalid_type' && issue.expected in KINDS) return KINDS[issue.expected]
  if (issue.code === 'invalid_value') return oneOf(issue.values)
  if (issue.code === 'invalid_union' && 'options' in issue && issue.options) return oneOf(issue.options)
  if (issue.code === 'not_multiple_of') return msg('must be a multiple of {step}', { step: issue.divisor })
  if (issue.code !== 'unrecognized_keys') return msg('is not in a form that is allowed here')
  return msg('there is no field "{name}"', { name: issue.keys[0] })
}

/** `safeParse`, with each fault in plain words. A schema's own `phrase` wins, as does a cause given to `refuse`. */
export function checkSchema<Value>(
  schema: z.ZodType<Value>,
  input: unknown,
): { data: Value; faults?: undefined } | { faults: SchemaFault[] } {
  // An empty message marks the issues that the schema does not word itself.
  const result = schema.safeParse(input, { reportInput: true, error: () => '' })
  if (result.success) return { data: result.data }
  return { faults: result.error.issues.map((issue) => ({ path: issue.path, cause: causeOfIssue(issue) })) }
}

/** For a `superRefine` whose cause has values. */
export function refuse(context: z.RefinementCtx, path: PropertyKey[], cause: Message): void {
  context.addIssue({ code: 'custom', path, ...because(cause) })
}

/** For a `refine` whose cause has values. */
export function because(cause: Message): { message: string; params: { cause: Message } } {
  return { message: english(cause), params: { cause } }
}
