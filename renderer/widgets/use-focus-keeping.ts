import { useEventListener, useMutationObserver } from '@vueuse/core'

/** What may hold the focus for a control that has gone. Never another control: a second Enter would set that off. */
const HOLDERS = '[data-editor], [role=tabpanel], dialog, form, section, aside, main'
/** Menus and popovers give the focus back themselves, but not if something else has taken it first. */
const POP_UPS = '[data-reka-popper-content-wrapper]'

function holdersOf(element: Element): HTMLElement[] {
  const holder = element.parentElement?.closest<HTMLElement>(HOLDERS)
  return holder ? [holder, ...holdersOf(holder)] : []
}

function hold(holder: HTMLElement): void {
  if (!holder.hasAttribute('tabindex')) {
    holder.tabIndex = -1
    holder.addEventListener('blur', () => holder.removeAttribute('tabindex'), { once: true })
  }
  holder.focus({ preventScroll: true })
}

/**
 * When the focused control is removed, hidden or disabled, the nearest part of the window around it takes the focus,
 * which would otherwise fall to the body. For the shell, once.
 */
export function useFocusKeeping(): void {
  let last: { control: Element; holders: HTMLElement[] } | undefined

  function recover(): void {
    if (!last) return
    const { control, holders } = last
    if (document.activeElement !== document.body && !document.activeElement?.matches(':disabled')) return
    last = undefined
    // The user has left it, by a click beside it for instance.
    if (control.checkVisibility() && !control.matches(':disabled')) return
    const holder = holders.find((it) => it.checkVisibility()) ?? document.querySelector('main')
    if (holder) hold(holder)
  }

  useEventListener('focusin', ({ target }) => {
    if (target instanceof Element && !target.closest(POP_UPS)) last = { control: target, holders: holdersOf(target) }
  })
  // A control that a style hides is left only at the next frame.
  useEventListener('focusout', () => setTimeout(recover))
  useMutationObserver(document.body, recover, { subtree: true, childList: true, attributeFilter: ['disabled'] })
}
