/** Users' text as it stands in a label, where it must not be taken for a separator, a wildcard or a quote. */

/** In place of a unit before the first or after the last. */
export const NO_UNIT_THERE = 'xx'

/** In UTF-16 units, which are at most three bytes each. */
const LONGEST_VALUE = 24
const KEPT_CHARACTERS = 6
/** All of ASCII but letters and digits, and whatever else is blank or invisible. */
const UNSAFE = /[^0-9A-Za-z\P{ASCII}]|[\p{Z}\p{C}]/gu

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0
  const hex = code.toString(16).toUpperCase()
  return code < 0x100 ? `~${hex.padStart(2, '0')}` : `~u${hex.padStart(6, '0')}`
}

/** FNV-1a, of 64 bits. */
function digest(text: string): string {
  let hash = 0xcbf29ce484222325n
  for (let at = 0; at < text.length; at++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(at))) * 0x100000001b3n)
  return hash.toString(36)
}

/** Letters and digits of any script stay as they are. A long text keeps its start, and a digest of the whole. */
export function encodeValue(text: string): string {
  if (text === NO_UNIT_THERE) return '~78x'
  if (text === '') return '~'
  const value = text.replace(UNSAFE, escapeCharacter)
  if (value.length <= LONGEST_VALUE) return value
  const start = [...text.slice(0, 2 * KEPT_CHARACTERS)].slice(0, KEPT_CHARACTERS).join('').replace(UNSAFE, '')
  return `${start}~h${digest(text)}`
}

/** For people to read: a shortened text ends in an ellipsis. */
export function decodeValue(value: string): string {
  return value.replace(
    /~(?:([0-9A-F]{2})|u(0[0-9A-F]{5}|10[0-9A-F]{4})|h.*|$)/g,
    (whole, short?: string, long?: string) => {
      const hex = short ?? long
      return hex ? String.fromCodePoint(parseInt(hex, 16)) : whole === '~' ? '' : '…'
    },
  )
}
