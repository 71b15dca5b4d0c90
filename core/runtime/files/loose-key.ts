/** The same for names that differ only as a spreadsheet or a typist changes them: in case, width, blanks or leading zeros. */
export function looseKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^(\d+)[.,]0$/, '$1')
    .replace(/(?<![\d.])0+(?=\d)/g, '')
    .replace(/[\s_]+/g, ' ')
    .trim()
}
