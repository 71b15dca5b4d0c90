/** Gives the keys back to Label's signals, if they are on show. */
export function focusSignals(): void {
  document.querySelector<HTMLElement>('[data-editor]')?.focus()
}
