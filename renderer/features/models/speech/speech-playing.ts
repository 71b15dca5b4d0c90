import { computed, onScopeDispose, watch, type ComputedRef } from 'vue'
import type { OutputOf } from '../../../../core/contract.ts'
import type { SoundSource } from '../../../../core/features/voice/hearing/source-schema.ts'
import { useStimulusPlayer } from '../../listening/stimulus-player.ts'
import { usePlayer } from '../../voice/player.ts'

export const HEARD = ['spoken', 'original'] as const
type Heard = (typeof HEARD)[number]

export interface Preview extends OutputOf<'voice.preview'> {
  recordingId: number
  source: Extract<SoundSource, { kind: 'speech' }>
}

/**
 * Plays one of a preview's two sounds, or stops it. The window's player plays stretches of a recording, and speech with
 * predicted durations is none, so that comes with the preview and is played whole.
 */
export function useSpeechPlaying(preview: () => Preview | undefined): {
  playing: ComputedRef<Heard | undefined>
  toggle(sound: Heard): unknown
} {
  const [player, whole] = [usePlayer(), useStimulusPlayer()]
  const playing = computed(() => HEARD.find((sound) => sound === (whole.playing.value ?? player.playing?.label)))

  function stop(): void {
    if (playing.value) player.stop()
    whole.stop()
  }

  function toggle(sound: Heard): unknown {
    const [shown, wasPlaying] = [preview(), playing.value === sound]
    player.stop()
    whole.stop()
    if (!shown || wasPlaying) return undefined
    const { recordingId, source, wav } = shown
    if (sound === 'spoken' && source.durations === 'predicted') return whole.play([{ key: sound, wav }])
    const stretch = { recordingId, start: 0, end: shown[sound].seconds, label: sound }
    return player.play(sound === 'spoken' ? { ...stretch, source } : stretch)
  }

  watch(preview, stop)
  onScopeDispose(stop)
  return { playing, toggle }
}
