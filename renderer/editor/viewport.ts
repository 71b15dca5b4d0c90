import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { useRecording } from './recording.ts'
import { fitted, lengthOf, revealing, shifted, zoomed, type Span } from './time-span.ts'

/** The stretch of the recording that is on the screen. */
export const useViewport = defineStore('viewport', () => {
  const recording = useRecording()
  const span = shallowRef<Span>({ start: 0, end: 1 })
  /** Of the lanes' plots, in CSS pixels. */
  const width = ref(0)
  /** The tier whose lane was last asked into sight. Each request is a new object, so that a repeated one is noticed. */
  const revealedLane = shallowRef<{ tierId: number }>()

  function show(wanted: Span): void {
    span.value = fitted(wanted, recording.current?.seconds ?? 1)
  }

  /** Every move of the cursor asks for this, and a new span draws all the lanes again. */
  function reveal(target: Span): void {
    const wanted = revealing(span.value, target)
    if (wanted !== span.value) show(wanted)
  }

  return {
    span,
    width,
    revealedLane,
    show,
    zoom: (factor: number, anchor: number): void => show(zoomed(span.value, factor, anchor)),
    scroll: (pages: number): void => show(shifted(span.value, pages * lengthOf(span.value))),
    reveal,
    secondsOf: (pixels: number): number => (pixels * lengthOf(span.value)) / width.value,
  }
})
