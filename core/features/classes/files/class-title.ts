/** The id, and the name unless that only repeats it. */
export function classTitle({ id, name }: { id: number; name: string }): string {
  return new RegExp(`^(c|class )?0*${id}$`, 'i').test(name) ? name : `${id} ${name}`.trimEnd()
}
