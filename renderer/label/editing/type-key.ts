import { actionForKey, runAction } from '../../actions/actions.ts'
import type { ActionId } from '../../actions/table.ts'
import { useSelection } from '../selection.ts'
import { useEditor } from './editor.ts'
import { paletteEntries } from './palette-keys.ts'
import { useTyping } from './typing.ts'

function applyCharacter(character: string, action: ActionId | undefined): unknown {
  const typing = useTyping()
  const { item, editableTier } = useSelection()
  const keyed = paletteEntries().filter(({ key }) => key !== undefined)
  const entry = keyed.find(({ key }) => key === character)
  // A label such as [laugh] must not be taken for keys that move to another interval.
  const isText = keyed.length === 0 && (editableTier?.type === 'interval' || !action)
  if (typing.text !== undefined) return (typing.text += character)
  if (isText && editableTier) return typing.begin(character)
  return entry && (item || !action) ? entry.apply() : action && runAction(action)
}

/**
 * A character pressed over the signals is a palette key, the start of a new label or an action's key. Which depends on
 * the tier, and so is decided only when the keys before it have had their effect.
 */
export function onCharacterKey(event: KeyboardEvent): void {
  const { key } = event
  // Windows reports AltGr, which types characters, as Ctrl with Alt.
  const isChord = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph')
  if ([...key].length !== 1 || key === ' ' || isChord) return
  event.preventDefault()
  const action = actionForKey(event)
  void useEditor().inTurn(() => applyCharacter(key, action))
}
