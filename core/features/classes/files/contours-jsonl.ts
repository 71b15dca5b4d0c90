import type { Attributes } from '../../../methods/annotation/attributes.ts'
import { inBatches } from './batches.ts'
import type { DocumentUnit, InventoryDocument } from './document.ts'

export function* contoursJsonl({ units, attributes }: InventoryDocument): Generator<string> {
  for (const batch of inBatches(units))
    yield batch.map((unit) => lineOf(unit, attributes?.names.length ? attributes.of(unit) : undefined)).join('')
}

function lineOf(unit: DocumentUnit, attributes?: Attributes): string {
  const { recording, speaker, start, end, label, set, classId, doubtful, offsetCents, scale = 1, firstFrame } = unit
  // Nine digits give back the same single-precision number.
  const cents = Array.from(unit.cents, (value) => Number(value.toPrecision(9)))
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
