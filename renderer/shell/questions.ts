import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

interface Question {
  title: string
  lines: string[]
  /** The labels of the buttons besides Cancel. The last is the one suggested. */
  answers: Record<string, string>
}

/** What the window must know before it goes on. Questions are shown one at a time. */
export const useQuestions = defineStore('questions', () => {
  const waiting = shallowRef<(Question & { id: symbol; settle(answer?: string): void })[]>([])

  /** @returns the key of the answer, or undefined for Cancel */
  async function put(question: Question): Promise<string | undefined> {
    const id = Symbol()
    const answer = await new Promise<string | undefined>((settle) => {
      waiting.value = [...waiting.value, { ...question, id, settle }]
    })
    waiting.value = waiting.value.filter((it) => it.id !== id)
    return answer
  }

  return { waiting, put }
})
