import { z } from 'zod'
import { userError } from '../../../errors.ts'
import { Agreement, compareLabellings, type Place } from '../../../methods/annotation/agreement/agreement.ts'
import { pairsOf, type Pair } from '../../../methods/annotation/agreement/coefficients.ts'
import { labelAgreement } from '../../../methods/annotation/agreement/label-agreement.ts'
import { plainLabel } from '../../../methods/annotation/agreement/places.ts'
import { timingOf } from '../../../methods/annotation/agreement/timing.ts'
import { compareAttributes } from '../../../methods/annotation/attributes.ts'
import { spokenItems } from '../../../methods/annotation/syllables/pauses.ts'
import { countsOf } from '../../../methods/numerics/counts.ts'
import { sum } from '../../../methods/numerics/statistics.ts'
import type { FileNote } from '../../../output/file-notes.ts'
import { msg, phrase } from '../../../output/message.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import { defineCall, outField } from '../../../runtime/call.ts'
import { chosenAlias } from '../../../runtime/labeller.ts'
import { requireFactor } from '../../../runtime/selection/attributes.ts'
import { selectedStates, selectionInput } from '../../../runtime/selection/selection.ts'
import { readTierCalled } from '../../../runtime/selection/tier-items.ts'
import { tablesField } from '../../../runtime/tables-field.ts'
import { labellingsOf, type Labelled } from './labellings.ts'
import { agreementTables, type AgreementGroup, type PairFigures } from './tables.ts'
import { writeAgreement } from './write-agreement.ts'

/** The pairs grow as the square of this. */
const MOST_LABELLERS = 30

const agreementInput = selectionInput
  .extend({
    first: z.string().describe('one labeller’s tier; alone, it stands for all the versions of that tier'),
    second: z.string().optional().describe('the other’s'),
    others: z
      .array(z.string())
      .max(MOST_LABELLERS - 2)
      .default([])
      .describe('those of further labellers'),
    unit: z
      .string()
      .min(1)
      .optional()
      .describe('count by word, mora, syllable or any interval tier, so that units left unmarked count too'),
    label: z.array(z.string()).default([]).describe('count only this label, and any other as none; may be repeated'),
    tolerance: z
      .number()
      .min(0)
      .max(5)
      .default(0.1)
      .meta({ placeholder: 'seconds' })
      .describe('how far apart two labels may lie and still be partners'),
    by: z
      .string()
      .min(1)
      .optional()
      .describe('give the figures for each speaker, corpus, recording or value of an attribute too'),
    tables: tablesField,
    out: outField.optional().describe('a folder for the tables'),
  })
  .refine(
    ({ first, second, others }) => new Set([first, second, ...others]).size === others.length + 2,
    phrase('name two different tiers'),
  )
type Input = z.output<typeof agreementInput>

interface Compared extends Labelled {
  places: Place[]
  differencesMs: number[]
}

function compareEach(project: Project, all: Labelled[], input: Input): { compared: Compared[]; skipped: FileNote[] } {
  const { unit, label, tolerance: toleranceSeconds } = input
  const counted = new Set(label.map(plainLabel))
  const isCounted = counted.size > 0 ? (text: string): boolean => counted.has(text) : undefined
  const skipped: FileNote[] = []
  const compared = all.flatMap((labelled) => {
    const tier = unit === undefined ? undefined : readTierCalled(project, labelled.state, unit)
    const units = tier?.type === 'interval' ? spokenItems(tier.items, tier.role) : undefined
    if (unit === undefined || units?.length)
      return { ...labelled, ...compareLabellings(labelled.tiers, { toleranceSeconds, units, isCounted }) }
    skipped.push({ path: labelled.state.recording.audioPath, reason: msg('has no intervals in "{unit}"', { unit }) })
    return []
  })
  if (compared.length > 0) return { compared, skipped }
  const heads = all.flatMap(({ state }) => state.tiers.filter(({ type, labelled }) => type === 'interval' && labelled))
  const values = { unit: unit ?? '', names: [...new Set(heads.map(({ name }) => name))] }
  throw userError('No recording has intervals in "{unit}" to count by. The interval tiers are: {names}.', values)
}

/** Each pair that has places in common and, among three or more, each labeller against all the others. */
function pairFigures(agreement: Agreement, labellers: string[]): PairFigures[] {
  const all = pairsOf(labellers.length)
  const rowOf = (labeller: string, other: string | null, pairs: Pair[]): PairFigures => ({
    ...{ labeller, other, pairs: agreement.labelPairs(pairs).length, ...agreement.pairwise(pairs) },
  })
  const alone = labellers.map((name, at) => [name, all.filter((pair) => pair.includes(at))] as const)
  return [
    ...(labellers.length > 2 ? alone.map(([name, pairs]) => rowOf(name, null, pairs)) : []),
    ...all.map((pair) => rowOf(labellers[pair[0]], labellers[pair[1]], [pair])),
  ].filter(({ pairs }) => pairs > 0)
}

function groupsOf(
  project: Project,
  compared: Compared[],
  by: string,
  pool: (own: Compared[]) => Agreement,
): AgreementGroup[] {
  const factor = requireFactor(project, by)
  const named = countsOf(compared.map(({ state }) => state.recording.name))
  const valueOf = (it: Recording): string =>
    by === 'recording' && named.get(it.name) !== 1 ? `${it.speaker}/${it.name}` : factor(it)
  return [...Map.groupBy(compared, ({ state }) => valueOf(state.recording))]
    .sort(([a], [b]) => compareAttributes(a, b))
    .map(([value, own]) => {
      const agreement = pool(own)
      const coefficients = agreement.overall()
      const [observed, kappa] = [coefficients.observed.value ?? 0, coefficients.cohen.value]
      return { value, recordings: own.length, pairs: agreement.labelPairs().length, observed, kappa, coefficients }
    })
}

export const agreement = defineCall({
  summary: 'Compare two or more labellers’ tiers: kappa, alpha, confusions and timing',
  input: agreementInput,
  needs: ({ unit }) => (unit === undefined ? [] : ['syllables']),
  readsVersions: true,
  async run(input, { projects }) {
    const project = projects.get(input.project)
    const alias = await chosenAlias()
    const states = selectedStates(project, input)
    const names = [input.first, input.second ?? [], input.others].flat()
    const { labellers, recordings } = labellingsOf(project, states, names, input.unit !== undefined, alias)
    const worked = recordings.filter(({ seconds }) => seconds > 0)
    if (worked.length === 0)
      throw userError(
        'No recording has been worked on in both "{first}" and "{second}". Drafts count once they are accepted or edited, or the recording is marked done.',
        { first: labellers[0], second: labellers.slice(1) },
      )
    const { compared, skipped } = compareEach(project, worked, input)
    const pool = (own: Compared[]): Agreement =>
      new Agreement(
        own.map(({ places }) => places),
        labellers.length,
        input.unit !== undefined,
      )
    const agreement = pool(compared)
    const coefficients = agreement.overall()
    const disagreements = compared.flatMap(({ state: { recording }, tiers, places }) =>
      places
        .filter(({ labels }) => new Set(labels.filter((label) => label !== null)).size > 1)
        .map(({ start, end, labels }) => ({
          ...{ recordingId: recording.id, recording: recording.name, speaker: recording.speaker },
          ...{ tierId: tiers.find(Boolean)?.id, start, end, first: labels[0], second: labels[1], labels },
        })),
    )
    const result = {
      ...{ labellers, unit: input.unit ?? null, recordings: compared.length },
      coverage: {
        recordings: compared.length,
        ofRecordings: states.length,
        seconds: sum(compared.map(({ seconds }) => seconds)),
        ofSeconds: sum(states.map(({ recording }) => recording.seconds)),
        unworked: recordings.length - worked.length,
      },
      places: sum(compared.map(({ places }) => places.length)),
      ...labelAgreement(agreement.labelPairs()),
      kappa: coefficients.cohen.value,
      ...{ coefficients, presence: agreement.presence(), choice: agreement.choice() },
      ...{ byLabel: agreement.byLabel(), byLabeller: pairFigures(agreement, labellers) },
      timing: timingOf(compared.flatMap(({ differencesMs }) => differencesMs)),
      disagreements,
      groups: input.by === undefined ? [] : groupsOf(project, compared, input.by, pool),
      ...(skipped.length > 0 && { skipped }),
    }
    const files = await writeAgreement(project, result, input)
    return { ...result, ...(input.tables && { tables: agreementTables(result) }), files }
  },
})
