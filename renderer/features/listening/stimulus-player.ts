import { onScopeDispose, ref, type Ref } from 'vue'

/** Between the sounds of a trial, on top of their own silent margins. */
const GAP_MS = 400

interface StimulusPlayer {
  /** The key of the sound that is playing. */
  playing: Ref<string | undefined>
  /** Takes the place of whatever is playing. @returns whether every sound played to its end */
  play(sounds: { key: string; wav: Uint8Array }[], gapMs?: number): Promise<boolean>
  stop(): void
}

/** Apart from the window's player, whose speed and looping must not reach a test. */
export function useStimulusPlayer(): StimulusPlayer {
  const audio = new Audio()
  const playing = ref<string>()
  let turn = 0
  let interrupt = (): void => undefined

  function stop(): void {
    turn++
    interrupt()
    audio.pause()
    playing.value = undefined
  }

  async function playOne(wav: Uint8Array): Promise<void> {
    const url = URL.createObjectURL(new Blob([wav as BlobPart], { type: 'audio/wav' }))
    try {
      await new Promise<void>((resolve, reject) => {
        interrupt = audio.onended = () => resolve()
        audio.onerror = () => reject(new Error(audio.error?.message))
        audio.src = url
        audio.play().catch(reject)
      })
    } finally {
      URL.revokeObjectURL(url)
    }
  }

  async function play(sounds: { key: string; wav: Uint8Array }[], gapMs = GAP_MS): Promise<boolean> {
    stop()
    const own = turn
    for (const [index, { key, wav }] of sounds.entries()) {
      if (index > 0) await new Promise((resolve) => setTimeout(resolve, gapMs))
      if (own !== turn) return false
      playing.value = key
      try {
        await playOne(wav)
      } finally {
        if (own === turn) playing.value = undefined
      }
    }
    return own === turn
  }

  onScopeDispose(stop)
  return { playing, play, stop }
}
