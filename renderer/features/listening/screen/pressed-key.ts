import { useEventListener } from '@vueuse/core'
import { chordOf } from '../../../shell/actions/keys.ts'

/** Hears each key once, however long it is held. */
export function onPressedKey(listener: (key: string) => void): void {
  useEventListener('keydown', (event) => {
    if (event.repeat) return
    // By its place, since some layouts give digits only with Shift.
    const digit = /^(?:Digit|Numpad)(\d)$/.exec(event.code)?.[1]
    listener(digit && !event.ctrlKey && !event.altKey && !event.metaKey ? digit : chordOf(event))
  })
}
