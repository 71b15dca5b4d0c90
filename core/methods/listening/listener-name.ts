/** Someone who comes back to a test may well type their name in another case or width. */
export function isSameListener(one: string, other: string): boolean {
  const [first, second] = [one, other].map((name) => name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' '))
  return first === second
}
