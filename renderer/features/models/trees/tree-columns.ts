import type { TreeEntry } from '../../../../core/methods/hsmm/describe/descriptions.ts'
import { STATES } from '../../../../core/methods/hsmm/model-set.ts'
import { BAND_EDGES_HZ } from '../../../../core/methods/hsmm/spectra/spectral-streams.ts'
import { t } from '../../../i18n/index.ts'

export interface TreeColumn {
  heading: string
  /** Its heading in a CSV file. */
  field: string
  read(entry: TreeEntry): number | undefined
}

type Named = 'units' | 'hz' | 'sd_cents' | 'cents_per_s' | 'voiced_percent' | 'duration_ms' | 'level_db'

const column = (field: Named, read: (entry: TreeEntry) => number | undefined): TreeColumn => ({
  heading: t(`models.trees.columns.${field}`),
  field,
  read,
})

/** Below it, as in a pause, F0 rests on a few stray frames and would only mislead. */
const LEAST_VOICING = 0.02

const pitchOf = ({ f0 }: TreeEntry): TreeEntry['f0'] => (f0 && f0.voicing >= LEAST_VOICING ? f0 : undefined)

function bandColumns(measure: string, read: (entry: TreeEntry) => number[] | undefined): TreeColumn[] {
  return BAND_EDGES_HZ.slice(1).map((topHz, band) => {
    const [low, high] = [BAND_EDGES_HZ[band] / 1000, topHz / 1000]
    return {
      heading: t('models.trees.columns.band', { low, high }),
      field: `${measure}_${low}_${high}_khz_db`,
      read: (entry) => read(entry)?.[band],
    }
  })
}

/** What the tree with this root predicts, in units that read well as whole numbers. */
export function treeColumns(root: TreeEntry): TreeColumn[] {
  const units = column('units', ({ units }) => units)
  if (root.f0) {
    return [
      units,
      column('hz', (entry) => pitchOf(entry)?.hz),
      column('sd_cents', (entry) => pitchOf(entry)?.sdCents),
      column('cents_per_s', (entry) => pitchOf(entry)?.centsPerSecond),
      column('voiced_percent', ({ f0 }) => f0 && 100 * f0.voicing),
    ]
  }
  if (root.spectrum) {
    const level = column('level_db', ({ spectrum }) => spectrum?.levelDb)
    return [units, level, ...bandColumns('level', ({ spectrum }) => spectrum?.bandsDb)]
  }
  if (root.aperiodicityDb) return [units, ...bandColumns('noise', ({ aperiodicityDb }) => aperiodicityDb)]
  const states = Array.from({ length: STATES }, (_, state): TreeColumn => ({
    heading: t('models.trees.columns.state', { state: state + 1 }),
    field: `state_${state + 1}_ms`,
    read: ({ duration }) => 1000 * (duration?.stateSeconds[state] ?? 0),
  }))
  return [units, column('duration_ms', ({ duration }) => duration && 1000 * duration.seconds), ...states]
}
