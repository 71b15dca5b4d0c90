import { useEventListener } from '@vueuse/core'
import { onScopeDispose, ref, shallowReactive, watch } from 'vue'
import type { AppMenu } from '../../../core/contract.ts'
import { desktop } from '../host/api.ts'
import { t } from '../../i18n/index.ts'
import { chordLabel, chordOf, isTextField } from './keys.ts'
import { ACTION_IDS, ACTIONS, BROWSER_KEYS, type ActionId, type MenuId } from './table.ts'

export const MENUS: MenuId[] = [
  'file',
  'edit',
  'label',
  'f0',
  'skeleton',
  'classes',
  'models',
  'listen',
  'view',
  'go',
  'cursor',
  'play',
  'help',
]
/** Chords that mean nothing to a text field, and so still reach their action from one. */
const PASSES_TEXT_FIELDS = /^(Escape|F\d+|Ctrl\+[FGIONS]|Ctrl\+Enter)$/

const handlers = shallowReactive(new Map<ActionId, { run(): unknown; isEnabled(): boolean }>())

/** Supplies handlers for as long as the calling component lives. */
export function useActions(own: Partial<Record<ActionId, () => unknown>>, isEnabled = (): boolean => true): void {
  for (const [id, run] of Object.entries(own) as [ActionId, () => unknown][]) {
    const handler = { run, isEnabled }
    handlers.set(id, handler)
    onScopeDispose(() => handlers.get(id) === handler && handlers.delete(id))
  }
}

const isSuspended = ref(false)

/** No key or menu runs any action for as long as the calling component lives. */
export function suspendActions(): void {
  isSuspended.value = true
  onScopeDispose(() => (isSuspended.value = false))
}

export function canRun(id: ActionId): boolean {
  return !isSuspended.value && (handlers.get(id)?.isEnabled() ?? false)
}

export function runAction(id: ActionId): unknown {
  // A field that saves when it is left must do so before an action moves on from it.
  if (ACTIONS[id].leavesFields && isTextField(document.activeElement)) (document.activeElement as HTMLElement).blur()
  return canRun(id) ? handlers.get(id)?.run() : undefined
}

/** The keys of an action that work in this host. */
export function keysOf(id: ActionId): string[] {
  return (ACTIONS[id].keys ?? []).filter((chord) => desktop || !BROWSER_KEYS.includes(chord))
}

/** An action's name with its key, for a tooltip. */
export function hintOf(id: ActionId): string {
  const [chord] = keysOf(id)
  return chord ? `${t(`actions.${id}`)} (${chordLabel(chord)})` : t(`actions.${id}`)
}

/** The action that a key press stands for where it was made, if that can run now. */
export function actionForKey(event: KeyboardEvent): ActionId | undefined {
  const chord = chordOf(event)
  if (isTextField(event.target) && !PASSES_TEXT_FIELDS.test(chord)) return undefined
  const isInEditor = event.target instanceof Element && event.target.matches('[data-editor]')
  return ACTION_IDS.find((id) => keysOf(id).includes(chord) && canRun(id) && (isInEditor || !ACTIONS[id].inEditor))
}

function onKey(event: KeyboardEvent): void {
  if (event.isComposing || event.defaultPrevented || document.querySelector('dialog[open]')) return
  const id = actionForKey(event)
  if (!id) return
  event.preventDefault()
  runAction(id)
}

function nativeMenus(): AppMenu[] {
  return MENUS.map((menu) => ({
    id: menu,
    label: t(`actions.menus.${menu}`),
    entries: ACTION_IDS.filter((id) => ACTIONS[id].menu === menu).map((id) => ({
      id,
      label: t(`actions.${id}`),
      // macOS would take any other key shown here away from text fields.
      accelerator: keysOf(id)
        .find((chord) => /^Ctrl\+(Shift\+)?.$/.test(chord))
        ?.replace('Ctrl', 'CommandOrControl'),
      enabled: canRun(id) || ACTIONS[id].textCommand !== undefined,
      textCommand: ACTIONS[id].textCommand,
    })),
  }))
}

function onMenu(id: ActionId): void {
  const { textCommand } = ACTIONS[id]
  // Deprecated, but still the only way to reach a field's own undo history.
  if (textCommand && isTextField(document.activeElement)) document.execCommand(textCommand)
  else if (!document.querySelector('dialog[open]')) runAction(id)
}

/** Connects the keyboard and the native menu to the handlers. For the shell, once. */
export function useActionSources(): void {
  useEventListener('keydown', onKey)
  if (!desktop) return
  onScopeDispose(desktop.onDesktopEvent((event) => event.type === 'action' && onMenu(event.id as ActionId)))
  watch(
    () => JSON.stringify(nativeMenus()),
    () => desktop?.setMenu(nativeMenus()),
    { immediate: true },
  )
}
