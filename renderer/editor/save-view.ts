import { SPECTROGRAM_SECONDS } from '../../core/audio/spectrogram-look.ts'
import { userError } from '../../core/errors.ts'
import { t } from '../i18n/index.ts'
import { saveToFolder } from '../shell/export-to-folder.ts'
import { useNotices } from '../shell/notices.ts'
import { ask } from '../shell/project.ts'
import { useSettings } from '../shell/settings.ts'
import { useShownInventories } from '../features/classes/editor/shown-inventories.ts'
import { useShownModel } from '../features/models/editor/shown-model.ts'
import { useOverlays } from './overlays/overlays.ts'
import { useSignals } from './signals.ts'
import { lengthOf } from './time-span.ts'
import { useViewport } from './viewport.ts'

/** Saves what Label shows as a figure. An overlay that has no line here is left out. */
export async function saveView(recording: number): Promise<void> {
  const { span } = useViewport()
  if (lengthOf(span) > SPECTROGRAM_SECONDS)
    throw userError('Zoom in to {n} s or less to save the view.', { n: SPECTROGRAM_SECONDS })
  const { band, pitchUnit, showsIntensity, showsDerived } = useSettings().values
  const [{ axis }, { own, mappedTo, isLearnt }, { name, timing }] = [
    useSignals(),
    useShownInventories(),
    useShownModel(),
  ]
  const drawn = useOverlays().value.flatMap(({ colour, line }) => (line ? colour : []))
  const pitch = axis && {
    ...{ unit: pitchUnit, floor: axis.range.floorHz, ceiling: axis.range.ceilingHz, intensity: showsIntensity },
    ...(drawn.includes('classes') && {
      classes: own,
      mappedTo: drawn.includes('mapped') ? mappedTo : undefined,
      learnt: isLearnt,
    }),
    ...(drawn.includes('generated') && { model: name, timing }),
    skeleton: drawn.includes('skeleton'),
  }
  const behind = band === 'cepstrogram' && !axis ? 'none' : band
  const figure = { recording, ...span, band: behind, derived: showsDerived, ...pitch }
  return saveToFolder(
    async (out) => {
      const { crowdedLabels: count, ...written } = await ask('recording.figure', { ...figure, out })
      if (count > 0) useNotices().show({ tone: 'warning', text: t('label.crowdedLabels', { count }), topic: 'figure' })
      return written
    },
    { title: t('label.saveView') },
  )
}
