import { useEventListener } from '@vueuse/core'

const CONTROLS = 'button, summary, [role=menuitem], [type=checkbox]'

/**
 * Makes a double click act once. Its second click is dropped on a control, unless that is marked `data-repeats`, and
 * on whatever has taken the place of the first click's target, such as the view or dialog that it opened.
 */
export function useSingleClicks(): void {
  let first: EventTarget | null = null
  useEventListener(
    ['mousedown', 'click', 'dblclick'],
    (event) => {
      const { type, detail, target } = event
      if (detail < 2) return void (type === 'mousedown' && (first = target))
      const control = target instanceof Element ? target.closest(CONTROLS) : null
      const isReplaced = first instanceof Element && (!first.isConnected || first.closest(CONTROLS) !== null)
      if (control ? control.matches('[data-repeats]') : !isReplaced) return
      event.preventDefault()
      event.stopImmediatePropagation()
    },
    { capture: true },
  )
}
