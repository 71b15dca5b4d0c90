import { causeOf, UsageError } from '../../../errors.ts'

/** @throws UsageError where the text is no regular expression */
export function compilePattern(text: string): RegExp {
  try {
    return new RegExp(text.normalize('NFC'), 'gsu')
  } catch (error) {
    throw new UsageError(`the pattern /${text}/ is not valid: ${causeOf(error).split(': ').at(-1)?.toLowerCase()}`)
  }
}
