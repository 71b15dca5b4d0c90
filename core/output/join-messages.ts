/** Several messages as one. Each list has at least one. */
import { msg, type Message } from './message.ts'

export const inSentences = (sentences: Message[]): Message =>
  sentences.reduce((sentence, next) => msg('{sentence} {next}', { sentence, next }))

export const inLines = (lines: Message[]): Message =>
  lines.reduce((line, next) => msg('{line}\n{next}', { line, next }))
