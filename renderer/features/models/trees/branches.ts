import type { TreeEntry } from '../../../../core/methods/hsmm/describe/descriptions.ts'
import type { Text } from '../../../../core/output/message.ts'

/** An entry with the answer that leads to it, which the root has not. */
export interface Branch {
  /** Its place among the entries. */
  place: number
  entry: TreeEntry
  from?: { question: string; words: Text; answer: 'yes' | 'no' }
  children?: Branch[]
}

/** In the order of the entries, so the root comes first. */
export function branchesOf(entries: TreeEntry[]): Branch[] {
  const branches = entries.map((entry, place): Branch => ({ place, entry }))
  for (const branch of branches) {
    const { split } = branch.entry
    if (!split) continue
    branch.children = (['yes', 'no'] as const).map((answer) =>
      Object.assign(branches[split[answer]], {
        from: { question: split.question, words: split.words, answer },
      }),
    )
  }
  return branches
}
