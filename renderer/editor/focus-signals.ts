import { runAction } from '../shell/actions/actions.ts'
import type { ActionId } from '../shell/actions/table.ts'

/** Gives the keys back to Label's signals, if they are on show. */
export function focusSignals(): void {
  document.querySelector<HTMLElement>('[data-editor]')?.focus()
}

/** For a menu of the toolbar as it closes. The focus stays where a click or the chosen action has put it. */
export function backToSignals(event: Event): void {
  event.preventDefault()
  if (document.activeElement?.matches('body, [aria-haspopup], .drop-down, .drop-down *')) focusSignals()
}

/** A dialog gives the focus back to where it found it. */
export function runFromMenu(action: ActionId): unknown {
  focusSignals()
  return runAction(action)
}
