/** `wanted` or, if that is taken, the first of `wanted (2)`, `wanted (3)` and so on that is not. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted
  for (let number = 2; isTaken(name); number++) name = `${wanted} (${number})`
  return name
}
