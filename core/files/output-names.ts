/** A name made safe as one part of a path on every system. */
function pathPart(name: string): string {
  // eslint-disable-next-line no-control-regex -- control characters are what must go
  const safe = name.replace(/[\u0000-\u001f/\\:*?"<>|]/g, '_').replace(/^\.+|[. ]+$/g, '_')
  return safe === '' ? '_' : safe
}

/**
 * A distinct relative path, without extension, for each entry: `NAME` where the name is unique, else `GROUP/NAME`,
 * numbered if that is still not enough. Letter case does not count as a difference, since some disks ignore it.
 */
export function outputNames(entries: { name: string; group: string }[]): string[] {
  const key = (path: string): string => path.normalize('NFC').toLowerCase()
  const namesakes = Map.groupBy(entries, ({ name }) => key(pathPart(name)))
  const taken = new Set<string>()
  return entries.map(({ name, group }) => {
    const part = pathPart(name)
    const wanted = namesakes.get(key(part))?.length === 1 ? part : `${pathPart(group)}/${part}`
    let path = wanted
    for (let number = 2; taken.has(key(path)); number++) path = `${wanted}-${number}`
    taken.add(key(path))
    return path
  })
}
