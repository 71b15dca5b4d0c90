/** Comparisons of numbers, spelt as HTS patterns. */
import { LEAST_NUMBER, type Slot } from '../contexts/label.ts'

export function patternAt({ before, after }: Slot, value: string): string {
  return (before && `*${before}`) + value + (after && `${after}*`)
}

/** Only a last digit is ever left to `?`: two of them could match `xx`, or reach across a separator. */
function spellRange(least: number, most: number): string[] {
  const spellings: string[] = []
  for (let value = least; value <= most;) {
    const wholeTen = value >= 10 && value % 10 === 0 && value + 9 <= most
    spellings.push(wholeTen ? `${value / 10}?` : String(value))
    value += wholeTen ? 10 : 1
  }
  return spellings
}

/** Whether the slot follows a name of its own, so that the first character of a value can be asked about alone. */
const isNamed = ({ before }: Slot): boolean => before.endsWith(':')

export function exactlyPattern(slot: Slot, value: number): string {
  return patternAt(slot, value < 0 ? `${slot.minus}${-value}` : String(value))
}

/** False of any greater number, and where the context does not apply. */
export function atMostPatterns(slot: Slot, most: number, isSigned: boolean): string[] {
  const natural = spellRange(0, most).map((spelling) => patternAt(slot, spelling))
  if (!isSigned) return natural
  if (most >= -1 && isNamed(slot)) return [`*${slot.before}${slot.minus}*`, ...natural]
  const negative = spellRange(Math.max(1, -most), -LEAST_NUMBER).map((digits) => patternAt(slot, slot.minus + digits))
  return [...negative, ...natural]
}

/** True where the slot holds any number. None where patterns cannot tell. */
export function anyNumberPatterns(slot: Slot): string[] {
  return isNamed(slot) ? [...`${slot.minus}0123456789`].map((first) => `*${slot.before}${first}*`) : []
}
