import { useEventListener } from '@vueuse/core'
import { onScopeDispose } from 'vue'
import { useImporting } from '../features/corpus/importing.ts'
import { desktop } from './host/api.ts'
import { useProject } from './project.ts'

/** Opens projects that the system hands over, and imports what is dropped. A browser is never told a file's path. */
export function useDesktopOpening(): void {
  const bridge = desktop
  if (!bridge) return
  const project = useProject()
  const importing = useImporting()
  onScopeDispose(bridge.onDesktopEvent((event) => event.type === 'open' && project.open(event.project)))

  useEventListener('dragover', (event) => event.preventDefault())
  useEventListener('drop', async (event) => {
    const paths = [...(event.dataTransfer?.files ?? [])].map((file) => bridge.pathOfFile(file)).filter(Boolean)
    if (paths.length === 0) return
    event.preventDefault()
    if (paths[0].endsWith('.tonewright')) return project.open(paths[0])
    if (!project.current) await project.create()
    if (project.current) importing.add(paths)
  })
}
