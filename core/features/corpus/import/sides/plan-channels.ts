/** Gives each new recording or side of a file with several channels the one that is loud under its labels. */
import type { Span } from '../../../../methods/turns/time-sets.ts'
import { msg, type Message } from '../../../../output/message.ts'
import { speechOf } from '../../../../project/dialogues/side-turns.ts'
import { sidesOf } from '../../../../project/dialogues/sides.ts'
import type { Project } from '../../../../project/project.ts'
import type { JobContext } from '../../../../runtime/call.ts'
import { stageProgress } from '../../../../runtime/stage-progress.ts'
import { loudChannels, measureChannel, speechIn } from '../../dialogues/loud-channels.ts'
import type { ImportPlan, PlannedRecording } from '../import-plan.ts'

const ownSpeech = ({ tiers }: PlannedRecording): Span[] => speechIn(tiers.filter(({ isNobodys }) => !isNobodys))

function noteOn(sides: PlannedRecording[], channels: number[]): Message {
  if (sides.length === 1) return msg('channel {n} is used, as no other is louder under the labels', { n: channels[0] })
  if (new Set(channels).size === 1)
    return msg('no channel holds one speaker alone, so all share channel {n}', { n: channels[0] })
  const speakers = sides.map(({ speaker }, at) => msg('{speaker} on channel {n}', { speaker, n: channels[at] }))
  return msg('each speaker has the channel that is loud under their labels: {speakers}', { speakers })
}

/** @param sides those of one audio file whose channel is open */
async function planChannelsOf(
  plan: ImportPlan,
  sides: PlannedRecording[],
  project: Project | undefined,
  context: JobContext,
): Promise<void> {
  const { source, audioPath: path, seconds } = sides[0].side?.dialogue ?? sides[0]
  const settled = project && 'existing' in source && source.existing.dialogue ? sidesOf(project, source.existing) : []
  const speech = [...sides.map(ownSpeech), ...settled.map(({ id }) => speechOf(project as Project, id) ?? [])]
  const isLabelled = speech.slice(0, sides.length).every((spans) => spans.length > 0)
  const channels = isLabelled
    ? await loudChannels(
        [path],
        speech.filter((spans) => spans.length > 0),
        seconds,
        context,
      )
    : undefined
  if (!channels) {
    if ('audio' in source)
      plan.warnings.push({ path, reason: msg('has {n} channels; the first is used', { n: source.audio.channels }) })
    return
  }
  plan.warnings.push({ path, reason: noteOn(sides, channels.slice(0, sides.length)) })
  for (const [at, planned] of sides.entries()) {
    const held = 'audio' in planned.source ? planned.source.audio : planned.source.existing
    if ((held.channel ?? 1) === channels[at]) continue
    planned.onChannel = await measureChannel(path, channels[at], context)
    plan.spill?.keep(planned, 'onChannel')
  }
}

/** @param settled the paths whose channel the user or a label file has named */
export async function planChannels(
  plan: ImportPlan,
  settled: (path: string) => boolean,
  project: Project | undefined,
  context: JobContext,
): Promise<void> {
  const isOpen = (planned: PlannedRecording): boolean => {
    const { source, audioPath } = planned.side?.dialogue ?? planned
    return !settled(audioPath) && ('audio' in source ? source.audio.channels > 1 : planned.side?.newcomer !== undefined)
  }
  const files = [
    ...Map.groupBy(plan.recordings.filter(isOpen), (planned) => planned.side?.dialogue ?? planned).values(),
  ]
  const advance = files.length > 0 ? stageProgress(context.job, msg('Comparing channels'), files.length) : undefined
  await context.pool.each(files, async (sides, index) => {
    await planChannelsOf(plan, sides, project, context)
    advance?.(index)
  })
  for (const { source, onChannel, audioPath: path } of plan.recordings)
    if ('audio' in source && (onChannel ?? source.audio).envelope.peak === 0)
      plan.warnings.push({ path, reason: msg('the recording is silent: every sample is zero') })
}
