import { extent } from 'd3-array'
import { defineStore } from 'pinia'
import { computed, reactive, ref, watch } from 'vue'
import type { InputOf, OutputOf } from '../../../../core/contract.ts'
import { failureOf } from '../../../../core/errors.ts'
import type { Text } from '../../../../core/output/message.ts'
import { DIMENSIONS } from '../../../../core/methods/voice/continuum/steps.ts'
import { useRecording } from '../../../editor/recording.ts'
import { ask, onProjectChange, useProject } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import type { EndContour } from './end-contours.ts'
import { targetOf, type Target, type TargetKind } from './target.ts'

export type ContinuumRequest = Omit<InputOf<'continuum.preview'>, 'project'>
export type Preview = OutputOf<'continuum.preview'>

const HEADROOM = 1.03
const FIRST_SHIFT = { isOn: true, from: -60, to: 60, steps: 7 }

/** The continuum that is being made in Label. Its settings outlast a change of recording, and its place does not. */
export const useContinuum = defineStore('continuum', () => {
  const project = useProject()
  const recording = useRecording()
  const isOpen = ref(false)
  const target = ref<Target>()
  const ranges = reactive({
    shiftMs: { ...FIRST_SHIFT },
    semitones: { isOn: false, from: -2, to: 2, steps: 5 },
    stretch: { isOn: false, from: 0.8, to: 1.4, steps: 5 },
    mix: { isOn: false, steps: 5 },
  })
  const ends = reactive<Record<'from' | 'to', EndContour>>({
    from: { contour: 'recorded' },
    to: { contour: 'recorded' },
  })
  const kept = ref<{ label: string; value: EndContour }[]>([])
  const together = ref(false)
  const glideMs = ref(50)
  /** The step that is pointed at or played, from 0. */
  const marked = ref<number>()
  /** Grows when the contours that a continuum rests on may have changed. */
  const version = ref(0)

  const varied = computed(() =>
    DIMENSIONS.filter(
      (it) =>
        ranges[it].isOn && (it === 'mix' ? ends.from.contour !== ends.to.contour : ranges[it].from !== ranges[it].to),
    ),
  )
  /** Those with a number of steps of their own. */
  const counted = computed(() => varied.value.slice(0, varied.value.length === 2 && !together.value ? 2 : 1))

  const request = computed((): ContinuumRequest | undefined => {
    if (!isOpen.value || !target.value || target.value.recording !== recording.current?.id) return undefined
    const { start, end, at } = target.value
    const [shiftMs, semitones, stretch] = [ranges.shiftMs, ranges.semitones, ranges.stretch].map(
      ({ isOn, from, to }) => (isOn ? `${from},${to}` : undefined),
    )
    return {
      ...{ recording: target.value.recording, start, end, at, shiftMs, semitones, stretch },
      ...(ranges.mix.isOn && {
        from: ends.from.contour,
        to: ends.to.contour,
        inventory: ends.from.inventory ?? ends.to.inventory,
      }),
      steps: counted.value.map((it) => ranges[it].steps).join() || 2,
      together: together.value,
      glideMs: glideMs.value,
    }
  })

  const { loaded } = useLoaded(
    () => request.value && { input: request.value, versions: [version.value, recording.current?.trackVersion] },
    async ({ input }): Promise<{ input: ContinuumRequest; preview?: Preview; problem?: Text }> => {
      try {
        return { input, preview: await ask('continuum.preview', input) }
      } catch (error) {
        const { kind, message } = failureOf(error)
        if (kind === 'fault') throw error
        return { input, problem: message }
      }
    },
  )
  const shown = computed(() => (loaded.value?.input.recording === request.value?.recording ? loaded.value : undefined))

  /** The F0 axis must hold these. */
  const extremesHz = computed(() => {
    const lines = shown.value?.preview?.steps.map(({ line }) => line) ?? []
    const [low, high] = extent(lines.flatMap(({ f0Hz, voiced }) => [...f0Hz.filter((_, frame) => voiced[frame])]))
    return low === undefined ? [] : [low / HEADROOM, high * HEADROOM]
  })

  async function take(kind: TargetKind): Promise<void> {
    target.value = (await targetOf(kind)) ?? target.value
  }

  // Time is ticked only to give the panel a start. Whoever turns to contours has not asked for a grid of both.
  watch(
    () => ranges.mix.isOn,
    (isOn) => {
      if (isOn && JSON.stringify(ranges.shiftMs) === JSON.stringify(FIRST_SHIFT)) ranges.shiftMs.isOn = false
    },
  )
  onProjectChange((call) => /^(classes|models|skeleton)\.|^elsewhere$/.test(call) && version.value++)
  watch(
    () => project.current,
    () => {
      isOpen.value = false
      target.value = undefined
      kept.value = []
      ends.from = ends.to = { contour: 'recorded' }
    },
  )

  return {
    isOpen,
    target,
    ranges,
    ends,
    kept,
    together,
    glideMs,
    marked,
    version,
    varied,
    counted,
    request,
    shown,
    extremesHz,
    take,
  }
})
