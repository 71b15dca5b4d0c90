import { causeOf, UsageError } from '../../../errors.ts'
import { backtrackingSteps } from './backtracking-steps.ts'
import { patternTree } from './pattern-tree.ts'

const MOST_CHARACTERS = 2000
/** A pattern may spend this many steps at once, and earns some back with each label, so its total stays linear. */
const RESERVE_STEPS = 5_000_000
const STEPS_PER_CHARACTER = 1000

/** A user's regular expression. Both methods throw a UsageError rather than backtrack for long. */
export interface Pattern {
  test(label: string): boolean
  /** Replaces every match, with `$1` and its like as in `String.replace`. */
  replace(label: string, replacement: string): string
}

function shortened(text: string): string {
  const characters = [...text]
  return characters.length > 40 ? `${characters.slice(0, 40).join('')}…` : text
}

/** Unicode mode refuses needless escapes, but people do write `L\%` and `H\-`. */
function withPunctuationAsCodes(source: string): string {
  return source.replace(/\\([^\p{L}\p{N}])/gu, (_, sign: string) => `\\u{${sign.codePointAt(0)?.toString(16)}}`)
}

/** @throws UsageError where the text is no regular expression */
export function compilePattern(text: string): Pattern {
  const name = `the pattern /${shortened(text)}/`
  if (text.length > MOST_CHARACTERS) throw new UsageError(`${name} is longer than ${MOST_CHARACTERS} characters`)
  const source = withPunctuationAsCodes(text.normalize('NFC'))
  let expression: RegExp
  try {
    expression = new RegExp(source, 'gsu')
  } catch (error) {
    const cause = causeOf(error).split(': ').at(-1)?.toLowerCase()
    throw new UsageError(`${name} is not valid: ${cause}; put \\ before any of * + ? ( ) [ ] { } that means itself`)
  }
  const tree = patternTree(source)

  // The built-in matcher cannot be interrupted, so it sees only labels on which its work is known to be small.
  let reserve = RESERVE_STEPS
  function affordable(label: string): string {
    const limit = Math.min(RESERVE_STEPS, reserve + STEPS_PER_CHARACTER * (label.length + 1))
    const steps = backtrackingSteps(tree, label, limit)
    if (steps > limit)
      throw new UsageError(
        `${name} could take too long on the label "${shortened(label)}"; use fewer repeats, and none inside another as in (a+)+`,
      )
    reserve = limit - steps
    return label
  }

  return {
    test: (label) => affordable(label).search(expression) >= 0,
    replace: (label, replacement) => affordable(label).replace(expression, replacement),
  }
}
