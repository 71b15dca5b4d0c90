import { defineStore } from 'pinia'
import { computed, type ComputedRef } from 'vue'
import { UserError } from '../../../../core/errors.ts'
import type { Text } from '../../../../core/output/message.ts'
import type { ContourOverlay } from '../../../editor/overlays/contour-overlay.ts'
import { useRecording } from '../../../editor/recording.ts'
import { lengthOf } from '../../../editor/time-span.ts'
import { useViewport } from '../../../editor/viewport.ts'
import { t } from '../../../i18n/index.ts'
import { say } from '../../../i18n/messages.ts'
import { ask } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import { useShownInventories } from './shown-inventories.ts'

const LONGEST_VIEW_SECONDS = 60
/** A contour is read to the grid line after next on either side of the view, so that scrolling seldom reads again. */
const GRID_SECONDS = 10

type Drawn = Pick<ContourOverlay, 'line' | 'note'>
interface Classes {
  name: string
  mappedTo?: string
  learnt?: boolean
}

function useClassContour(classes: () => Classes | undefined): ComputedRef<Drawn> {
  const recording = useRecording()
  const viewport = useViewport()
  const shown = useShownInventories()
  const isTooLong = computed(() => lengthOf(viewport.span) > LONGEST_VIEW_SECONDS)

  const subject = computed(() => {
    const [wanted, current] = [classes(), recording.current]
    return wanted && current?.trackVersion && !isTooLong.value ? { ...wanted, recording: current.id } : undefined
  })
  const { loaded } = useLoaded(
    () =>
      subject.value && {
        of: subject.value,
        versions: [shown.version, recording.current?.trackVersion],
        start: GRID_SECONDS * Math.max(0, Math.floor(viewport.span.start / GRID_SECONDS) - 1),
        end: GRID_SECONDS * (Math.ceil(viewport.span.end / GRID_SECONDS) + 1),
      },
    async ({ of, start, end }): Promise<Omit<Drawn, 'note'> & { of: Classes; note?: Text }> => {
      try {
        return { of, line: await ask('classes.contour', { ...of, start, end }) }
      } catch (error) {
        if (error instanceof UserError) return { of, note: error.text }
        throw error
      }
    },
  )

  return computed(() => {
    if (isTooLong.value) return { note: t('label.generated.zoomIn', { count: LONGEST_VIEW_SECONDS }) }
    const { of, line, note } = loaded.value ?? {}
    return JSON.stringify(of) === JSON.stringify(subject.value) ? { line, note: note && say(note) } : {}
  })
}

export const useClassOverlay = defineStore('class-overlay', () => {
  const shown = useShownInventories()
  const drawn = useClassContour(() => (shown.own === undefined ? undefined : { name: shown.own }))
  const overlay = computed((): ContourOverlay | undefined => {
    if (shown.own === undefined) return undefined
    return {
      ...{
        label: t('hearing.classes.own', { name: shown.titleOf(shown.own) }),
        colour: 'classes',
        dashes: [24, 5],
        ...drawn.value,
      },
      stored: { kind: 'classes', name: shown.own },
      hide: () => (shown.inventory = ''),
    }
  })
  return { overlay }
})

export const useMappedOverlay = defineStore('mapped-overlay', () => {
  const shown = useShownInventories()
  const classes = computed(() =>
    shown.own && shown.mappedTo ? { name: shown.own, mappedTo: shown.mappedTo, learnt: shown.isLearnt } : undefined,
  )
  const drawn = useClassContour(() => classes.value)
  const overlay = computed(
    (): ContourOverlay | undefined =>
      classes.value && {
        label: t(shown.isLearnt ? 'hearing.classes.learnt' : 'hearing.classes.mapped', {
          name: shown.titleOf(classes.value.mappedTo),
        }),
        ...{ colour: 'mapped', dashes: [12, 5, 1, 5], ...drawn.value },
        stored: { kind: 'classes', ...classes.value },
        hide: () => (shown.mapping = ''),
      },
  )
  return { overlay }
})
