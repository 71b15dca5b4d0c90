/** Hearing a contour: the same three keys, wherever one is shown. */
import { watchDebounced } from '@vueuse/core'
import { computed, onScopeDispose, shallowReactive, type ComputedRef } from 'vue'
import type { ContourSource, SoundSource } from '../../../core/features/voice/hearing/source-schema.ts'
import type { ContourStretch } from '../../../core/methods/pitch/landmarks.ts'
import { useActions } from '../../shell/actions/actions.ts'
import { saveToFolder } from '../../shell/export-to-folder.ts'
import { ask } from '../../shell/project.ts'
import { usePlayer, type PlayedSource, type Stretch } from './player.ts'
import { warmUp } from './warm-up.ts'

export const SOUND_KINDS = ['original', 'resynthesis', 'hum'] as const
export type SoundKind = (typeof SOUND_KINDS)[number]
export const HEARING_ACTIONS = { original: 'hearOriginal', resynthesis: 'hearContour', hum: 'hearHum' } as const
export const SAVING_ACTIONS = { original: 'saveOriginal', resynthesis: 'saveResynthesis', hum: 'saveHum' } as const

/** A stretch with the contour that is shown for it. */
export interface Audible extends Pick<Stretch, 'recordingId' | 'start' | 'end'> {
  /** Names the contour, on buttons and in the names of files. */
  label: string
  /** A stored contour, or one that only the window has, with a value for every frame. */
  contour: ContourSource | ContourStretch
}

/** Resynthesis looks a little beyond the ends of its stretch. */
const MARGIN_SECONDS = 0.2
/** By then the view has been drawn. */
const REHEARSAL_DELAY_MS = 700

function sourceOf({ contour, start, end }: Audible, kind: SoundKind): PlayedSource {
  if (kind === 'original') return { kind }
  if ('kind' in contour) return { kind, contour } as SoundSource
  const [first, pastLast] = [start - MARGIN_SECONDS, end + MARGIN_SECONDS].map((time) =>
    Math.max(0, Math.round((time - contour.start) / contour.stepSeconds)),
  )
  const f0Hz = Array.from(contour.f0Hz.subarray(first, pastLast), (hz) => Math.round(100 * hz) / 100 || 0)
  return { kind, contour: { kind: 'given', start: contour.start + first * contour.stepSeconds, f0Hz } }
}

/** Which of its three sounds is playing, if any. */
export function playingKind(audible: Audible | undefined): SoundKind | undefined {
  const { playing } = usePlayer()
  if (!audible || playing?.recordingId !== audible.recordingId) return undefined
  if (playing.start !== audible.start || playing.label !== audible.label) return undefined
  return SOUND_KINDS.find((kind) => kind === playing.source?.kind)
}

/** It takes over from any other sound at once, so that two can be compared; asked again, it stops. */
export function hear(audible: Audible, kind: SoundKind): unknown {
  const player = usePlayer()
  return playingKind(audible) === kind ? player.stop() : player.play({ ...audible, source: sourceOf(audible, kind) })
}

export function saveSound(audible: Audible, kind: SoundKind): Promise<void> {
  const { recordingId: recording, start, end, label } = audible
  const name = kind === 'original' ? kind : `${kind} ${label}`
  return saveToFolder((out) => ask('sound.save', { recording, start, end, source: sourceOf(audible, kind), name, out }))
}

/** Whatever is on show and can be heard. The keys belong to the first. */
const offers = shallowReactive<(() => Audible | undefined)[]>([])

/** Offers a contour to the keys for as long as the calling component lives. */
export function useHearingKeys(offer: () => Audible | undefined): { hasKeys: ComputedRef<boolean>; takeKeys(): void } {
  const withdraw = (): unknown => offers.splice(offers.indexOf(offer), 1)
  offers.push(offer)
  onScopeDispose(withdraw)
  return {
    hasKeys: computed(() => offers[0] === offer),
    takeKeys() {
      if (offers[0] === offer) return
      withdraw()
      offers.unshift(offer)
    },
  }
}

/** For the shell, once. */
export function useHearingActions(): void {
  const audible = computed(() => offers.at(0)?.())
  const stopWaiting = watchDebounced(
    () => audible.value !== undefined,
    () => {
      if (!audible.value) return
      stopWaiting()
      // Whatever is wrong will be said when the user asks for the sound.
      warmUp(audible.value).catch(() => undefined)
    },
    { debounce: REHEARSAL_DELAY_MS },
  )
  for (const kind of SOUND_KINDS) {
    useActions(
      {
        [HEARING_ACTIONS[kind]]: () => audible.value && hear(audible.value, kind),
        [SAVING_ACTIONS[kind]]: () => audible.value && saveSound(audible.value, kind),
      },
      () => audible.value !== undefined,
    )
  }
}

/** How much of the stretch has been played, from 0 to 1, while it plays. */
export function playedShare(stretch: Pick<Stretch, 'recordingId' | 'start' | 'end'> | undefined): number | undefined {
  const player = usePlayer()
  if (!stretch || player.playing?.recordingId !== stretch.recordingId || player.playing.start !== stretch.start)
    return undefined
  return player.position === undefined ? undefined : (player.position - stretch.start) / (stretch.end - stretch.start)
}
