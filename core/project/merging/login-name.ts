/** Edits by someone who gave no name are entered under their login name, which must not leave their machine. */
import type { Project } from '../project.ts'

export interface Alias {
  login: string
  /** What stands for it in packs and merges. */
  name: string
}

export const aliased = <Name extends string | null | undefined>(
  { login, name }: Alias,
  labeller: Name,
): Name | string => (labeller === login ? name : labeller)

const JSON_FIELDS = ['by', 'owner', 'labeller']
/** A quote within a label is escaped, so this never matches a label's text. */
const pairOf = (field: string, name: string): string => `"${field}":${JSON.stringify(name)}`

export function aliasedJson({ login, name }: Alias, json: string): string {
  if (!json.includes(JSON.stringify(login))) return json
  return JSON_FIELDS.reduce((text, field) => text.replaceAll(pairOf(field, login), () => pairOf(field, name)), json)
}

/** For a copy that is to be packed. */
export function replaceLogin(copy: Project, alias: Alias): void {
  const columns = ['history.labeller', 'items.made_by', 'tiers.owner', 'label_files.owner']
  for (const [table, column] of columns.map((it) => it.split('.')))
    copy.sql(`UPDATE ${table} SET ${column} = :name WHERE ${column} = :login`).run(alias)
  const replace = copy.sql('UPDATE history SET changes = replace(changes, :from, :to) WHERE instr(changes, :from)')
  for (const field of JSON_FIELDS) replace.run({ from: pairOf(field, alias.login), to: pairOf(field, alias.name) })
}
