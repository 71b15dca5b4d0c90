import { useStorage } from '@vueuse/core'
import { computed, ref, type Ref } from 'vue'
import { ANSWERS_FORMAT, unpackOrder } from '../../../../core/methods/listening/blind-test.ts'
import type { PageTest, Reply, SavedAnswers } from '../../../../core/methods/listening/blind-test.ts'
import { isSameListener } from '../../../../core/methods/listening/listener-name.ts'

interface Sittings {
  current: Readonly<Ref<SavedAnswers | undefined>>
  /** Whether the answers outlast a reload. */
  isKept: Ref<boolean>
  start(listener: string): void
  leave(): void
  /** The listener's place, and the numbers of the sounds that are due. */
  next(): { position: number; trials: number; sounds: number[] }
  answer(reply: Reply): void
}

/** Everyone's answers in this browser. None is ever dropped, so that a lost file can be saved again. */
export function useSittings(test: PageTest): Sittings {
  const isKept = ref(true)
  const onError = (): void => void (isKept.value = false)
  const initial = { seated: -1, all: [] as SavedAnswers[] }
  const stored = useStorage(`listening-test ${test.id}`, initial, undefined, { onError, flush: 'sync' })
  const current = computed((): SavedAnswers | undefined => stored.value.all[stored.value.seated])

  function start(listener: string): void {
    const { all } = stored.value
    const known = all.findIndex((it) => isSameListener(it.listener, listener))
    const order = test.orders[Math.floor(Math.random() * test.orders.length)]
    if (known < 0) all.push({ format: ANSWERS_FORMAT, test: test.id, listener, order, answers: [] })
    stored.value.seated = known < 0 ? all.length - 1 : known
  }

  function next(): ReturnType<Sittings['next']> {
    const { order = test.orders[0], answers = [] } = current.value ?? {}
    const trials = unpackOrder(order)
    return { position: answers.length, trials: trials.length, sounds: trials.at(answers.length) ?? [] }
  }

  /** Another tab may have answered this trial already. */
  function answer({ position, ...reply }: Reply): void {
    if (position === current.value?.answers.length)
      current.value.answers.push({ ...reply, answeredAt: new Date().toISOString() })
  }

  return { current, isKept, start, leave: () => void (stored.value.seated = -1), next, answer }
}
