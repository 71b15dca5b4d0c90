import type { Message } from '../../output/message.ts'

/** Something doubtful in a tier. Problems warn; they never refuse an edit. */
export interface Problem {
  tierId: number
  time: number
  /** Kebab-case and stable, for scripts and filters. docs/reference/labels.md lists the codes. */
  code: string
  /** What is wrong and what was expected. */
  message: Message
}

/** A problem before it is tied to a tier. */
export type Finding = Omit<Problem, 'tierId'>
