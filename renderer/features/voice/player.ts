import { useRafFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import type { InputOf, OutputOf } from '../../../core/contract.ts'
import { encodeWav } from '../../../core/audio/encode-wav.ts'
import { ask, useProject } from '../../shell/project.ts'

/** A long stretch is fetched and played piece by piece. */
const PIECE_SECONDS = 60
/** Silence after the last piece, without which an output device may swallow the end of a short sound. */
const TAIL_SECONDS = 0.06

export type PlayedSource = InputOf<'sound.render'>['source']

export interface Stretch {
  recordingId: number
  start: number
  end: number
  /** Without one, the original. */
  source?: PlayedSource
  /** Tells apart the contours that one stretch can be played with. */
  label?: string
  /** For a sound that is no source's. It is played in one piece, as if it began at `start`. */
  render?: () => Promise<OutputOf<'sound.render'>>
}

export const SPEEDS = [1, 0.75, 0.5, 0.33]
const AROUND_POINT_SECONDS = 0.4

/** A point is heard with what lies around it. */
export function audibleSpan({ start, end }: { start: number; end: number }): { start: number; end: number } {
  return end > start
    ? { start, end }
    : { start: Math.max(0, start - AROUND_POINT_SECONDS), end: end + AROUND_POINT_SECONDS }
}

async function fetchPiece(
  { recordingId, end, source = { kind: 'original' }, render }: Stretch,
  start: number,
): Promise<Blob> {
  const pieceEnd = render ? end : Math.min(end, start + PIECE_SECONDS)
  const { samples, sampleRate } = await (render?.() ??
    ask('sound.render', { recording: recordingId, start, end: pieceEnd, source }))
  const padded = new Float32Array(samples.length + (pieceEnd === end ? Math.round(TAIL_SECONDS * sampleRate) : 0))
  padded.set(samples)
  return new Blob([encodeWav(padded, sampleRate) as BlobPart], { type: 'audio/wav' })
}

/** The window's one sound: starting another stops it. */
export const usePlayer = defineStore('player', () => {
  const audio = new Audio()
  const playing = shallowRef<Stretch>()
  /** Seconds into the recording, once the sound has begun. */
  const position = ref<number>()
  const speed = ref(1)
  const loops = ref(false)
  let pieceStart = 0
  let finishPiece = (): void => undefined

  const follow = useRafFn(() => (position.value = Math.min(playing.value?.end ?? 0, pieceStart + audio.currentTime)), {
    immediate: false,
  })

  async function playPiece(wav: Blob): Promise<void> {
    const url = URL.createObjectURL(wav)
    try {
      await new Promise<void>((resolve, reject) => {
        finishPiece = resolve
        audio.onended = () => resolve()
        audio.src = url
        audio.play().catch(reject)
        follow.resume()
      })
    } finally {
      // A sound that was stopped while it loaded would go on asking for its address.
      if (audio.src === url && audio.readyState < audio.HAVE_ENOUGH_DATA) {
        audio.removeAttribute('src')
        audio.load()
      }
      URL.revokeObjectURL(url)
    }
  }

  function stop(): void {
    finishPiece()
    audio.pause()
    follow.pause()
    playing.value = position.value = undefined
  }

  async function playThrough(stretch: Stretch): Promise<void> {
    let next = fetchPiece(stretch, stretch.start)
    const pieceSeconds = stretch.render ? Infinity : PIECE_SECONDS
    for (let from = stretch.start; from < stretch.end; from += pieceSeconds) {
      const wav = await next
      if (playing.value !== stretch) return
      if (from + pieceSeconds < stretch.end) next = fetchPiece(stretch, from + pieceSeconds)
      pieceStart = from
      await playPiece(wav)
    }
  }

  /** @returns whether it was heard to its end */
  async function play({ recordingId, start, end, source, label, render }: Stretch): Promise<boolean> {
    stop()
    const stretch = { recordingId, start: Math.max(0, start), end, source, label, render }
    if (stretch.end <= stretch.start) return false
    playing.value = stretch
    try {
      do await playThrough(stretch)
      while (loops.value && playing.value === stretch)
      return playing.value === stretch
    } finally {
      if (playing.value === stretch) stop()
    }
  }

  // The browser stretches the sound in time and keeps its pitch.
  audio.preservesPitch = true
  watch(speed, (rate) => (audio.defaultPlaybackRate = audio.playbackRate = rate), { flush: 'sync' })
  const project = useProject()
  watch(() => project.current, stop)

  return { playing, position, speed, loops, play, stop }
})
