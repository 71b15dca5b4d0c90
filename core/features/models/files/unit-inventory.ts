import { PROFILE_POINTS } from '../../../methods/classes/describe/class-profile.ts'
import type { UnitProfile } from '../../../methods/hsmm/describe/descriptions.ts'
import { writeCsv } from '../../../formats/csv.ts'
import { rounded } from '../../../output/figures/numbers.ts'
import { english } from '../../../output/message.ts'

const POINTS = Array.from({ length: PROFILE_POINTS }, (_, point) => point)

export function unitsCsv(units: UnitProfile[]): string {
  const shapeColumns = ['mean', 'sd'].flatMap((figure) => POINTS.map((point) => `${figure}_cents_${point + 1}`))
  return writeCsv(
    ['unit', 'group', 'meaning', 'count', 'mean_duration_s', 'sd_duration_s', 'voiced_share', ...shapeColumns],
    units.map(({ name, group, meaning, count, meanSeconds, sdSeconds, voicedShare, meanCents, sdCents }) => [
      ...[name, group, english(meaning), count],
      ...[meanSeconds, sdSeconds, voicedShare].map(rounded),
      ...[meanCents, sdCents].flatMap((cents) => POINTS.map((point) => rounded(cents[point]))),
    ]),
  )
}
