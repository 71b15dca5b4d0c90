import type { InputOf } from '../../../core/contract.ts'
import { useActions } from '../../shell/actions/actions.ts'
import { t } from '../../i18n/index.ts'
import { exportToFolder, saveToFolder } from '../../shell/export-to-folder.ts'
import { useNavigation } from '../../shell/navigation.ts'
import { ask } from '../../shell/project.ts'
import { useCorpus } from './corpus.ts'
import { useRowSelection } from './row-selection.ts'

const FORMATS = {
  exportTextGrids: 'textgrid',
  exportElan: 'elan',
  exportXwaves: 'xwaves',
  exportHtk: 'htk',
  exportLabelTables: 'csv',
  exportF0: 'f0',
  exportPitchTiers: 'pitchtier',
  exportSkeletons: 'skeleton',
} satisfies Record<string, InputOf<'project.export'>['what']>

export const FORMAT_ACTIONS = Object.keys(FORMATS) as (keyof typeof FORMATS)[]

/** In Corpus an export takes the recordings that the table shows or has selected, and elsewhere all. For the shell, once. */
export function useCorpusExports(): void {
  const corpus = useCorpus()
  const selection = useRowSelection()
  const navigation = useNavigation()
  const chosen = (): typeof corpus.recordings =>
    navigation.place.view === 'corpus' ? selection.chosen : corpus.recordings

  function exportAs(action: keyof typeof FORMATS): Promise<void> {
    const [ids, total] = [chosen().map(({ id }) => id), corpus.recordings.length]
    const scope = ids.length === total ? 'all' : selection.selected.length > 0 ? 'selected' : 'shown'
    const values = { action: t(`actions.${action}`).replace('…', ''), count: ids.length, total }
    return exportToFolder(
      { what: FORMATS[action], recordings: scope === 'all' ? [] : ids },
      t(`corpus.exporting.${scope}`, values),
    )
  }

  function exportRecordingTable(): Promise<void> {
    const recordings = chosen().map(({ id }) => id)
    return saveToFolder((out) => ask('corpus.recordings', { recordings, out }))
  }

  const ofFormats = Object.fromEntries(FORMAT_ACTIONS.map((action) => [action, () => exportAs(action)]))
  useActions({ ...ofFormats, exportRecordingTable }, () => chosen().length > 0)
}
