/** The labels that merges have set aside, as whole tiers to lie beneath those that they differ from. */
import { withLabels } from './merge-labels.ts'
import { asVersion } from './namesakes.ts'
import type { Difference, Work, WorkTier } from './work.ts'

/** The `computedFrom` of such a tier. The next merge makes it anew, unless a person has edited it. */
export const FROM_MERGE = 'merge'

type LabelDifference = Difference & { part: 'labels' }

/** One labeller may have given two versions of a place, from two copies. */
function layersOf(differences: LabelDifference[]): LabelDifference[][] {
  const layers: LabelDifference[][] = []
  for (const difference of differences) {
    const fits = ({ from, to }: Difference): boolean => to <= difference.from && from < difference.from
    const layer = layers.find((it) => it[0].labeller === difference.labeller && it.every(fits))
    if (layer) layer.push(difference)
    else layers.push([difference])
  }
  return layers
}

/** @param uidOf gives the same uid for the same parts in every copy */
export function versionTiers(work: Work, uidOf: (...parts: unknown[]) => string): Work['tiers'] {
  const made = new Map<string, WorkTier>()
  const ofLabels = work.differences.filter((it) => it.part === 'labels').filter(({ tier }) => tier in work.tiers)
  for (const [tier, differences] of Map.groupBy(ofLabels, (it) => it.tier)) {
    const { settings, items } = work.tiers[tier]
    const layers = layersOf(differences)
    for (const layer of layers) {
      const { labeller } = layer[0]
      const uid = uidOf(tier, labeller, layers.filter((it) => it[0].labeller === labeller).indexOf(layer))
      if (uid in work.tiers) continue
      const others = [...Object.values(work.tiers), ...made.values()]
      made.set(uid, {
        settings: asVersion({ ...settings, owner: labeller || null, computedFrom: FROM_MERGE }, others, settings.name),
        items: layer.reduce((all, { from, to, value }) => withLabels(settings.type, all, from, to, value), items),
      })
    }
  }
  return Object.fromEntries(made)
}
