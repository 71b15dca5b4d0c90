/** Ready-made tests, filled with whatever the project has for them. */
import type { CodedSource } from '../../../core/features/listening/source-codes.ts'
import type { ModelSummary } from '../../../core/features/models/outputs.ts'
import { LONGEST_SHORT_NAME, type Design } from '../../../core/methods/listening/design.ts'
import { asVoice, differOnlyIn, isHeldOut } from '../../../core/methods/listening/like-with-like.ts'
import type { ViewName } from '../../shell/navigation.ts'

export const PRESETS = ['identification', 'ax', 'own', 'units', 'skeleton'] as const
/** Those that are put in a paper's terms. */
export const ADVANCED_PRESETS = ['voicing', 'joined'] as const
export type Preset = (typeof PRESETS)[number] | (typeof ADVANCED_PRESETS)[number]

/** Where to make what a preset lacks. */
export const REMEDIES = {
  own: 'classes',
  units: 'models',
  voicing: 'models',
  skeleton: 'measure',
} as const satisfies Partial<Record<Preset, ViewName>>

/** Where to mend the cause that a line of a failed build names. */
export function remedyFor(line: string): ViewName | undefined {
  if (line.includes('has no skeleton')) return 'measure'
  if (line.includes('has no units of')) return 'classes'
  return /: the audio |has no F0/.test(line) ? 'corpus' : undefined
}

export interface PresetFields {
  design: Design
  /** Codes of sources; empty where the project has nothing that fits. */
  conditions: string[]
  /** Short names, by the code of the source. */
  called: Record<string, string | undefined>
  reference: string
  items: number
  /** Empty for all. */
  perListener: number | ''
  shortest: number
}

/** A model set, and the source that it is heard as. */
type Offer = ModelSummary & { code: string }

/** The newest first, but those heard on speech that they were not trained on before the rest. */
function offers(sets: ModelSummary[], sourceOf: (name: string) => CodedSource | undefined): Offer[] {
  return sets
    .map((set) => ({ ...set, code: sourceOf(set.name)?.code ?? '' }))
    .filter(({ code }) => code)
    .reverse()
    .sort((a, b) => Number(a.stale) - Number(b.stale) || Number(isHeldOut(b)) - Number(isHeldOut(a)))
}

/** Two sets that have those values of one setting, and differ in nothing else. */
function fairPair(offered: Offer[], varied: 'unit' | 'voicing', values: [string, string]): Offer[] | undefined {
  const [firsts, seconds] = values.map((value) => offered.filter(({ settings }) => settings[varied] === value))
  const pairs = firsts.flatMap((first) => seconds.map((second) => [first, second]))
  return pairs.find(([first, second]) => differOnlyIn(varied, first, second))
}

/** The sets' names tell the two conditions apart, and fit in a chart. */
function conditionsOf(pair: Offer[] | undefined): Pick<PresetFields, 'conditions' | 'called'> {
  const short = pair?.filter(({ name }) => name.length <= LONGEST_SHORT_NAME) ?? []
  return {
    conditions: pair?.map(({ code }) => code) ?? ['', ''],
    called: Object.fromEntries(short.map(({ code, name }) => [code, name])),
  }
}

export function presetFields(preset: Preset, sources: CodedSource[], sets: ModelSummary[]): PresetFields {
  const offered = (code: string): string => (sources.some((it) => it.code === code) ? code : '')
  const contours = offers(sets, (name) =>
    sources.find(
      ({ source }) =>
        source.kind === 'resynthesis' &&
        source.contour.kind === 'generated' &&
        source.contour.timing === 'annotated' &&
        source.contour.name === name,
    ),
  )
  const voices = offers(sets.map(asVoice), (name) =>
    sources.findLast(
      ({ source }) =>
        source.kind === 'speech' && !source.f0From && source.durations === 'predicted' && source.name === name,
    ),
  )

  const usual = { called: {}, reference: 'original', items: 20, perListener: '' as const, shortest: 1 }
  switch (preset) {
    case 'identification':
    case 'ax':
      return { ...usual, design: preset, conditions: [] }
    case 'own': {
      // Not the corrected F0, which gives back the original.
      const classes = sources.findLast(
        ({ source }) => source.kind === 'resynthesis' && source.contour.kind === 'classes' && !source.contour.mappedTo,
      )
      const other = contours.at(0)?.code || classes?.code || offered('skeleton')
      return { ...usual, design: 'ab', conditions: ['original', other] }
    }
    case 'units': {
      const pair = conditionsOf(fairPair(contours, 'unit', ['prosodic', 'phone']))
      // X is processed as A and B are, and 1.3 s stands for the paper's ten moras.
      return { ...usual, design: 'xab', ...pair, reference: offered('corrected') || 'original', shortest: 1.3 }
    }
    case 'voicing': {
      const [spoken, generated] = [voices, contours].map((it) => fairPair(it, 'voicing', ['gtd', 'msd']))
      return { ...usual, design: 'ab', ...conditionsOf(spoken ?? generated), items: 36, perListener: 12 }
    }
    case 'joined':
      return { ...usual, design: 'best-worst', conditions: ['joined:skeleton', 'joined:fitted', 'joined:original'] }
    case 'skeleton':
      return { ...usual, design: 'similarity', conditions: [offered('skeleton')] }
  }
}
