import type { actions } from '../i18n/en/actions.ts'

export type MenuId = keyof typeof actions.menus
export type ActionId = Exclude<keyof typeof actions, 'menus'>

export interface Action {
  menu: MenuId
  /** Praat's first, where it has one. `Ctrl` is Cmd on macOS. */
  keys?: string[]
  /** The keys work only while Label's signals have the focus. */
  inEditor?: true
  leavesFields?: true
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
  exportInventory: { menu: 'classes' },
  writeClasses: { menu: 'classes' },
  applyInventory: { menu: 'classes' },
  importInventory: { menu: 'classes' },
  removeInventory: { menu: 'classes' },
  trainModels: { menu: 'models', keys: ['Alt+T'], leavesFields: true },
  previousModelSet: { menu: 'models', keys: ['Alt+Up'] },
  nextModelSet: { menu: 'models', keys: ['Alt+Down'] },
  exportModelSet: { menu: 'models' },
  applyModelSet: { menu: 'models' },
  importModelSet: { menu: 'models' },
  removeModelSet: { menu: 'models' },
  undo: { menu: 'edit', keys: ['Ctrl+Z'], textCommand: 'undo' },
  redo: { menu: 'edit', keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], textCommand: 'redo' },
  find: { menu: 'edit', keys: ['Ctrl+F'] },
  listProblems: { menu: 'edit' },
  compareLabellers: { menu: 'edit' },
  doneAndNext: { menu: 'edit', keys: ['Ctrl+Enter'], leavesFields: true },
  toggleFlag: { menu: 'edit', keys: ['Alt+G'] },
  addMark: { menu: 'label', keys: ['Enter'], inEditor: true },
  removeMark: { menu: 'label', keys: ['Alt+Backspace', 'Delete'], inEditor: true },
  editText: { menu: 'label', keys: ['F2', 'Shift+Enter'], inEditor: true },
  nudgeLeft: { menu: 'label', keys: ['Ctrl+Left'], inEditor: true },
  nudgeRight: { menu: 'label', keys: ['Ctrl+Right'], inEditor: true },
  snapToPeak: { menu: 'label', keys: ['Alt+H'] },
  snapToValley: { menu: 'label', keys: ['Alt+L'] },
  snapToZero: { menu: 'label', keys: ['Alt+Z'] },
  snapToBoundary: { menu: 'label', keys: ['Alt+B'] },
  addXJToBITiers: { menu: 'label', keys: ['Alt+X'] },
  draftRecording: { menu: 'label' },
  draftCorpus: { menu: 'label' },
  acceptDrafts: { menu: 'label', keys: ['Alt+A'] },
  acceptAllDrafts: { menu: 'label', keys: ['Alt+Shift+A'] },
  octaveUp: { menu: 'f0', keys: ['Ctrl+Shift+Up'] },
  octaveDown: { menu: 'f0', keys: ['Ctrl+Shift+Down'] },
  voice: { menu: 'f0', keys: ['Alt+V'] },
  unvoice: { menu: 'f0', keys: ['Alt+U'] },
  restoreF0: { menu: 'f0', keys: ['Alt+R'] },
  nextDoubt: { menu: 'f0', keys: ['F7'] },
  previousDoubt: { menu: 'f0', keys: ['Shift+F7'] },
  retrain: { menu: 'f0' },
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
  showModels: { menu: 'go', keys: ['Alt+4'] },
  back: { menu: 'go', keys: ['Ctrl+['] },
  previousItem: { menu: 'go', keys: ['Alt+Left'] },
  nextItem: { menu: 'go', keys: ['Alt+Right'] },
  previousTier: { menu: 'go', keys: ['Alt+Up'] },
  nextTier: { menu: 'go', keys: ['Alt+Down'] },
  previousRecording: { menu: 'go', keys: ['Ctrl+Up'] },
  nextRecording: { menu: 'go', keys: ['Ctrl+Down'] },
  nextProblem: { menu: 'go', keys: ['F8'] },
  cursorLeft: { menu: 'cursor', keys: ['Left'], inEditor: true },
  cursorRight: { menu: 'cursor', keys: ['Right'], inEditor: true },
  extendLeft: { menu: 'cursor', keys: ['Shift+Left'], inEditor: true },
  extendRight: { menu: 'cursor', keys: ['Shift+Right'], inEditor: true },
  previousTurn: { menu: 'cursor', keys: ['[', 'Alt+['], inEditor: true },
  nextTurn: { menu: 'cursor', keys: [']', 'Alt+]'], inEditor: true },
  previousBoundary: { menu: 'cursor', keys: [',', 'Alt+,'], inEditor: true },
  nextBoundary: { menu: 'cursor', keys: ['.', 'Alt+.'], inEditor: true },
  cursorToMaximum: { menu: 'cursor', keys: ['Ctrl+Shift+H'] },
  cursorToMinimum: { menu: 'cursor', keys: ['Ctrl+Shift+L'] },
  cursorToZero: { menu: 'cursor', keys: ['Ctrl+0'] },
  switchFocus: { menu: 'go', keys: ['F6'] },
  playSelection: { menu: 'play', keys: ['Tab', 'Space'], inEditor: true },
  playView: { menu: 'play', keys: ['Shift+Tab'], inEditor: true },
  playItem: { menu: 'play', keys: ['Shift+Space'], inEditor: true },
  toggleLoop: { menu: 'play', keys: ['Alt+O'] },
  nextSpeed: { menu: 'play', keys: ['Alt+S'] },
  stop: { menu: 'play', keys: ['Escape'] },
  listKeys: { menu: 'help', keys: ['?', 'F1'] },
}

export const ACTION_IDS = Object.keys(ACTIONS) as ActionId[]

/** A browser keeps these for itself. */
export const BROWSER_KEYS = ['Ctrl+N', 'Ctrl+T', 'Ctrl+W']
