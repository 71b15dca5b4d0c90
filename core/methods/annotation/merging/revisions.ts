/**
 * Each edit to a recording is a revision, which names those that its labeller had seen. What a copy shows is a function
 * of its set of revisions alone, and a merge takes the union of two sets. So copies that have met the same revisions
 * agree, in whatever order and however often they were merged.
 */
import { withDelta, type Delta } from './delta.ts'
import { mergeWork } from './merge-work.ts'
import { compareText, type Author, type Place, type Side } from './side.ts'
import { ITEMS, NO_WORK, type Work } from './work.ts'

export interface Revision {
  /** That of its entry in the history, if it has one. */
  uid: string
  /** None for a first state. Several for the state that a merge left, from which an edit went on. */
  parents: string[]
  /** Null for what nobody did: a first state, or a merge's. */
  labeller: string | null
  time: string
  /** It is the first state of a blind share. */
  isBlind: boolean
  /** From the first parent. */
  delta: Delta
}

const orderOf = ({ time, uid }: Revision): string => `${time} ${uid}`
const inOrder = (a: Revision, b: Revision): number => compareText(orderOf(a), orderOf(b))

function touches(delta: Delta, { part, tier, from, to }: Place): boolean {
  const isWithin = (stretches: { from: number; to: number }[] = []): boolean =>
    stretches.some((it) => it.from <= to && it.to >= from)
  const change = delta.tiers?.[tier]
  if (part === 'labels') return isWithin(change?.items)
  if (part === 'name') return change?.settings !== undefined
  if (part === 'deletion') return change === null
  return part === 'corrections' || part === 'peaks' ? isWithin(delta[part]) : delta[part] !== undefined
}

export class Revisions {
  readonly #all = new Map<string, Revision>()
  /** By the uids of a set of heads. */
  readonly #works = new Map<string, Work>([['', NO_WORK]])

  /** One that is known stays as it is. */
  add(revision: Revision): void {
    if (!this.#all.has(revision.uid)) this.#all.set(revision.uid, revision)
  }

  /** Spares the replay of a state that the caller has. */
  remember(uid: string, work: Work): void {
    this.#works.set(uid, work)
  }

  #get(uid: string): Revision {
    const revision = this.#all.get(uid)
    if (!revision) throw new Error(`The revision ${uid} is missing`)
    return revision
  }

  /** These, and all that led to them. */
  ancestry(heads: string[]): Set<Revision> {
    const found = new Set(heads.map((uid) => this.#get(uid)))
    for (const { parents } of found) for (const uid of parents) found.add(this.#get(uid))
    return found
  }

  /** Those that lead to none of the others, the earliest first. */
  headsOf(revisions: Set<Revision>): string[] {
    const parents = new Set([...revisions].flatMap((it) => it.parents))
    return [...revisions]
      .filter(({ uid }) => !parents.has(uid))
      .sort(inOrder)
      .map(({ uid }) => uid)
  }

  /** @param heads as `headsOf` gives them */
  workAt(heads: string[]): Work {
    const work = this.#works.get(heads.join()) ?? (heads.length === 1 ? this.#replay(heads[0]) : this.#merge(heads))
    this.#works.set(heads.join(), work)
    return work
  }

  #replay(head: string): Work {
    const deltas: Delta[] = []
    let uid = head
    for (; !this.#works.has(uid); uid = this.#get(uid).parents.at(0) ?? '') deltas.push(this.#get(uid).delta)
    return deltas.reduceRight(withDelta, this.#works.get(uid) ?? NO_WORK)
  }

  #merge(heads: string[]): Work {
    const lines = [heads.slice(0, -1), heads.slice(-1)]
    const ancestries = lines.map((line) => this.ancestry(line))
    const common = ancestries[0].intersection(ancestries[1])
    const own = ancestries.map((ancestry) => [...ancestry.difference(common)].sort(inOrder))
    const base = common.size > 0 ? this.workAt(this.headsOf(common)) : this.#commonBeginning(own)
    return mergeWork(
      base,
      lines.map((line, at) => sideOf(this.workAt(line), own[at])),
    )
  }

  /** The base of two lines that share no revision. A tier that one of them never had was not deleted there. */
  #commonBeginning(lines: Revision[][]): Work {
    const firsts = lines.map((line) => line.filter(({ parents }) => parents.length === 0))
    // A blind share began as a part of what the other side had.
    const blind = firsts.filter((line) => line.every(({ isBlind }) => isBlind)).flat()
    if (blind.length === 0) return sharedWork(firsts.map(([{ uid }]) => this.workAt([uid])))
    const works = blind.sort(inOrder).map(({ uid }) => this.workAt([uid]))
    const tiers = works
      .toReversed()
      .flatMap((work) => Object.entries(work.tiers))
      .filter(([uid]) => lines.every((line) => line.some(({ delta }) => delta.tiers?.[uid])))
    return { ...NO_WORK, tiers: Object.fromEntries(tiers) }
  }
}

function sharedWork([a, b]: Work[]): Work {
  const tiers = Object.entries(a.tiers).flatMap(([uid, { settings, items }]) => {
    if (!(uid in b.tiers)) return []
    const keys = new Set(b.tiers[uid].items.map(ITEMS.keyOf))
    return [[uid, { settings, items: items.filter((item) => keys.has(ITEMS.keyOf(item))) }] as const]
  })
  return { ...NO_WORK, tiers: Object.fromEntries(tiers) }
}

/** @param revisions those that the other side lacks, the earliest first */
function sideOf(work: Work, revisions: Revision[]): Side {
  const edits = revisions.filter(({ labeller }) => labeller !== null)
  const authorOf = (some: Revision[]): Author | undefined =>
    some.length > 0
      ? { labeller: some[some.length - 1].labeller ?? '', order: orderOf(some[0]), edits: some.length }
      : undefined
  return {
    work,
    isBlind: revisions.some(({ isBlind }) => isBlind),
    authorAt: (place) => authorOf(edits.filter(({ delta }) => touches(delta, place))),
    lastAuthor: authorOf(edits) ?? { labeller: '', order: '', edits: 0 },
  }
}
