import { computed, type ComputedRef } from 'vue'
import { useRecording } from '../../../editor/recording.ts'
import { t } from '../../../i18n/index.ts'
import { ask } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import { useContinuum } from './continuum.ts'

/** As the command takes it. */
export interface EndContour {
  contour: string
  inventory?: string
}

interface Choices {
  title: string
  options: { label: string; value: EndContour }[]
}

/** The contours that the shown recording can be given, in groups. */
export function useEndContours(): ComputedRef<Choices[]> {
  const recording = useRecording()
  const continuum = useContinuum()
  const { loaded } = useLoaded(
    () => recording.current && { recording: recording.current.id, version: continuum.version },
    ({ recording }) => ask('continuum.contours', { recording }),
  )
  return computed(() => {
    const { hasSkeleton = false, inventories = [], modelSets = [] } = loaded.value ?? {}
    const own = hasSkeleton ? (['recorded', 'skeleton'] as const) : (['recorded'] as const)
    return [
      {
        title: recording.current?.name ?? '',
        options: own.map((contour) => ({ label: t(`continuum.contours.${contour}`), value: { contour } })),
      },
      {
        title: t('continuum.contours.kept'),
        options: continuum.kept,
      },
      ...inventories.map(({ name, classes }) => ({
        title: t('continuum.contours.classes', { name }),
        options: classes.map((label) => ({ label, value: { contour: `class:${label}`, inventory: name } })),
      })),
      {
        title: t('continuum.contours.models'),
        options: modelSets.map((label) => ({ label, value: { contour: `model:${label}` } })),
      },
    ].filter(({ options }) => options.length > 0)
  })
}
