import { Menu, shell, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron'
import type { AppMenu } from '../core/contract.ts'
import { unpackedPath } from '../core/installation.ts'
import { say, type Phrase } from './wording.ts'

const SEPARATOR: Item = { type: 'separator' }

const isMac = (): boolean => process.platform === 'darwin'
const role = (name: Phrase & Item['role'], submenu?: Item[]): Item => ({ role: name, label: say(name), submenu })
const roles = (...names: (Phrase & Item['role'])[]): Item[] => names.map((name) => role(name))
const separated = (...groups: Item[][]): Item[] =>
  groups.flatMap((group) => (group.length > 0 ? [SEPARATOR, ...group] : [])).slice(1)
/** A single ampersand would mark the next letter as the item's key. */
const literal = (label: string): string => label.replaceAll('&', '&&')

/** What the system adds to the window's own entries. Without these roles, macOS text fields cannot copy or paste. */
function systemItems(menu: string): Item[] {
  const licences = { label: say('licences'), click: () => void shell.openPath(unpackedPath('dist', 'LICENCES.txt')) }
  const items: Record<string, Item[]> = {
    file: isMac() ? [role('recentDocuments', roles('clearRecentDocuments')), role('close')] : roles('quit'),
    edit: roles('cut', 'copy', 'paste'),
    view: roles('togglefullscreen'),
    help: isMac() ? [licences] : [licences, role('about')],
  }
  return items[menu] ?? []
}

/** The application's menu comes first, and Window and Help last. */
function inMacOrder(menus: Item[]): Item[] {
  const hiding = roles('hide', 'hideOthers', 'unhide')
  return [
    { label: 'Tonewright', submenu: separated(roles('about'), [role('services', [])], hiding, roles('quit')) },
    ...menus.filter(({ id }) => id !== 'help'),
    role('window', separated(roles('minimize', 'zoom'), roles('front'))),
    ...menus.filter(({ id }) => id === 'help').map((menu): Item => ({ ...menu, role: 'help' })),
  ]
}

/** The page handles the keys itself, as it does in a browser; the menu only shows them. */
export function setMenu(menus: AppMenu[], run: (entry: AppMenu['entries'][number]) => void): void {
  const own = menus.map(({ id, label, entries }): Item => {
    const items = entries.map((entry): Item => {
      const { label, accelerator, enabled } = entry
      return { label: literal(label), accelerator, enabled, registerAccelerator: false, click: () => run(entry) }
    })
    return { id, label: literal(label), submenu: separated(items, systemItems(id)) }
  })
  Menu.setApplicationMenu(Menu.buildFromTemplate(isMac() ? inMacOrder(own) : own))
}

/** On macOS the keys of a file dialog come through the application's menu, which must hand them on. */
export function editInDialog(textCommand: string | undefined): void {
  if (textCommand && isMac()) Menu.sendActionToFirstResponder(`${textCommand}:`)
}

/** Electron gives text no context menu of its own. */
export function offerTextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    const items = isEditable ? roles('cut', 'copy', 'paste', 'selectAll') : roles('copy')
    if (isEditable || selectionText) Menu.buildFromTemplate(items).popup({ window })
  })
}

/**
 * On Windows and Linux, Alt alone moves the focus to the menu bar. Electron does not see the keys and clicks that the
 * page has handled, so it would do the same after Alt+1 or an Alt-drag.
 */
export function keepFocusAfterAltChords({ webContents }: BrowserWindow): void {
  let isChord = false
  webContents.on('before-mouse-event', (_, { type }) => (isChord ||= type === 'mouseDown' || type === 'mouseUp'))
  webContents.on('before-input-event', (event, { type, key, isAutoRepeat }) => {
    if (type === 'keyUp' && key === 'Alt' && isChord) event.preventDefault()
    else if (type !== 'keyUp' && !isAutoRepeat) isChord = key !== 'Alt'
  })
}
