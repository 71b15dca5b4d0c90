import type { z } from 'zod'
import { causeOf, FormatError, formatErrorAt, linePlace } from '../../errors.ts'
import { at, english, msg } from '../../output/message.ts'
import { checkSchema } from '../../output/schema-messages.ts'

function meetsUnexpectedToken(text: string): boolean {
  try {
    JSON.parse(text)
    return false
  } catch (error) {
    return english(causeOf(error)).startsWith('Unexpected token')
  }
}

/** The parser gives no position for an unexpected token, so the shortest prefix that holds it is sought. */
function faultOffset(text: string, message: string): number {
  const position = /at position (\d+)/.exec(message)
  if (position) return Number(position[1])
  let [low, high] = [0, text.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (meetsUnexpectedToken(text.slice(0, middle + 1))) high = middle
    else low = middle + 1
  }
  return low
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const message = english(causeOf(error))
    const line = text.slice(0, faultOffset(text, message)).split('\n').length
    const cause = message.replace(/(?: in JSON)? at position .*|, (?:\.\.\.)?".* is not valid JSON$/s, '')
    throw formatErrorAt(linePlace(line), 'not valid JSON ({cause})', { cause })
  }
}

/** Reads a JSON file that a user may have written, naming the line or the field of its first fault. */
export function parseDefinition<Value>(text: string, schema: z.ZodType<Value>): Value {
  const result = checkSchema(schema, parseJson(text.replace(/^\uFEFF/, '')))
  if (!result.faults) return result.data
  const [{ path, cause }] = result.faults
  const steps = path.map((step) => (typeof step === 'number' ? msg('entry {n}', { n: step + 1 }) : `"${String(step)}"`))
  throw new FormatError(steps.length > 0 ? msg('{steps}: {cause}', { steps, cause }) : at(msg('top level'), cause))
}
