import { defineStore } from 'pinia'
import { computed, watch } from 'vue'
import { DOUBTFUL_BELOW } from '../../../../core/methods/annotation/origin.ts'
import type { Judgement } from '../../../../core/methods/learning/assess.ts'
import { useRecording } from '../../../editor/recording.ts'
import { useSelection } from '../../../editor/selection.ts'
import { centreOf } from '../../../editor/time-span.ts'
import { ask } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import { useVersions } from '../adjudication/versions.ts'
import { useLearning } from './learning.ts'

/** Of a long recording, the step that holds the cursor is judged, and one on each side. */
const STEP_SECONDS = 30
/** How far from a place the cursor may be, and still mean it. */
const REACH_SECONDS = 0.1

/** What the learnt labeller thinks of the labels near the cursor. */
export const useChoices = defineStore('choices', () => {
  const [learning, recording, selection] = [useLearning(), useRecording(), useSelection()]
  const versions = useVersions()

  /** That of the active tier if it is being learnt, and otherwise the first. */
  const learnt = computed(() => {
    // A second choice would go into a labeller's own tier.
    if (versions.tierName !== undefined) return undefined
    const names = [selection.tier?.name, ...recording.tiers.map(({ name }) => name)]
    return (
      names.flatMap((name) => learning.learning.filter(({ tier }) => tier === name)).at(0) ?? learning.learning.at(0)
    )
  })
  const tier = computed(() => recording.tiers.find(({ name }) => name === learnt.value?.tier))

  const { loaded, reload, whenIdle } = useLoaded(
    () => {
      const step = Math.floor(selection.span.start / STEP_SECONDS)
      if (!recording.current || !tier.value || !learnt.value?.learnt) return undefined
      const [start, end] = [(step - 1) * STEP_SECONDS, (step + 2) * STEP_SECONDS]
      return { recording: recording.current.id, tier: tier.value.name, start, end }
    },
    async (request) => ({ tierId: tier.value?.id, places: await ask('labeller.choices', request) }),
  )
  watch([() => tier.value?.items, learnt], reload)
  const places = computed(() => (loaded.value?.tierId === tier.value?.id ? (loaded.value?.places ?? []) : []))

  /** The place of the selected label, or the one at the cursor. */
  const current = computed<Judgement | undefined>(() => {
    const item = selection.tier?.id === tier.value?.id ? selection.item : undefined
    const time = centreOf(selection.span)
    const distanceTo = ({ start, end }: Judgement): number => Math.max(0, start - time, time - end)
    const near = places.value.filter((place) => distanceTo(place) <= REACH_SECONDS)
    return (
      places.value.find(({ present }) =>
        present.some(({ start, text }) => start === item?.start && text === item.text),
      ) ?? near.sort((a, b) => distanceTo(a) - distanceTo(b)).at(0)
    )
  })

  /** Drafts that are likely to be wrong, and places among them where a label may be missing. */
  const doubts = computed(() => {
    const drafts = tier.value?.items.filter(({ draft }) => draft) ?? []
    if (drafts.length === 0 || recording.current?.status === 'done') return []
    const isOpen = ({ present }: Judgement): boolean =>
      present.every((label) => drafts.some(({ start }) => start === label.start))
    return places.value.filter((place) => place.probability < DOUBTFUL_BELOW.learnt && isOpen(place))
  })

  return { learnt, tier, current, doubts, whenIdle }
})
