import { writeCsv } from '../../../formats/csv.ts'
import type { InventoryDocument } from './document.ts'
import { rounded } from '../../../output/figures/numbers.ts'

export function classesCsv({ classes }: InventoryDocument): string {
  const states = (stem: string): string[] => [1, 2, 3].map((state) => `${stem}${state}_cents`)
  return writeCsv(
    ['class', 'name', 'count', ...states('mean'), ...states('sd'), 'chao', 'duration_mean_s', 'duration_sd_s'],
    classes.map(({ id, name, count, meansCents, variances, profile }) => [
      ...[id, name, count],
      ...[...meansCents, ...variances.map(Math.sqrt)].map(rounded),
      profile.chao,
      profile.count > 0 ? rounded(profile.meanSeconds) : '',
      profile.count > 1 ? rounded(profile.sdSeconds) : '',
    ]),
  )
}
