import { useAdjudication } from '../../features/labels/adjudication/adjudication.ts'
import { actionForKey, runAction } from '../../shell/actions/actions.ts'
import type { ActionId } from '../../shell/actions/table.ts'
import { useSelection } from '../selection.ts'
import { useEditor } from './editor.ts'
import { paletteEntries } from './palette-keys.ts'
import { useTyping } from './typing.ts'

/** Keys that mean one thing over the signals and another in a label's field. */
const FIELD_KEYS = ['Tab', 'Enter', 'Escape', 'Backspace', ' ']

function applyCharacter(character: string, action: ActionId | undefined): unknown {
  const typing = useTyping()
  const { item, editableTier } = useSelection()
  const keyed = paletteEntries().filter(({ key }) => key !== undefined)
  const entry = keyed.find(({ key }) => key === character)
  // A label such as [laugh] must not be taken for keys that move to another interval. Asking for help types nothing.
  const isText = keyed.length === 0 && action !== 'listKeys' && (editableTier?.type === 'interval' || !action)
  if (typing.text !== undefined) return typing.press(character)
  const decide = useAdjudication().decisionFor(character)
  if (decide) return decide()
  if (isText && editableTier) return typing.begin(character)
  return entry && (item || !action) ? entry.apply() : action && runAction(action)
}

/**
 * A character pressed over the signals is a palette key, the start of a new label or an action's key. Which depends on
 * the tier, and so is decided only when the keys before it have had their effect.
 */
function onCharacterKey(event: KeyboardEvent): void {
  const { key } = event
  // Windows reports AltGr, which types characters, as Ctrl with Alt.
  const isChord = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph')
  if ([...key].length !== 1 || isChord) return
  event.preventDefault()
  const action = actionForKey(event)
  void useEditor().inTurn(() => applyCharacter(key, action))
}

/** While edits wait for the disk, the field that a key is meant for may not have opened yet. */
function onEarlyFieldKey(event: KeyboardEvent): void {
  const [editor, typing] = [useEditor(), useTyping()]
  const { key, shiftKey, ctrlKey, metaKey, altKey, currentTarget: signals } = event
  const isChord = ctrlKey || metaKey || altKey
  if (!editor.isBusy() || (isChord && key !== 'Enter')) return
  event.preventDefault()
  const action = actionForKey(event)
  let wasTyping = false
  void editor.inTurn(() => {
    if (typing.text === undefined) return undefined
    wasTyping = true
    if (key === ' ' || key === 'Backspace') return typing.press(key)
    const ended = key === 'Escape' ? typing.cancel() : typing.finish()
    ;(signals as HTMLElement).focus()
    return ended
  })
  void editor.inTurn(() => {
    if (wasTyping && key === 'Tab') return typing.beginNeighbour(shiftKey ? -1 : 1)
    return (!wasTyping || isChord) && action && runAction(action)
  })
}

export function onEditorKey(event: KeyboardEvent): void {
  if (FIELD_KEYS.includes(event.key)) onEarlyFieldKey(event)
  else onCharacterKey(event)
}
