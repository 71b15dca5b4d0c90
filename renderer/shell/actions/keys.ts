const IS_MAC = /Mac/.test(navigator.platform)

const PUNCTUATION: Record<string, string> = { BracketLeft: '[', BracketRight: ']', Comma: ',', Period: '.' }

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>

/** A key press as the table of actions writes it, such as `Ctrl+Shift+H`. */
export function chordOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyPress, isMac = IS_MAC): string {
  // A Cyrillic or kana layout, or Alt on macOS, gives other characters: then the key's place counts.
  const place = /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? PUNCTUATION[code]
  const isForeign = !/^[ -~]+$/.test(key) || key === 'Process' || key === 'Dead'
  const name = place && isForeign ? place : key === ' ' ? 'Space' : key.replace(/^Arrow/, '')
  const isSymbol = name.length === 1 && !/[a-z]/i.test(name)
  return [
    (isMac ? ctrlKey : metaKey) && 'Meta',
    (isMac ? metaKey : ctrlKey) && 'Ctrl',
    altKey && 'Alt',
    shiftKey && !isSymbol && 'Shift',
    name.length === 1 ? name.toUpperCase() : name,
  ]
    .filter(Boolean)
    .join('+')
}

export function chordLabel(chord: string): string {
  const label = chord.replace('Escape', 'Esc')
  return IS_MAC ? label.replace('Ctrl+', '⌘').replace('Alt+', '⌥').replace('Shift+', '⇧') : label
}

export function isTextField(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches('textarea, select, input:not([type=checkbox], [type=radio])')
}
