/** The tokens of one recording, each with what its labels say. */
import { derivedTiers } from '../../../methods/annotation/derived-tiers.ts'
import type { EditableTier } from '../../../methods/annotation/edits/change.ts'
import { firstIndexWhere } from '../../../methods/annotation/find-items.ts'
import { originOf } from '../../../methods/annotation/origin.ts'
import type { Hit } from '../../../methods/annotation/search/find-hits.ts'
import { spokenItems } from '../../../methods/annotation/syllables/pauses.ts'
import type { PhoneSet } from '../../../methods/annotation/syllables/phone-set.ts'
import type { Item, Tier, TierRole } from '../../../methods/annotation/tier.ts'
import type { UnitPart } from '../../../methods/annotation/unit-parts.ts'
import { joinAcrossGaps, type Span } from '../../../methods/annotation/xjtobi/spans.ts'
import {
  intervalAt,
  inWholeSyllables,
  itemsAt,
  positionsIn,
  restsOnDrafts,
} from '../../../methods/measures/unit-context.ts'
import type { Track } from '../../../methods/pitch/track.ts'
import { LEXICAL_TONE, lexicalTones } from '../../../methods/skeleton/describe/peak-labels.ts'
import { syllableSourceOf, type RecordingState } from '../../../project/analysis-state.ts'
import { readTurns } from '../../../project/dialogues/side-turns.ts'
import type { Project } from '../../../project/project.ts'
import { isReviewed } from '../../../project/reviewed-drafts.ts'
import { withItems } from '../../../project/tiers.ts'
import { tierCalled } from '../../../runtime/selection/tier-items.ts'
import { segmentsForParts } from '../../../runtime/selection/unit-parts.ts'
import type { Token, TokenSource } from './token.ts'
import { UnitMeasurer } from './unit-measurer.ts'

/** A shorter silence is the closure of a stop, and parts neither neighbours nor phrases. */
const SHORTEST_PAUSE_SECONDS = 0.1
const ACCENT_PHRASES = 'accent-phrase'

type ContextTier = Tier & { role: TierRole | null; vocabulary?: string | null; isDrafted?: boolean }

export class RecordingTokens {
  readonly #tiers: EditableTier[]
  readonly #context: ContextTier[]
  readonly #source: TokenSource
  readonly #measurer: UnitMeasurer
  readonly #spoken = new Map<Tier, Item[]>()

  constructor(
    project: Project,
    state: RecordingState,
    { track, contour }: { track: Track; contour: Float32Array },
    sets: Map<number, PhoneSet>,
  ) {
    const stored = state.tiers.map((head) => withItems(project, head))
    const derived = derivedTiers(stored, state.recording.seconds)
    this.#tiers = [...stored, ...derived]
    const from = syllableSourceOf(state)
    const set = from?.kind === 'phones' ? sets.get(from.phoneSetId) : undefined
    const phones = set && { set, items: this.#withRole('phone')?.items ?? [] }
    const tones = lexicalTones(this.#withRole('syllable')?.items ?? [], phones)
    const isDrafted = this.#withRole('tone')?.items.some(({ draft }) => draft)
    const syllables = this.#spokenOf(this.#withRole('syllable'))
    const itemsOf = (tier: EditableTier): Item[] =>
      tier.name === ACCENT_PHRASES ? inWholeSyllables(this.#spokenOf(tier), syllables) : tier.items
    this.#context = [...stored, ...derived.map((tier) => ({ ...tier, items: itemsOf(tier), isDrafted }))]
    if (tones.some(({ text }) => text))
      this.#context.push({ name: LEXICAL_TONE, type: 'interval', role: null, items: tones })
    const isDone = state.recording.status === 'done'
    this.#source = {
      contour,
      tiers: this.#context.map(({ name, role, vocabulary, items }) => ({
        name,
        role,
        vocabulary,
        isBlank: !items.some(({ text }) => text),
      })),
      isDone,
      areDraftsSeen: isDone && state.tiers.every((tier) => tier.drafts === 0 || isReviewed(project, state, tier)),
    }
    const overlap = readTurns(project, state.recording)?.overlap ?? []
    this.#measurer = new UnitMeasurer({
      track,
      contour,
      overlap,
      phones: phones && segmentsForParts(phones.items, set),
    })
  }

  /** Every item that is no pause. Undefined if the recording has no such tier. */
  ofTier(wanted: string, part: UnitPart | undefined): Token[] | undefined {
    const tier = tierCalled(this.#tiers, wanted)
    if (!tier) return undefined
    const [tokenOf, spoken] = [this.#tokenMaker(tier, part), new Set(this.#spokenOf(tier))]
    const tokens = tier.items.flatMap((item, index) =>
      spoken.has(item) ? tokenOf(index, index, item.text.trim()) : [],
    )
    tokens.forEach((token, index) => {
      const next = tokens.at(index + 1)
      if (next && next.start - token.end < SHORTEST_PAUSE_SECONDS) [token.after, next.before] = [next, token]
    })
    return tokens
  }

  ofHits(hits: readonly Hit[], part: UnitPart | undefined): Token[] {
    const byTier = Map.groupBy(hits, ({ tierId }) => tierId)
    const tokens = this.#tiers.flatMap((tier) => {
      const tokenOf = byTier.has(tier.id) && this.#tokenMaker(tier, part)
      if (!tokenOf) return []
      const { items } = tier
      return (byTier.get(tier.id) ?? []).map(({ start, end, text }) => {
        let first = firstIndexWhere(items, (item) => item.start >= start)
        // Points may share a time.
        while (items[first + 1]?.start === start && !text.startsWith(items[first].text.trim())) first++
        const last = firstIndexWhere(items, (item) => item.end >= end)
        return tokenOf(first, Math.max(first, last), text)
      })
    })
    return tokens.sort((a, b) => a.start - b.start)
  }

  #withRole(wanted: TierRole): EditableTier | undefined {
    return this.#tiers.find(({ role }) => role === wanted)
  }

  #spokenOf(tier: EditableTier | undefined): Item[] {
    if (!tier) return []
    // On a tier of points, a sign such as `*` or `-` is a mark and no pause.
    const items =
      this.#spoken.get(tier) ??
      (tier.type === 'point' ? tier.items.filter(({ text }) => text.trim()) : spokenItems(tier.items, tier.role))
    this.#spoken.set(tier, items)
    return items
  }

  /** Those of the phrase tier; or the accent phrases; or else the stretches of syllables between pauses. */
  #phrases(): Span[] {
    const accentPhrases = spokenItems(tierCalled(this.#context, ACCENT_PHRASES)?.items ?? [])
    const labelled = [this.#spokenOf(this.#withRole('phrase')), accentPhrases].find(({ length }) => length > 0)
    return labelled ?? joinAcrossGaps(this.#spokenOf(this.#withRole('syllable')), SHORTEST_PAUSE_SECONDS)
  }

  #pointContext(time: number, previous: Item | undefined): Token['point'] {
    const [syllable, mora] = (['syllable', 'mora'] as const).map((role) =>
      intervalAt(this.#spokenOf(this.#withRole(role)), time),
    )
    return {
      syllable,
      mora,
      vowelStart: syllable && this.#measurer.vowelStart(syllable),
      previous: previous && { time: previous.start, hz: this.#measurer.trustedHertz(previous) },
    }
  }

  /** @returns the function that makes a token of the tier's items from `first` to `last` */
  #tokenMaker(tier: EditableTier, part: UnitPart | undefined): (first: number, last: number, label: string) => Token {
    const { items } = tier
    const spoken = this.#spokenOf(tier)
    const places = new Map(spoken.map((item, place) => [item, place]))
    const inWord = positionsIn(this.#spokenOf(this.#withRole('word')), spoken)
    const inPhrase = positionsIn(this.#phrases(), spoken)
    const isPoints = tier.type === 'point'
    return (first, last, label) => {
      const [{ start }, { end }, place = -1] = [items[first], items[last], places.get(items[first])]
      const point = isPoints && start === end ? this.#pointContext(start, spoken[place - 1]) : undefined
      const own = items.slice(first, last + 1)
      const drafts: string[] = []
      const labels = this.#context.map((other) => {
        // A point has the marks that other tiers put in its syllable.
        const reach = (other.type === 'point' && point?.syllable) || { start, end }
        const found = other.items === items ? own : itemsAt(other, reach)
        if (other.isDrafted || restsOnDrafts(other, reach, found)) drafts.push(other.name)
        return found.length === 1 ? found[0].text.trim() : found.map(({ text }) => text.trim()).join(' ')
      })
      // Between two points, the stretch itself is what was asked for.
      const acoustics = point
        ? this.#measurer.point(start)
        : this.#measurer.interval({ start, end }, part ?? (isPoints ? 'whole' : undefined))
      return {
        source: this.#source,
        tierId: tier.id,
        tier: tier.name,
        start,
        end,
        label,
        origin: drafts.includes(tier.name) ? 'draft' : tier.id < 0 ? 'computed' : originOf(items[first]),
        previousLabel: items[first - 1]?.text.trim() ?? '',
        nextLabel: items[last + 1]?.text.trim() ?? '',
        labels,
        drafts,
        word: inWord[place],
        phrase: inPhrase[place],
        shares: acoustics.shares,
        part: acoustics.part,
        span: acoustics.span,
        partShares: acoustics.partShares,
        pitch: acoustics.pitch,
        point,
        before: undefined,
        after: undefined,
      }
    }
  }
}
