import { Menu, type MenuItemConstructorOptions } from 'electron'
import type { AppMenu } from '../core/api/contract.ts'

const isMac = process.platform === 'darwin'
const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' }

/** What the system adds to the window's own entries. Without these roles, macOS text fields cannot copy or paste. */
const SYSTEM_ITEMS: Record<string, MenuItemConstructorOptions[]> = {
  file: isMac
    ? [{ role: 'recentDocuments', submenu: [{ role: 'clearRecentDocuments' }] }, { role: 'close' }]
    : [{ role: 'quit' }],
  edit: [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }],
  view: [{ role: 'togglefullscreen' }],
}

/** The page handles the keys itself, as it does in a browser; the menu only shows them. */
export function setMenu(menus: AppMenu[], run: (id: string) => void): void {
  const own = menus.map(({ id, label, entries }) => {
    const items = entries.map((entry): MenuItemConstructorOptions => {
      const { label, accelerator, enabled } = entry
      return { label, accelerator, enabled, registerAccelerator: false, click: () => run(entry.id) }
    })
    const system = SYSTEM_ITEMS[id] ?? []
    return { label, submenu: [...items, ...(items.length > 0 && system.length > 0 ? [SEPARATOR] : []), ...system] }
  })
  Menu.setApplicationMenu(Menu.buildFromTemplate(isMac ? [{ role: 'appMenu' }, ...own, { role: 'windowMenu' }] : own))
}
