import { watch, type Ref } from 'vue'
import { useNavigation } from './navigation.ts'
import { ask, useProject } from './project.ts'
import { retryFailedLoads, useLoaded } from './use-loaded.ts'

/** Whether the open project could not be read on coming to this view, which would then stay blank or out of date. */
export function useIsUnreadable(): Readonly<Ref<boolean>> {
  const [navigation, project] = [useNavigation(), useProject()]
  const { hasFailed } = useLoaded(
    () =>
      project.current && navigation.place.view !== 'start' ? [project.current.path, navigation.place.view] : undefined,
    // The lightest call that reads the project.
    () => ask('history.next', {}),
  )
  watch(hasFailed, () => hasFailed.value || navigation.place.view === 'start' || retryFailedLoads())
  return hasFailed
}
