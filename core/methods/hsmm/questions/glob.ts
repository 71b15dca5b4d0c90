/** A run without `*`, in which `?` is any one character. */
function expressionOf(piece: string): string {
  return piece.replace(/[\\^$.+()[\]{}|]/g, '\\$&').replaceAll('?', '.')
}

/**
 * Tests whole labels against an HTS pattern. Each piece between two stars takes its earliest place, which never has to
 * be taken back, so the cost is at most the product of the two lengths.
 */
export function compileGlob(pattern: string): (label: string) => boolean {
  const literal = /^\*([^*?]*)\*$/.exec(pattern)?.[1]
  if (literal !== undefined) return (label) => label.includes(literal)
  const pieces = pattern.split('*')
  const searches = pieces.flatMap((piece, index) => {
    if (piece === '' && pieces.length > 1) return []
    return new RegExp(expressionOf(piece) + (index === pieces.length - 1 ? '$' : ''), index === 0 ? 'suy' : 'sug')
  })
  return (label) => {
    let reached = 0
    for (const search of searches) {
      search.lastIndex = reached
      if (!search.test(label)) return false
      reached = search.lastIndex
    }
    return true
  }
}
