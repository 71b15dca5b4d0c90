import type { ShallowRef } from 'vue'
import type { PitchScale } from '../../../core/methods/pitch/pitch-scale.ts'
import { useEditor } from '../editing/editor.ts'
import { useSelection } from '../selection.ts'
import { pointGesture } from '../../features/skeleton/editor/point-gesture.ts'
import { clamp } from '../time-span.ts'
import type { Gesture, Pointer } from './drag.ts'
import { selectGesture } from './select-gesture.ts'

export type Stroke = { time: number; hz: number }[]

function drawGesture(press: Pointer, axis: PitchScale, stroke: ShallowRef<Stroke>): Gesture {
  const editor = useEditor()
  const pointOf = ({ time, share }: Pointer): Stroke[number] => ({ time, hz: axis.hertzAt(clamp(share, 0, 1)) })
  stroke.value = [pointOf(press)]
  return {
    move: (pointer) => (stroke.value = [...stroke.value, pointOf(pointer)]),
    end(_, wasDragged) {
      const drawn = stroke.value
      const drawing = wasDragged ? editor.inTurn(() => editor.send('edit.draw', { stroke: drawn })) : Promise.resolve()
      void drawing.then(() => stroke.value === drawn && (stroke.value = []))
    },
    cancel: () => (stroke.value = []),
  }
}

/** What a drag over the contour does with the chosen tool. `stroke` shows a line while it is drawn. */
export function pitchGesture(press: Pointer, axis: PitchScale | undefined, stroke: ShallowRef<Stroke>): Gesture {
  const editor = useEditor()
  const selection = useSelection()
  const { tool } = editor
  if (!axis) return selectGesture(press)
  if (tool === 'select') return pointGesture(press, axis) ?? selectGesture(press)
  if (tool === 'pin') {
    selection.select(press.time)
    const pin = { time: selection.span.start, hz: clamp(axis.hertzAt(press.share), 30, 1600) }
    return { end: () => editor.inTurn(() => editor.send('edit.pin', pin)) }
  }
  if (tool === 'draw') return drawGesture(press, axis, stroke)
  return {
    ...selectGesture(press),
    end(_, wasDragged) {
      const { span } = selection
      if (wasDragged) void editor.inTurn(() => editor.send('edit.correct', { operation: tool, ...span }))
    },
  }
}
