export function printRow(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`)
}

/** Opens a table, after a blank line. */
export function printHead(...columns: string[]): void {
  console.log()
  printRow(...columns)
  console.log(`|${'---|'.repeat(columns.length)}`)
}
