import { usageError, userError } from '../../errors.ts'
import {
  DEFAULT_QUESTIONS,
  DEFAULT_SCALE,
  hasReference,
  pairsAmong,
  REFERENCE,
  type TestPlan,
} from '../../methods/listening/design.ts'
import { asVoice, unevenFooting } from '../../methods/listening/like-with-like.ts'
import { passedOverLines } from '../../methods/listening/passed-over.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { inLines } from '../../output/join-messages.ts'
import { english, inEnglish, msg } from '../../output/message.ts'
import type { Project } from '../../project/project.ts'
import { defineJob } from '../../runtime/call.ts'
import { selectionOf } from '../../runtime/selection/selection.ts'
import { modelSummaries } from '../models/index.ts'
import { buildInput, refuseContradictions, type BuildInput } from './build-input.ts'
import { drawCandidates } from './draw-items.ts'
import { identicalAmong, identicalSounds } from './identical-sounds.ts'
import { procedureOf, refuseEndlessTest } from './procedure-input.ts'
import { refuseReplacement, saveListeningTest } from './queries/listening-tests.ts'
import { renderItems } from './render-items.ts'
import { codedSources, JOINED_SOURCES, sourceCoded, type CodedSource, type TestSource } from './source-codes.ts'
import { testSummary } from './summaries.ts'
import { readListeningTest } from './test-kind.ts'

interface Sources {
  conditions: CodedSource[]
  reference?: CodedSource
}

function sourcesOf(input: BuildInput, offered: CodedSource[]): Sources {
  const conditions = input.conditions.map((code) => sourceCoded(offered, code))
  const reference = hasReference(input.design) ? sourceCoded(offered, input.reference ?? 'original') : undefined
  const hasOwnTimes = (it?: CodedSource): boolean => it?.source.kind === 'speech' && it.source.durations === 'predicted'
  if ((input.unit === 'phrase' || input.tier !== undefined) && [...conditions, reference].some(hasOwnTimes))
    throw usageError('A voice with predicted durations has times of its own, so the items must be whole recordings.')
  return { conditions, reference }
}

function planOf(input: BuildInput, { conditions, reference }: Sources, items: number): TestPlan {
  const { design, scale, seed } = input
  return {
    design,
    question: input.question ?? DEFAULT_QUESTIONS[design],
    scale: design === 'similarity' && scale.length === 0 ? DEFAULT_SCALE : scale,
    conditions: conditions.map(({ label }, index) => input.called.at(index) || english(label)),
    reference: reference ? english(reference.label) : null,
    items,
    itemsPerListener: Math.min(items, input.perListener ?? items),
    swappedRepeats: input.repeats ? input.repeats === 'swapped' : design === 'ab',
    seed,
    ...procedureOf(design, input),
  }
}

/** A warning for each two conditions that come from model sets of unequal standing. */
function unevenSets(project: Project, { conditions }: Sources): FileNote[] {
  if (conditions.filter(({ source }) => f0SetOf(source)).length < 2) return []
  const all = modelSummaries(project)
  const sets = conditions.flatMap(({ source }) =>
    all.filter(({ name }) => name === f0SetOf(source)).map((set) => (source.kind === 'speech' ? asVoice(set) : set)),
  )
  return pairsAmong(sets.length).flatMap(([first, second]) =>
    unevenFooting(sets[first], sets[second]).map((cause) => ({
      path: project.path,
      reason: msg('"{first}" and "{second}" are no fair pair: {cause}.', {
        first: sets[first].name,
        second: sets[second].name,
        cause,
      }),
    })),
  )
}

function f0SetOf(source: TestSource): string | undefined {
  if (source.kind === 'speech') return source.f0From ?? source.name
  return 'contour' in source && source.contour.kind === 'generated' ? source.contour.name : undefined
}

export const buildTest = defineJob({
  summary: 'Build a listening test: draw its items, and make and store its sounds',
  input: buildInput,
  writes: true,
  whenCancelled: msg('No test was built, and none was changed.'),
  needs: ({ conditions, reference }) =>
    [...conditions, reference].some((code) => code?.match(/^(hum:)?skeleton$/))
      ? ['analysis', 'skeletons']
      : ['analysis'],
  async run(input, context) {
    refuseContradictions(input)
    const { name, discardAnswers, unit, tier, shortest, longest, speaker, corpus, label, where } = input
    const project = context.projects.get(input.project)
    if (!discardAnswers) refuseReplacement(project, name)
    const { attributes } = selectionOf(project, input)
    const chosen = sourcesOf(input, [...codedSources({ project: input.project }, context), ...JOINED_SOURCES])
    const { conditions, reference } = chosen

    refuseEndlessTest(planOf(input, chosen, input.items))

    context.job.report(msg('Drawing the items'))
    const candidates = await drawCandidates(project, input, context)
    const sources = [...conditions, ...(reference ? [reference] : [])].map(({ source }) => source)
    const rendered = await renderItems(project, { candidates, sources, wanted: input.items }, context)
    const { skipped } = rendered
    if (rendered.items.length === 0)
      throw userError('No item could be made in all the conditions. {causes}', {
        causes: inLines(passedOverLines(skipped)),
      })
    await context.job.yieldOrCancel()

    const items = rendered.items.map(({ recording, start, end }) => ({
      ...{ recordingId: recording.id, recording: recording.name, speaker: recording.speaker, start, end },
    }))
    const stimuli = rendered.items.flatMap(({ wavs }, item) =>
      wavs.map((wav, index) => ({ item, condition: index < conditions.length ? index : REFERENCE, wav })),
    )
    const settings = { ...inEnglish(chosen), unit, tier, shortest, longest, speaker, corpus, attributes, label, where }
    const plan = planOf(input, chosen, items.length)
    if (plan.design === 'best-worst') plan.identicalPairs = rendered.items.map(({ wavs }) => identicalAmong(wavs))
    saveListeningTest(project, { name, plan, items, settings }, stimuli, discardAnswers)
    const test = readListeningTest(project, name)
    return {
      ...testSummary(project, test),
      itemsWanted: input.items,
      skipped,
      warnings: unevenSets(project, chosen),
      identical: identicalSounds(project, test),
    }
  },
})
