/** The labellers that a project keeps, by their tier. */
import { LEARNER_REVISION, type LearntLabeller } from '../../../methods/learning/learnt-labeller.ts'
import type { Scheme } from '../../../methods/learning/scheme.ts'
import type { Project } from '../../../project/project.ts'
import { readSetting } from '../../../project/settings.ts'

export type ChosenLabeller = LearntLabeller & { isImported: boolean }

export interface LabellerSummary {
  tier: string
  kind: Scheme['kind']
  /** How much it has learnt from. */
  recordings: number
  labels: number
  /** The other tiers that it reads. */
  reads: string[]
  /** With the person, on work that it had not learnt from. */
  agreement: number
  kappa: number | null
  isImported: boolean
}

const PREFIX = 'learnt labeller '

/** Those that are being learnt. */
export function learntTiers(project: Project): string[] {
  const names = project.sql<string>('SELECT name FROM settings WHERE name GLOB ? ORDER BY name').pluck()
  return names.all(`${PREFIX}*`).map((name) => name.slice(PREFIX.length))
}

const ifCurrent = <Labeller extends LearntLabeller>(labeller?: Labeller | null): Labeller | undefined =>
  labeller?.revision === LEARNER_REVISION ? labeller : undefined

/** The one that last drafted the tier. */
export const storedLabeller = (project: Project, tier: string): ChosenLabeller | undefined =>
  ifCurrent(readSetting(project, `${PREFIX}${tier}`))

export const importedLabeller = (project: Project, tier: string): LearntLabeller | undefined =>
  ifCurrent(readSetting(project, `imported labeller ${tier}`))

export function summaryOf({ tier, recordings, labels, learners, isImported }: ChosenLabeller): LabellerSummary {
  const [{ scheme, agreement }] = learners
  return {
    ...{ tier: tier.name, kind: scheme.kind, recordings, labels, reads: scheme.inputs.map((input) => input.tier) },
    ...{ agreement: agreement.share, kappa: agreement.kappa, isImported },
  }
}
