import { causeOf, UsageError } from '../../../errors.ts'

const MOST_CHARACTERS = 2000

/** A pattern or a label, cut to a length that a message can quote. */
export function shortened(text: string): string {
  const characters = [...text]
  return characters.length > 40 ? `${characters.slice(0, 40).join('')}…` : text
}

/** Unicode mode refuses needless escapes, but people do write `L\%` and `H\-`. */
function withPunctuationAsCodes(source: string): string {
  return source.replace(/\\([^\p{L}\p{N}])/gu, (_, sign: string) => `\\u{${sign.codePointAt(0)?.toString(16)}}`)
}

/**
 * A user's regular expression, with the global flag. It may backtrack for ever, so run it in `mapWithTimeLimit`.
 * @throws UsageError where the text is no regular expression
 */
export function compilePattern(text: string): RegExp {
  const name = `the pattern /${shortened(text)}/`
  if (text.length > MOST_CHARACTERS) throw new UsageError(`${name} is longer than ${MOST_CHARACTERS} characters`)
  try {
    return new RegExp(withPunctuationAsCodes(text.normalize('NFC')), 'gsu')
  } catch (error) {
    const cause = causeOf(error).split(': ').at(-1)?.toLowerCase()
    throw new UsageError(`${name} is not valid: ${cause}; put \\ before any of * + ? ( ) [ ] { } that means itself`)
  }
}
