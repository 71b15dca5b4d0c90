import type { Attributes } from '../../../methods/annotation/attributes.ts'
import { inBatches } from './batches.ts'
import type { DocumentUnit, InventoryDocument } from './document.ts'

export function* contoursJsonl({ units, attributes }: InventoryDocument): Generator<string> {
  for (const batch of inBatches(units))
    yield batch.map((unit) => lineOf(unit, attributes?.names.length ? attributes.of(unit) : undefined)).join('')
}

/** Nine digits give back the same single-precision number. `toPrecision` is slow, and so is kept for the rare sizes. */
function withNineDigits(value: number): number {
  const size = Math.abs(value)
  if (size < 1 || size >= 1e4) return Number(value.toPrecision(9))
  const scale = size < 10 ? 1e8 : size < 100 ? 1e7 : size < 1000 ? 1e6 : 1e5
  return (Math.sign(value) * Math.round(size * scale)) / scale
}

function lineOf(unit: DocumentUnit, attributes?: Attributes): string {
  const { recording, speaker, start, end, label, set, classId, doubtful, offsetCents, scale = 1, firstFrame } = unit
  const cents: number[] = []
  for (const value of unit.cents) cents.push(withNineDigits(value))
  const line = {
    recording,
    speaker,
    start,
    end,
    label,
    set,
    class: classId,
    doubtful,
    offsetCents,
    scale,
    firstFrame,
    attributes,
    cents,
  }
  return `${JSON.stringify(line)}\n`
}
