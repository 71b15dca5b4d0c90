/** The window sees the paths of any system, and has no node:path. */

export const fileNameOf = (path: string): string => path.replace(/^.*[\\/]/s, '')

/** With its closing separator. */
export const folderOf = (path: string): string => path.replace(/[^\\/]*$/, '')

export const pathWithin = (folder: string, name: string, separator: string): string =>
  folder.replace(/[\\/]?$/, separator) + name

const MOST_NAMED = 5

/** The first few of a list of files or recordings. */
export const firstNames = (names: string[]): string =>
  names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? ', …' : '')
