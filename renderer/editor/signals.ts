import { useDevicePixelRatio } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, type ComputedRef } from 'vue'
import type { InputOf, OutputOf } from '../../core/contract.ts'
import { BANDS, SPECTROGRAM_SECONDS } from '../../core/audio/spectrogram-look.ts'
import { cepstrogramRowsHz, pitchScale } from '../../core/methods/pitch/pitch-scale.ts'
import { useContinuum } from '../features/stimuli/continuum/continuum.ts'
import { ask } from '../shell/project.ts'
import { useSettings } from '../shell/settings.ts'
import { useLoaded } from '../shell/use-loaded.ts'
import { computedByValue } from '../widgets/computed-by-value.ts'
import { useRecording } from './recording.ts'
import { lengthOf } from './time-span.ts'
import { useViewport } from './viewport.ts'

const MOST_COLUMNS = 4096

export type Waveform = OutputOf<'recording.waveform'>
export type Contour = NonNullable<OutputOf<'recording.contour'>>
type SignalCall = `recording.${'waveform' | 'spectrogram' | 'contour' | 'cepstrogram' | 'fundamental'}`

/**
 * The signals of the visible stretch. While the next ones are on their way, the last ones stay, and since each carries
 * its own times they are drawn in the right place at once.
 */
export const useSignals = defineStore('signals', () => {
  const recording = useRecording()
  const viewport = useViewport()
  const continuum = useContinuum()
  const { values: settings } = useSettings()
  const { pixelRatio } = useDevicePixelRatio()

  const stretch = computed(() => {
    const columns = Math.min(MOST_COLUMNS, Math.round(viewport.width * pixelRatio.value))
    return recording.current && columns > 0 ? { recording: recording.current.id, ...viewport.span, columns } : undefined
  })
  const audible = computed(() => (recording.hasSound ? stretch.value : undefined))

  function follow<Name extends SignalCall>(
    name: Name,
    request: () => (Omit<InputOf<Name>, 'project'> & { recording: number }) | undefined,
  ): ComputedRef<OutputOf<Name> | undefined> {
    const { loaded } = useLoaded(request, async (input) => ({ id: input.recording, signal: await ask(name, input) }))
    return computed(() => (loaded.value?.id === recording.current?.id ? loaded.value?.signal : undefined))
  }

  const version = computed(() => recording.current?.trackVersion)
  /** A stretch short enough for all its samples to be read. */
  const detailed = computed(() =>
    audible.value && lengthOf(audible.value) <= SPECTROGRAM_SECONDS ? audible.value : undefined,
  )
  const imageColumns = computed(() => Math.ceil(Math.min(MOST_COLUMNS, viewport.width)))

  const contour = follow(
    'recording.contour',
    () => stretch.value && { ...stretch.value, columns: Math.ceil(viewport.width / 2), version: version.value },
  )
  const shownRange = computedByValue(() => {
    // The cepstrogram is there to show the other octaves, so it gets the whole range.
    const fits = settings.pitchRange === 'recording' && settings.band !== 'cepstrogram'
    const range = (fits ? contour.value?.fittedRange : undefined) ?? recording.current?.range
    if (!range || !version.value) return undefined
    const shownHz = [range.floorHz, range.ceilingHz, ...continuum.extremesHz]
    return { floorHz: Math.min(...shownHz), ceilingHz: Math.max(...shownHz) }
  })
  const axis = computed(() => shownRange.value && pitchScale(shownRange.value, settings.pitchUnit))

  return {
    axis,
    overview: follow(
      'recording.waveform',
      () => audible.value && { ...audible.value, start: 0, end: recording.current?.seconds ?? 1 },
    ),
    waveform: follow('recording.waveform', () => audible.value),
    contour,
    spectrogram: follow('recording.spectrogram', () => {
      const { band } = settings
      return band === 'wide' || band === 'narrow'
        ? detailed.value && { ...detailed.value, ...BANDS[band], columns: imageColumns.value }
        : undefined
    }),
    cepstrogram: follow('recording.cepstrogram', () => {
      if (settings.band !== 'cepstrogram' || !detailed.value || !axis.value) return undefined
      return { ...detailed.value, columns: imageColumns.value, rowsHz: cepstrogramRowsHz(axis.value) }
    }),
    fundamentalWave: follow('recording.fundamental', () =>
      settings.showsFundamental && version.value
        ? detailed.value && { ...detailed.value, version: version.value }
        : undefined,
    ),
  }
})
