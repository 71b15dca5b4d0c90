/** The tones of any scheme: the points of a tier, or the peaks and valleys of the skeleton. */
import { labelledPoints } from '../annotation/as-points.ts'
import type { TierSettings } from '../annotation/edits/change.ts'
import type { Item } from '../annotation/tier.ts'
import { SAME_TIME_SECONDS } from '../annotation/xjtobi/phrasing.ts'
import type { SkeletonPeak } from '../skeleton/skeleton.ts'
import type { RecordingLabels } from './units.ts'

/** Stands for the skeleton in place of a tier's name. */
export const SKELETON_TIER = 'skeleton'

/** Parts the two tones in the name of a unit. The edge of speech is no text. */
export const TONE_LINK = '→'

export function holdsTones({ type, role }: TierSettings): boolean {
  return type === 'point' || role === 'tone'
}

/** By name or else by role. A second labeller's version comes last. */
export function toneTierNamed<Tier extends TierSettings>(tiers: readonly Tier[], wanted: string): Tier | undefined {
  const fitting = tiers.filter(holdsTones).sort((a, b) => Number(a.apart) - Number(b.apart))
  const isNamed = ({ name }: Tier): boolean => name.normalize('NFC') === wanted.normalize('NFC')
  return fitting.find(isNamed) ?? fitting.find(({ role }) => role === wanted)
}

export function skeletonPoints(peaks: readonly SkeletonPeak[]): Item[] {
  const point = (time: number, text: string): Item => ({ start: time, end: time, text })
  return peaks
    .flatMap(({ rise, time, fall }) => [point(rise.time, 'L'), point(time, 'H'), point(fall.time, 'L')])
    .sort((a, b) => a.start - b.start)
}

/** Labels at one time are one tone, as `L- H%` is. */
export function tierTones({ tiers, skeleton = [], seconds }: RecordingLabels, tier: string): Item[] {
  const source = toneTierNamed(tiers, tier)
  const tones: Item[] = []
  for (const point of !source && tier === SKELETON_TIER ? skeleton : labelledPoints(source)) {
    const text = point.text.normalize('NFC').trim().replace(/\s+/g, ' ').replaceAll(TONE_LINK, '->')
    const [last, start] = [tones.at(-1), Math.min(seconds, Math.max(0, point.start))]
    if (!last || start - last.start > SAME_TIME_SECONDS) tones.push({ start, end: start, text })
    else if (last.text !== text) last.text += ` ${text}`
  }
  return tones
}

/** The same labels with other tones in the tier. */
export function withTierTones(labels: RecordingLabels, tier: string, items: Item[]): RecordingLabels {
  const source = toneTierNamed(labels.tiers, tier)
  if (!source) return { ...labels, skeleton: items }
  return { ...labels, tiers: labels.tiers.map((it) => (it === source ? { ...it, type: 'point', items } : it)) }
}

/** All the labels, each list of them changed alike. */
export function mapItems(labels: RecordingLabels, change: (items: Item[]) => Item[]): RecordingLabels {
  const tiers = labels.tiers.map((tier) => ({ ...tier, items: change(tier.items) }))
  return { ...labels, tiers, skeleton: labels.skeleton && change(labels.skeleton) }
}
