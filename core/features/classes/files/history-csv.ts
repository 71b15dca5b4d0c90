import { writeCsv } from '../../../formats/csv.ts'
import type { InventoryDocument } from './document.ts'
import { rounded } from '../../../output/figures/numbers.ts'

export function historyCsv({ history, stability = [] }: InventoryDocument): string {
  const stabilityAt = new Map(stability.map(({ classes, index }) => [classes, index]))
  return writeCsv(
    ['classes', 'rms_hz', 'rms_hz_ci95', 'rms_cents', 'rms_cents_ci95', 'silhouette', 'stability'],
    history.map(({ classes, rmsHz, rmsHzInterval, rmsCents, rmsCentsInterval, silhouette }) =>
      [classes, rmsHz, rmsHzInterval, rmsCents, rmsCentsInterval, silhouette, stabilityAt.get(classes)].map((value) =>
        typeof value === 'number' ? rounded(value) : '',
      ),
    ),
  )
}
