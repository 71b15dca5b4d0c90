import { computed, type ComputedRef } from 'vue'
import { causeOf } from '../../../core/errors.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import type { Text } from '../../../core/output/message.ts'

/** What an import would do, or why it cannot. The last answer stays on show, but is not `isCurrent`, while a change is read. */
export function usePreview<Request extends { paths: string[]; metadata?: string[] }, Preview>(
  request: ComputedRef<Request>,
  load: (request: Request) => Promise<Preview | undefined>,
): {
  preview: ComputedRef<Preview | undefined>
  problem: ComputedRef<Text | undefined>
  isCurrent: ComputedRef<boolean>
} {
  const { loaded } = useLoaded(
    () => (request.value.paths.length > 0 || request.value.metadata?.length ? request.value : undefined),
    async (asked): Promise<{ key: string; preview?: Preview; problem?: Text }> => {
      const key = JSON.stringify(asked)
      try {
        return { key, preview: await load(asked) }
      } catch (error) {
        return { key, problem: causeOf(error) }
      }
    },
  )
  const isCurrent = computed(() => loaded.value?.key === JSON.stringify(request.value))
  return {
    preview: computed(() => loaded.value?.preview),
    problem: computed(() => (isCurrent.value ? loaded.value?.problem : undefined)),
    isCurrent,
  }
}
