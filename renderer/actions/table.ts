import type { actions } from '../i18n/en/actions.ts'

export type MenuId = keyof typeof actions.menus
export type ActionId = Exclude<keyof typeof actions, 'menus'>

export interface Action {
  menu: MenuId
  /** Praat's first, where it has one. `Ctrl` is Cmd on macOS. */
  keys?: string[]
  /** The keys work only while Label's signals have the focus. */
  inEditor?: true
  /** What the same key means in a text field, where macOS delivers it through the menu. */
  textCommand?: 'selectAll' | 'undo' | 'redo'
}

/** Drives the native menu, the keys and the list of keys. Views supply the handlers. */
export const ACTIONS: Record<ActionId, Action> = {
  newProject: { menu: 'file' },
  openProject: { menu: 'file' },
  closeProject: { menu: 'file' },
  importFolder: { menu: 'file' },
  importFiles: { menu: 'file' },
  exportTextGrids: { menu: 'file' },
  exportF0: { menu: 'file' },
  zoomIn: { menu: 'view', keys: ['Ctrl+I', '+', '='] },
  zoomOut: { menu: 'view', keys: ['Ctrl+O', '-'] },
  zoomSelection: { menu: 'view', keys: ['Ctrl+N', 'Alt+N'] },
  zoomAll: { menu: 'view', keys: ['Ctrl+A'], textCommand: 'selectAll' },
  pageBack: { menu: 'view', keys: ['PageUp'], inEditor: true },
  pageForward: { menu: 'view', keys: ['PageDown'], inEditor: true },
  switchTheme: { menu: 'view' },
  showCorpus: { menu: 'go', keys: ['Alt+1'] },
  showLabel: { menu: 'go', keys: ['Alt+2'] },
  showClasses: { menu: 'go', keys: ['Alt+3'] },
  back: { menu: 'go', keys: ['Ctrl+['] },
  previousItem: { menu: 'go', keys: ['Alt+Left'] },
  nextItem: { menu: 'go', keys: ['Alt+Right'] },
  previousTier: { menu: 'go', keys: ['Alt+Up'] },
  nextTier: { menu: 'go', keys: ['Alt+Down'] },
  previousRecording: { menu: 'go', keys: ['Ctrl+Up'] },
  nextRecording: { menu: 'go', keys: ['Ctrl+Down'] },
  leaveEditor: { menu: 'go', keys: ['F6'], inEditor: true },
  playSelection: { menu: 'play', keys: ['Tab', 'Space'], inEditor: true },
  playView: { menu: 'play', keys: ['Shift+Tab'], inEditor: true },
  stop: { menu: 'play', keys: ['Escape'] },
  listKeys: { menu: 'help', keys: ['?', 'F1'] },
}

export const ACTION_IDS = Object.keys(ACTIONS) as ActionId[]

/** A browser keeps these for itself. */
export const BROWSER_KEYS = ['Ctrl+N', 'Ctrl+T', 'Ctrl+W']
