import { expect, it } from 'vitest'
import { chordOf } from './keys.ts'

it.each([
  [{ key: 'i', code: 'KeyI', ctrlKey: true }, false, 'Ctrl+I'],
  [{ key: 'i', code: 'KeyI', metaKey: true }, true, 'Ctrl+I'],
  [{ key: 'ш', code: 'KeyI', ctrlKey: true }, false, 'Ctrl+I'],
  [{ key: 'z', code: 'KeyY', ctrlKey: true }, false, 'Ctrl+Z'],
  [{ key: 'Dead', code: 'KeyN', altKey: true }, true, 'Alt+N'],
  [{ key: '?', code: 'Slash', shiftKey: true }, false, '?'],
  [{ key: 'ArrowLeft', code: 'ArrowLeft', altKey: true }, false, 'Alt+Left'],
  [{ key: 'Tab', code: 'Tab', shiftKey: true }, false, 'Shift+Tab'],
])('reads %j (macOS: %s) as %s', (press, isMac, chord) => {
  expect(chordOf(press, isMac)).toBe(chord)
})
