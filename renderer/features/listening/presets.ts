/** Tests after those of the papers, filled with whatever the project has for them. */
import type { CodedSource } from '../../../core/features/listening/source-codes.ts'
import type { ModelSummary } from '../../../core/features/models/outputs.ts'
import type { Design } from '../../../core/methods/listening/design.ts'
import type { ViewName } from '../../shell/navigation.ts'

export const PRESETS = ['own', 'units', 'voicing', 'skeleton'] as const
export type Preset = (typeof PRESETS)[number]

/** Where to make what a preset lacks. */
export const REMEDIES: Record<Preset, ViewName> = {
  own: 'classes',
  units: 'models',
  voicing: 'models',
  skeleton: 'measure',
}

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
  reference: string
  items: number
  /** Empty for all. */
  perListener: number | ''
  shortest: number
}

type Settings = ModelSummary['settings']

export function presetFields(preset: Preset, sources: CodedSource[], sets: ModelSummary[]): PresetFields {
  const offered = (code: string): string => (sources.some((it) => it.code === code) ? code : '')
  const fits = (name: string, test: (settings: Settings) => boolean): boolean =>
    sets.some((set) => set.name === name && test(set.settings))
  const generated = (test: (settings: Settings) => boolean): string =>
    sources.findLast(
      ({ source }) =>
        source.kind === 'resynthesis' &&
        source.contour.kind === 'generated' &&
        source.contour.timing === 'annotated' &&
        fits(source.contour.name, test),
    )?.code ?? ''
  const spoken = (test: (settings: Settings) => boolean): string =>
    sources.findLast(
      ({ source }) =>
        source.kind === 'speech' && !source.f0From && source.durations === 'predicted' && fits(source.name, test),
    )?.code ?? ''
  const phones = (voicing: Settings['voicing']) => (it: Settings) => it.unit === 'phone' && it.voicing === voicing

  const usual = { reference: 'original', items: 20, perListener: '' as const, shortest: 1 }
  switch (preset) {
    case 'own': {
      // Not the corrected F0, which gives back the original.
      const classes = sources.findLast(
        ({ source }) => source.kind === 'resynthesis' && source.contour.kind === 'classes' && !source.contour.mappedTo,
      )
      const other = generated(() => true) || classes?.code || offered('skeleton')
      return { ...usual, design: 'ab', conditions: ['original', other] }
    }
    case 'units': {
      const conditions = [
        generated(({ unit }) => unit === 'prosodic'),
        generated(phones('msd')) || generated(phones('gtd')),
      ]
      // X is processed as A and B are, and 1.3 s stands for the paper's ten moras.
      return { ...usual, design: 'xab', conditions, reference: offered('corrected') || 'original', shortest: 1.3 }
    }
    case 'voicing': {
      const systems = [phones('gtd'), phones('msd')]
      const conditions = systems.map(systems.every(spoken) ? spoken : generated)
      return { ...usual, design: 'ab', conditions, items: 36, perListener: 12 }
    }
    case 'skeleton':
      return { ...usual, design: 'similarity', conditions: [offered('skeleton')] }
  }
}
