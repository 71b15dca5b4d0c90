import { causeOf, usageError } from '../../../errors.ts'
import { english, fixedMessage, msg, phrase } from '../../../output/message.ts'

const MOST_CHARACTERS = 2000
/** The engine's words for the usual slips. Its other causes stay in English. */
const COMMON_CAUSES = [
  phrase('nothing to repeat'),
  phrase('unterminated group'),
  phrase('unterminated character class'),
  phrase("unmatched ')'"),
]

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
  const name = msg('the pattern /{pattern}/', { pattern: shortened(text) })
  if (text.length > MOST_CHARACTERS)
    throw usageError('{pattern} is longer than {n} characters', { pattern: name, n: MOST_CHARACTERS })
  try {
    return new RegExp(withPunctuationAsCodes(text.normalize('NFC')), 'gsu')
  } catch (error) {
    const cause = english(causeOf(error)).replace(/.*: /s, '').toLowerCase()
    throw usageError('{pattern} is not valid: {cause}; put \\ before any of {signs} that means itself', {
      signs: '* + ? ( ) [ ] { }',
      pattern: name,
      cause: COMMON_CAUSES.includes(cause) ? fixedMessage(cause) : cause,
    })
  }
}
