import { at, english, msg, verbatim, type Message, type Text, type Wording } from './output/message.ts'

/**
 * A failure that the user can understand and usually remedy. Hosts show its message as it stands, so it names the
 * file, the place and the cause. Any other error is a fault in the program.
 */
export class UserError extends Error {
  override name = 'UserError'
  /** `message` is this in English. */
  readonly text: Message

  constructor(text: Message, options?: ErrorOptions) {
    super(english(text), options)
    this.text = text
  }
}

/** Content that a reader cannot accept. The message gives the place and the cause; callers add the file's name. */
export class FormatError extends UserError {
  override name = 'FormatError'

  /** @param place such as `line 12` or `byte 44` */
  constructor(cause: Message, place?: Text) {
    super(place ? at(place, cause) : cause)
  }
}

export const linePlace = (line: number): Message => msg('line {line}', { line })
export const bytePlace = (offset: number): Message => msg('byte {offset}', { offset })

/** The call itself is wrong: an unknown name, a missing argument or a value out of range. */
export class UsageError extends UserError {
  override name = 'UsageError'
}

export const userError = <Key extends string>(...wording: Wording<Key>): UserError => new UserError(msg(...wording))
export const usageError = <Key extends string>(...wording: Wording<Key>): UsageError => new UsageError(msg(...wording))

export function userErrorAt<Key extends string>(place: Text, ...wording: Wording<Key>): UserError {
  return new UserError(at(place, msg(...wording)))
}

export function formatError<Key extends string>(...wording: Wording<Key>): FormatError {
  return new FormatError(msg(...wording))
}

export function formatErrorAt<Key extends string>(place: Text | undefined, ...wording: Wording<Key>): FormatError {
  return new FormatError(msg(...wording), place)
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

  constructor(text: Message, clash: Clash) {
    super(text)
    this.clash = clash
  }
}

const SYSTEM_CAUSES: Record<string, Message> = {
  ENOENT: msg('no such file or folder'),
  ENOTDIR: msg('a part of the path is not a folder'),
  EISDIR: msg('this is a folder, not a file'),
  EEXIST: msg('a file of that name is in the way'),
  EACCES: msg('permission denied'),
  EPERM: msg('permission denied'),
  EROFS: msg('the disk is read-only'),
  ENOSPC: msg('the disk is full'),
  EDQUOT: msg('the disk quota is used up'),
  EFBIG: msg('the file has reached the greatest size allowed here'),
  ELOOP: msg('the path is a loop of links'),
  ENAMETOOLONG: msg('the name is too long'),
}

/** The cause of a failure in plain words, without the file's name. */
export function causeOf(error: unknown): Message {
  if (error instanceof UserError) return error.text
  if (!(error instanceof Error)) return verbatim(String(error))
  return SYSTEM_CAUSES[String((error as { code?: unknown }).code)] ?? verbatim(error.message)
}

/** Runs `work`, and names `path` in whatever goes wrong. */
export async function concerning<Result>(path: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    if (error instanceof CancelledError) throw error
    throw new UserError(at(path, causeOf(error)), { cause: error })
  }
}

/** An error as plain data, which crosses threads and processes whole. */
export interface Failure {
  kind: 'user' | 'usage' | 'cancelled' | 'fault'
  /** Scripts get it in English, as they do every message. */
  message: Message
  clash?: Clash
}

export type Outcome<Value> = { ok: true; value: Value } | { ok: false; failure: Failure }

export function failureOf(error: unknown): Failure {
  if (error instanceof CancelledError) return { kind: 'cancelled', message: error.text }
  if (error instanceof UsageError) return { kind: 'usage', message: error.text }
  if (error instanceof ClashError) return { kind: 'user', message: error.text, clash: error.clash }
  if (error instanceof UserError) return { kind: 'user', message: error.text }
  return { kind: 'fault', message: causeOf(error) }
}

export async function outcomeOf<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { ok: true, value: await work() }
  } catch (error) {
    return { ok: false, failure: failureOf(error) }
  }
}

const ERROR_OF_KIND = { user: UserError, usage: UsageError, cancelled: CancelledError }

/** The value, or the error thrown again on this side. */
export function unwrap<Value>(outcome: Outcome<Value>): Value {
  if (outcome.ok) return outcome.value
  const { kind, message, clash } = outcome.failure
  if (kind === 'fault') throw new Error(english(message))
  throw clash ? new ClashError(message, clash) : new ERROR_OF_KIND[kind](message)
}
