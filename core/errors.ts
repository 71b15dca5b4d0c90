/**
 * A failure that the user can understand and usually remedy. Hosts show its message as it stands, so it names the
 * file, the place and the cause. Any other error is a fault in the program.
 */
export class UserError extends Error {
  override name = 'UserError'
}

/** Content that a reader cannot accept. The message gives the place and the cause; callers add the file's name. */
export class FormatError extends UserError {
  override name = 'FormatError'

  /** @param place such as `line 12` or `byte 44` */
  constructor(cause: string, place?: string) {
    super(place ? `${place}: ${cause}` : cause)
  }
}

/** The call itself is wrong: an unknown name, a missing argument or a value out of range. */
export class UsageError extends UserError {
  override name = 'UsageError'
}

export class CancelledError extends UserError {
  override name = 'CancelledError'
}

/** Files that stand in the way of a save. */
export interface Clash {
  files: string[]
  /** Those of them that nobody's consent lets be replaced, such as originals and projects. */
  kept: string[]
  /** Whether all of them are kept. */
  areOriginals: boolean
}

export class ClashError extends UserError {
  readonly clash: Clash

  constructor(message: string, clash: Clash) {
    super(message)
    this.clash = clash
  }
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'this is a folder, not a file',
  EEXIST: 'a file of that name is in the way',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file has reached the greatest size allowed here',
  ELOOP: 'the path is a loop of links',
  ENAMETOOLONG: 'the name is too long',
}

/** The cause of a failure in plain words, without the file's name. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  return SYSTEM_CAUSES[String((error as { code?: unknown }).code)] ?? error.message
}

/** Runs `work`, and names `path` in whatever goes wrong. */
export async function concerning<Result>(path: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    if (error instanceof CancelledError) throw error
    throw new UserError(`${path}: ${causeOf(error)}`, { cause: error })
  }
}

/** An error as plain data, which crosses threads and processes whole. */
export interface Failure {
  kind: 'user' | 'usage' | 'cancelled' | 'fault'
  message: string
  clash?: Clash
}

export type Outcome<Value> = { ok: true; value: Value } | { ok: false; failure: Failure }

export function failureOf(error: unknown): Failure {
  if (error instanceof CancelledError) return { kind: 'cancelled', message: error.message }
  if (error instanceof UsageError) return { kind: 'usage', message: error.message }
  if (error instanceof ClashError) return { kind: 'user', message: error.message, clash: error.clash }
  if (error instanceof UserError) return { kind: 'user', message: error.message }
  return { kind: 'fault', message: causeOf(error) }
}

export async function outcomeOf<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { ok: true, value: await work() }
  } catch (error) {
    return { ok: false, failure: failureOf(error) }
  }
}

const ERROR_OF_KIND = { user: UserError, usage: UsageError, cancelled: CancelledError, fault: Error }

/** The value, or the error thrown again on this side. */
export function unwrap<Value>(outcome: Outcome<Value>): Value {
  if (outcome.ok) return outcome.value
  const { kind, message, clash } = outcome.failure
  throw clash ? new ClashError(message, clash) : new ERROR_OF_KIND[kind](message)
}
