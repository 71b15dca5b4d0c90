import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { userError } from '../../errors.ts'
import type { Alignment } from '../../methods/alignment/script.ts'
import { guessLanguage } from '../../methods/pronunciation/guess-language.ts'
import { byPath, noteFailure, type FileNote } from '../../output/file-notes.ts'
import { isMessage, msg } from '../../output/message.ts'
import { LOOSE_BATCH } from '../../project/history/history.ts'
import { alignmentRecordOf, type AlignmentSetup } from '../../project/alignments.ts'
import type { Authorship } from '../../project/history/history.ts'
import type { Project } from '../../project/project.ts'
import type { Recording } from '../../project/recordings.ts'
import { readSetting, writeSetting } from '../../project/settings.ts'
import { tierHeadsOf } from '../../project/tiers.ts'
import { defineJob, type JobContext } from '../../runtime/call.ts'
import { availablePhoneSets, phoneSetNamed } from '../../runtime/files/phone-set-files.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { requireUnchangedAudio } from '../../runtime/recording-signal.ts'
import { selectedRecordings, selectionInput } from '../../runtime/selection/selection.ts'
import { stageProgress } from '../../runtime/stage-progress.ts'
import { analyseProject } from '../pitch/index.ts'
import { chosenSetup, keyOf, languageFields, languageOf, type ChosenSetup } from './languages.ts'
import { learn, speakerUids, type Group } from './learning.ts'
import { inputOf, piecesOf, type FeatureCache } from './pieces.ts'
import { HAS_PHONES, NO_TRANSCRIPT, planRecording } from './recording-plan.ts'
import { storeAlignment } from './store-alignment.ts'
import { ALIGNING_TASKS } from './tasks.ts'
import { sampleOfText, transcriptOf } from './transcripts.ts'

export const transcriptFields = {
  ...languageFields,
  tier: z.string().optional().describe('the tier that has the text (default: told by its name or its sentences)'),
}

export interface AlignmentReport {
  /** Recordings that have got words, and those whose transcript does not fit in some part. */
  aligned: number
  flagged: number
  words: number
  /** How many different words no dictionary has. */
  unknownWords: number
  setups: AlignmentSetup[]
  batch: string
  skipped: FileNote[]
  failed: FileNote[]
  warnings: FileNote[]
}

/** Without a choice, each recording goes as it last did, or else as the project's last did. */
export function bySetup(
  project: Project,
  recordings: Recording[],
  chosen: ChosenSetup | undefined,
  first: () => AlignmentSetup,
): [ChosenSetup, Recording[]][] {
  const usual = chosen ?? readSetting(project, 'alignment') ?? first()
  const paired = recordings.map((recording) => ({
    recording,
    setup: chosen ?? alignmentRecordOf(project, recording)?.setup ?? usual,
  }))
  return [...Map.groupBy(paired, ({ setup }) => keyOf(setup)).values()].map((alike) => [
    alike[0].setup,
    alike.map(({ recording }) => recording),
  ])
}

async function alignGroup(
  project: Project,
  group: Group & { force: boolean },
  by: Authorship,
  report: AlignmentReport,
  context: JobContext,
): Promise<void> {
  const [{ language, recordings }, { pool, job }] = [group, context]
  const phoneSet = await phoneSetNamed(language.phoneSet, await availablePhoneSets())
  if (language.hasAccentPhrases) await analyseProject(project, context)
  const cache: FeatureCache = new Map()
  const adaptation = await learn(project, group, cache, context)
  const [speakerOf, unknown] = [speakerUids(project), new Set<string>()]
  const advance = stageProgress(
    job,
    msg('Aligning'),
    recordings.map(({ seconds }) => seconds),
  )
  await pool.each(recordings, async (recording, index) => {
    const path = recording.audioPath
    await job.yieldOrCancel()
    await noteFailure(report.failed, path, async () => {
      const plan = planRecording(project, recording, language, group.tier)
      if (isMessage(plan) || plan.isFinished)
        return void report.skipped.push({ path, reason: isMessage(plan) ? plan : HAS_PHONES })
      await requireUnchangedAudio(recording)
      const pieces = piecesOf(plan, speakerOf(recording), language)
      const parts: Alignment[] = []
      let done = 0
      await pool.each(pieces, async (piece, place) => {
        parts[place] = await pool.run(ALIGNING_TASKS, 'alignPiece', inputOf(piece, adaptation, cache), job.signal)
        cache.delete(piece.key)
        advance(index, ++done / pieces.length)
      })
      const { words, misfit, missing } = await storeAlignment(
        project,
        { ...group, phoneSet },
        plan,
        parts.flat(),
        by,
        context,
      )
      for (const { word } of plan.passages.flatMap((passage) => passage.words))
        if (word.isUnknown) unknown.add(word.label)
      for (const reason of [misfit, missing]) if (reason) report.warnings.push({ path, reason })
      report.words += words
      report.aligned += Math.sign(words)
      report.flagged += Number(misfit !== undefined)
    })
    advance(index)
  })
  report.unknownWords += unknown.size
}

/** Those with a transcript, or with words to find the phones of. */
function withText(project: Project, recordings: Recording[], tier?: string): Recording[] {
  return recordings.filter((recording) => {
    const heads = tierHeadsOf(project, recording.id)
    const hasWords = tier === undefined && heads.some(({ role, labelled }) => role === 'word' && labelled > 0)
    return hasWords || transcriptOf(project, recording, heads, tier)
  })
}

export const align = defineJob({
  summary: 'Draft words, phones and syllables from transcripts',
  input: selectionInput.extend({
    ...transcriptFields,
    force: z.boolean().default(false).describe('align even a transcript that does not seem to fit its sound'),
    labeller: labellerField,
  }),
  writes: true,
  whenCancelled: msg('The drafts made so far are kept.'),
  async run({ tier, force, labeller, ...input }, context): Promise<AlignmentReport> {
    const project = context.projects.get(input.project)
    const selected = selectedRecordings(project, input)
    const recordings = withText(project, selected, tier)
    if (recordings.length === 0 && tier !== undefined)
      throw userError('No recording has a tier of intervals named "{tier}".', { tier })
    if (recordings.length === 0)
      throw userError(
        'There is no text to align. Import NAME.txt beside each recording or one list of transcripts, or name the tier that has the text with --tier.',
      )
    const by = { labeller, description: msg('Align the transcript'), batch: LOOSE_BATCH + randomUUID() }
    const report: AlignmentReport = {
      aligned: 0,
      flagged: 0,
      words: 0,
      unknownWords: 0,
      setups: [],
      batch: by.batch,
      skipped: [],
      failed: [],
      warnings: [],
    }
    for (const { audioPath: path } of new Set(selected).difference(new Set(recordings)))
      report.skipped.push({ path, reason: NO_TRANSCRIPT })

    const groups = bySetup(project, recordings, await chosenSetup(input), () => {
      const language = guessLanguage(sampleOfText(project, recordings, tier))
      const reason = msg(
        'the letters were taken as phones; the text looks as if --language {language} would do better',
        { language },
      )
      if (language !== 'letters') report.warnings.push({ path: project.path, reason })
      return { language: 'letters' }
    })
    for (const [{ text, ...setup }, own] of groups) {
      const language = await languageOf(project, { ...setup, text })
      if (setup.dictionary && text !== undefined) writeSetting(project, `dictionary ${setup.dictionary.digest}`, text)
      if (groups.length === 1) writeSetting(project, 'alignment', setup)
      await alignGroup(project, { setup, language, recordings: own, tier, force }, by, report, context)
      report.setups.push(setup)
    }
    for (const notes of [report.skipped, report.warnings]) notes.sort(byPath)
    return report
  },
})
