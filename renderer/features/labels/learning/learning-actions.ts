import { nextTick } from 'vue'
import { firstIndexWhere } from '../../../../core/methods/annotation/find-items.ts'
import { isDoubtful } from '../../../../core/methods/annotation/origin.ts'
import type { Judgement } from '../../../../core/methods/learning/assess.ts'
import { takeOtherChoice } from '../../../../core/methods/learning/take-choice.ts'
import { msg } from '../../../../core/output/message.ts'
import { queued, useEditor } from '../../../editor/editing/editor.ts'
import { useRecording } from '../../../editor/recording.ts'
import { revealSelection } from '../../../editor/reveal.ts'
import { useSelection } from '../../../editor/selection.ts'
import { centreOf, type Span } from '../../../editor/time-span.ts'
import { t } from '../../../i18n/index.ts'
import { useActions } from '../../../shell/actions/actions.ts'
import { useNotices } from '../../../shell/notices.ts'
import { useChoices } from './choices.ts'
import { useLearning } from './learning.ts'

type Spot = Span & Pick<Judgement, 'present'>

const spanOf = (spot: Spot): Span => spot.present.at(0) ?? spot

/** Selects the place's label, or the place itself where it has none. */
export function showPlace(spot: Spot): void {
  const [selection, { tier }] = [useSelection(), useChoices()]
  const [label, items] = [spot.present.at(0), tier?.items ?? []]
  selection.tierId = tier?.id
  if (label) {
    const first = firstIndexWhere(items, ({ start }) => start >= label.start)
    const own = items.slice(first, first + 3).findIndex(({ text }) => text === label.text)
    selection.selectItem(first + Math.max(0, own))
  } else selection.select(spot.start, spot.end)
  revealSelection()
}

/** Label's keys for the drafts of a learnt labeller. */
export function useLearningActions(): void {
  const [learning, choices, recording] = [useLearning(), useChoices(), useRecording()]
  const [selection, editor, notices] = [useSelection(), useEditor(), useNotices()]
  const tell = (text: string): unknown => notices.show({ tone: 'done', topic: 'doubts', text })

  /** The choices follow the edit and the cursor of the key before. */
  async function settled(): Promise<void> {
    await nextTick()
    await choices.whenIdle()
  }

  async function takeSecondChoice(): Promise<unknown> {
    await settled()
    const { tier, current } = choices
    if (!tier || !current?.other) return tell(t('learning.noChoice'))
    const description = msg('Take the second choice in {tier}', { tier: tier.name })
    if (await editor.commit(description, takeOtherChoice(tier, current)))
      showPlace({ ...current, present: current.other.items })
    return undefined
  }

  async function step(direction: 1 | -1): Promise<unknown> {
    await settled()
    // The choices reach only so far from the cursor.
    const drafts = (choices.tier?.items ?? []).filter(isDoubtful).map((item) => ({ ...item, present: [item] }))
    const isAhead = (spot: Spot): boolean => direction * (centreOf(spanOf(spot)) - centreOf(selection.span)) > 1e-6
    const [near, far] = [choices.doubts, drafts].map((spots: Spot[]) =>
      spots.filter(isAhead).at(direction > 0 ? 0 : -1),
    )
    const spot = near ?? far
    return spot ? showPlace(spot) : tell(t('learning.noMoreDoubts'))
  }

  async function doneAndProposed(): Promise<unknown> {
    await editor.send('edit.review', { status: 'done' })
    await learning.reload()
    const next = learning.proposalFor(choices.learnt?.tier ?? '')
    return next ? recording.show(next.id) : tell(t('learning.nothingLeft'))
  }

  useActions(
    queued({ takeSecondChoice, nextDoubtfulDraft: () => step(1), previousDoubtfulDraft: () => step(-1) }),
    () => choices.tier !== undefined && choices.learnt?.learnt !== undefined,
  )
  useActions(queued({ doneAndProposed }), () => recording.current !== undefined && choices.learnt !== undefined)
}
