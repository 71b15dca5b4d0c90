import { actionForKey } from '../../actions/actions.ts'
import { useSelection } from '../selection.ts'
import { useEditor } from './editor.ts'
import { paletteEntries } from './palette-keys.ts'
import { useTyping } from './typing.ts'

/** A character pressed over the signals is a palette key or, on a tier without keys, the start of a new label. */
export function onCharacterKey(event: KeyboardEvent): void {
  const { key } = event
  // Windows reports AltGr, which types characters, as Ctrl with Alt.
  const isChord = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph')
  if ([...key].length !== 1 || isChord) return
  const isPaletteKey = useSelection().item && paletteEntries().some((entry) => entry.key === key)
  if (actionForKey(event) && !isPaletteKey) return
  event.preventDefault()

  const typing = useTyping()
  void useEditor().inTurn(() => {
    const entries = paletteEntries().filter((entry) => entry.key !== undefined)
    if (typing.text !== undefined) typing.text += key
    else if (entries.length === 0) typing.begin(key)
    else return entries.find((entry) => entry.key === key)?.apply()
    return undefined
  })
}
