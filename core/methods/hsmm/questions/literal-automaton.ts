/** Aho and Corasick's automaton, which finds any number of literals in one pass over a text. */

const ASCII = 128
/** Characters beyond ASCII share this many columns, which bounds the table. A hit on one may therefore be false. */
const SHARED_COLUMNS = 16

/** The search calls `found` with a literal's index for each of its occurrences. No literal may be empty. */
export function literalAutomaton(
  literals: readonly string[],
): (text: string, found: (literal: number) => void) => void {
  const slotOf = (code: number): number => (code < ASCII ? code : ASCII + (code % SHARED_COLUMNS))
  const columnOf = new Uint8Array(ASCII + SHARED_COLUMNS)
  let width = 1
  const children = [new Map<number, number>()]
  const endings: number[][] = [[]]
  literals.forEach((literal, index) => {
    let state = 0
    for (let at = 0; at < literal.length; at++) {
      const column = (columnOf[slotOf(literal.charCodeAt(at))] ||= width++)
      let child = children[state].get(column)
      if (child === undefined) {
        children[state].set(column, (child = children.length))
        children.push(new Map())
        endings.push([])
      }
      state = child
    }
    endings[state].push(index)
  })

  const next = new Int32Array(children.length * width)
  const fallback = new Int32Array(children.length)
  /** The state itself or its longest suffix at which a literal ends; 0 for none. */
  const nearestEnding = new Int32Array(children.length)
  const queue = [0]
  for (const state of queue) {
    next.copyWithin(state * width, fallback[state] * width, (fallback[state] + 1) * width)
    nearestEnding[state] = endings[state].length > 0 ? state : nearestEnding[fallback[state]]
    for (const [column, child] of children[state]) {
      fallback[child] = next[state * width + column]
      next[state * width + column] = child
      queue.push(child)
    }
  }

  const columns = width
  return (text, found) => {
    for (let at = 0, state = 0; at < text.length; at++) {
      state = next[state * columns + columnOf[slotOf(text.charCodeAt(at))]]
      for (let ending = nearestEnding[state]; ending > 0; ending = nearestEnding[fallback[ending]]) {
        for (const literal of endings[ending]) found(literal)
      }
    }
  }
}
