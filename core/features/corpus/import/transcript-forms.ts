/** Whisper writes one transcript as JSON, WebVTT, SubRip and a table at once. */
import { basename } from 'node:path'
import type { Tier } from '../../../methods/annotation/tier.ts'
import { msg } from '../../../output/message.ts'
import type { ImportPlan } from './import-plan.ts'
import type { LabelSource } from './label-sources.ts'
import type { EarlierLabels } from './plan-tiers.ts'

const isNamed = (name: string, kind: string): boolean => name === kind || name.endsWith(` - ${kind}`)

/** The letters of the utterances in order of time. The forms differ in speakers, line breaks and how they cut cues. */
function wordingOf(tiers: Tier[]): string {
  const utterances = tiers.filter(({ name }) => isNamed(name, 'transcript'))
  const items = (utterances.length > 0 ? utterances : tiers).flatMap(({ items }) => items)
  return items
    .sort((a, b) => a.start - b.start)
    .map(({ text }) => text.replace(/[^\p{L}\p{N}]/gu, ''))
    .join('')
}

/** Of the forms of one transcript, only the one that was imported before, or else the one that says most. */
export function withoutRepeatedTranscripts(
  plan: ImportPlan,
  sources: LabelSource[],
  earlier: EarlierLabels,
): LabelSource[] {
  const isKnown = ({ path }: LabelSource): boolean => earlier.files.some((it) => it.path === path && !it.isUndone)
  const worth = (source: LabelSource): number =>
    isKnown(source)
      ? Number.MAX_SAFE_INTEGER
      : 2 * source.tiers.length + Number(source.tiers.some(({ speaker }) => speaker)) - Number(!!source.file.isUntimed)
  const transcripts = sources.filter(({ file }) => file.isTranscript).sort((a, b) => worth(b) - worth(a))
  if (transcripts.length === 0) return sources

  const held = wordingOf(earlier.readTiers?.().filter(({ name }) => isNamed(name, 'transcript')) ?? [])
  const repeats = new Set<LabelSource>()
  for (const [wording, [first, ...others]] of Map.groupBy(transcripts, ({ tiers }) => wordingOf(tiers))) {
    const isHeld = wording === held && !isKnown(first)
    for (const source of isHeld ? [first, ...others] : others.filter((it) => !isKnown(it))) {
      repeats.add(source)
      const reason = isHeld
        ? msg('the recording has this transcript already')
        : msg('the same transcript as {file}', { file: basename(first.path) })
      plan.skipped.push({ path: source.path, reason })
    }
  }
  return sources.filter((source) => !repeats.has(source))
}
