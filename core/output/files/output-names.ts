import { basename, dirname, parse } from 'node:path'

/** Windows takes these for devices, with any extension. */
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i
/** Disks allow 255, and a number and an extension must still fit. */
const MOST_BYTES = 230

/** A name made safe as one part of a path on every system. */
export function pathPart(name: string): string {
  const fitting = name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(MOST_BYTES)).read)
  // eslint-disable-next-line no-control-regex -- control characters are what must go
  const safe = fitting.replace(/[\u0000-\u001f/\\:*?"<>|]/g, '_').replace(/^\.+|[. ]+$/g, '_')
  return safe === '' || DEVICE.test(safe) ? `_${safe}` : safe
}

/** By way of capitals, since some disks equate ς with σ and ß with ss. */
const key = (path: string): string => path.toWellFormed().toUpperCase().toLowerCase().normalize('NFC')

function claim(wanted: string, taken: Set<string>): string {
  let path = wanted
  for (let number = 2; taken.has(key(path)); number++) path = `${wanted}-${number}`
  taken.add(key(path))
  return path
}

/** A distinct folder for each name, none of which shares a word with the paths in `unlike`. */
export function folderNames(names: string[], unlike: string[]): string[] {
  const WORD = /[\p{L}\p{N}]+/gu
  const avoided = new Set(unlike.flatMap((path) => key(path).match(WORD) ?? []))
  const taken = new Set<string>()
  return names.map((name) => {
    const wanted = name.replaceAll('.', '_').replace(WORD, (word) => (avoided.has(key(word)) ? `${word}Tier` : word))
    return claim(pathPart(wanted), taken)
  })
}

/**
 * A distinct relative path, without extension, for each entry: `NAME` where the name is unique, else `GROUP/NAME`,
 * numbered if that is still not enough. Letter case does not count as a difference, since some disks ignore it.
 */
export function outputNames(entries: { name: string; group: string }[]): string[] {
  const namesakes = Map.groupBy(entries, ({ name }) => key(pathPart(name)))
  const taken = new Set<string>()
  return entries.map(({ name, group }) => {
    const part = pathPart(name)
    const wanted = namesakes.get(key(part))?.length === 1 ? part : `${pathPart(group)}/${part}`
    return claim(wanted, taken)
  })
}

/** The output names of recordings. Give all of a project's, so that each is the same whichever are written. */
export function recordingStems(recordings: { name: string; speaker: string }[]): string[] {
  return outputNames(recordings.map(({ name, speaker }) => ({ name, group: speaker })))
}

/** The output names of loose files, whose folders tell namesakes apart. */
export function pathStems(paths: string[]): string[] {
  return outputNames(paths.map((path) => ({ name: parse(path).name, group: basename(dirname(path)) })))
}

/** Leaves room for an ending within the 255 bytes of a file name. */
const MOST_CHARACTERS = 60

/** For a file named after a recording or a model set: whatever a file system could mistake becomes a hyphen. */
export function fileStem(text: string): string {
  const words = text.match(/[\p{L}\p{M}\p{N}_]+/gu) ?? ['untitled']
  return [...words.join('-')].slice(0, MOST_CHARACTERS).join('')
}
