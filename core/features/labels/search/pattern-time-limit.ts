import { runInNewContext } from 'node:vm'
import { shortened } from '../../../methods/annotation/search/compile-pattern.ts'
import { usageError } from '../../../errors.ts'
import { msg } from '../../../output/message.ts'

const LIMIT_MS = 2000
/** Added for each label, so that a large corpus alone never runs out of time. An ordinary match takes a hundredth. */
const MS_PER_LABEL = 0.1

/**
 * Applies `work`, which runs the user's `pattern`, to each label. It runs as a script, whose timeout is the only way to
 * interrupt a regular expression and keep its thread.
 * @throws UsageError where the pattern backtracks until time or the matcher's stack runs out
 */
export function mapWithTimeLimit<Result>(pattern: string, labels: string[], work: (label: string) => Result): Result[] {
  let current = ''
  const mapAll = (): Result[] => labels.map((label) => work((current = label)))
  const timeout = Math.ceil(LIMIT_MS + labels.length * MS_PER_LABEL)
  try {
    return runInNewContext('mapAll()', { mapAll }, { timeout }) as Result[]
  } catch (error) {
    const timedOut = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
    if (!timedOut && !(error instanceof RangeError)) throw error
    const name = msg('the pattern /{pattern}/', { pattern: shortened(pattern) })
    throw usageError(
      '{pattern} took too long on the label "{label}"; use fewer repeats, and none inside another as in (a+)+',
      { pattern: name, label: shortened(current) },
    )
  }
}
