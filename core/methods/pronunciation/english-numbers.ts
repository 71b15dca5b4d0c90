import { toCardinal, toOrdinal } from 'n2words/en-US'

const CURRENCIES: Record<string, [unit: string, part: string]> = {
  $: ['dollar', 'cent'],
  '£': ['pound', 'pence'],
  '€': ['euro', 'cent'],
}
/** Anything longer is a code. */
const MOST_DIGITS = 15

const digitByDigit = (digits: string, zero = 'zero'): string =>
  [...digits].map((digit) => (digit === '0' ? zero : toCardinal(digit))).join(' ')

/** As in a year or a time of day. */
const secondPair = (digits: string, round: string): string =>
  digits === '00' ? round : digits[0] === '0' ? digitByDigit(digits, 'oh') : toCardinal(digits)

function wholeNumber(written: string): string[] {
  const digits = written.replaceAll(',', '')
  if (digits.length > MOST_DIGITS || /^0/.test(digits)) return [digitByDigit(digits), digitByDigit(digits, 'oh')]
  const cardinal = toCardinal(digits)
  const withAnd = cardinal.replace(/(hundred|thousand) (?!.*hundred)/g, '$1 and ')
  const readings = [cardinal, withAnd, withAnd.replace(/^one (?=hundred|thousand|million)/, 'a ')]
  if (!/^\d{3,4}$/.test(written) || /000$/.test(written)) return readings
  const inPairs = `${toCardinal(digits.slice(0, -2))} ${secondPair(digits.slice(-2), 'hundred')}`
  return /^(1[1-9]\d|20[1-9])\d$/.test(digits) ? [inPairs, ...readings] : [...readings, inPairs, digitByDigit(digits)]
}

/** The ways to say a number, an amount, a time or a decade, the likeliest first. None if `written` is not one. */
export function readingsOfNumber(written: string): string[] {
  const [, hours, minutes] = /^(\d\d?):(\d\d)$/.exec(written) ?? []
  if (hours) return ['', "o'clock"].map((round) => `${toCardinal(Number(hours))} ${secondPair(minutes, round)}`)
  const [, sign, whole, fraction, ending] =
    /^([$£€]?)(\d{1,3}(?:,\d{3})+|\d+)(?:\.(\d+))?(%|st|nd|rd|th|'?s)?$/.exec(written) ?? []
  if (!whole) return []
  const count = Number(whole.replaceAll(',', ''))
  if (/^[snrt][tdh]$/.test(ending) && count > 0 && Number.isSafeInteger(count)) return [toOrdinal(count)]
  const wholes = wholeNumber(whole)
  if (ending?.endsWith('s')) return wholes.map((said) => `${said}s`.replace(/ys$/, 'ies').replace(/xs$/, 'xes'))
  const [unit, part] = CURRENCIES[sign] ?? []
  const units = unit && (count === 1 && fraction?.length !== 1 ? unit : `${unit}s`)
  if (unit && fraction?.length === 2) {
    const parts = Number(fraction) > 0 ? toCardinal(Number(fraction)) : ''
    const tails = parts ? [`${units} and ${parts} ${part.replace(/t$/, 'ts')}`, `${units} ${parts}`, parts] : [units]
    return tails.map((tail) => `${wholes[0]} ${tail}`)
  }
  const tail = [fraction && `point ${digitByDigit(fraction)}`, units, ending === '%' && 'percent'].filter(Boolean)
  return wholes.map((said) => [said, ...tail].join(' '))
}
