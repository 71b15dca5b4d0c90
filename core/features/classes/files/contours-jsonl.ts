import { inBatches } from './batches.ts'
import type { DocumentUnit, InventoryDocument } from './document.ts'

export function* contoursJsonl({ units }: InventoryDocument): Generator<string> {
  for (const batch of inBatches(units)) yield batch.map(lineOf).join('')
}

function lineOf(unit: DocumentUnit): string {
  const { recording, speaker, start, end, label, set, classId, doubtful, offsetCents } = unit
  // Nine digits give back the same single-precision number.
  const cents = Array.from(unit.cents, (value) => Number(value.toPrecision(9)))
  const line = { recording, speaker, start, end, label, set, class: classId, doubtful, offsetCents, cents }
  return `${JSON.stringify(line)}\n`
}
