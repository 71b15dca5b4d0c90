import { computed, type WritableComputedRef } from 'vue'
import { useProject } from '../../shell/project.ts'
import { useSettings, type ShownOverlays } from '../../shell/settings.ts'

const NONE: ShownOverlays = {
  skeleton: false,
  inventory: '',
  mapping: '',
  learntMapping: false,
  model: '',
  timing: 'annotated',
}

/** A choice of what Label lays over the contour. It is kept for each project, since another may use the same names. */
export function remembered<Key extends keyof ShownOverlays>(key: Key): WritableComputedRef<ShownOverlays[Key]> {
  const project = useProject()
  const { values: settings } = useSettings()
  const shown = (): ShownOverlays => ({ ...NONE, ...settings.overlaysByProject?.[project.current?.path ?? ''] })
  return computed({
    get: () => shown()[key],
    set(value) {
      if (!project.current) return
      settings.overlaysByProject = {
        ...settings.overlaysByProject,
        [project.current.path]: { ...shown(), [key]: value },
      }
    },
  })
}
