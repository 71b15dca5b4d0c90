import type { Page } from 'playwright-core'
import type { Finding } from '../../e2e/inspection.ts'

const MOST_PRESSES = 400

interface Round {
  reached: Set<Element>
  ringless: Element[]
}

/**
 * Presses Tab until the focus comes round, and reports controls that it missed or that showed no ring. In the signals
 * Tab plays, and F6 moves on. Tabs, radio buttons and whatever opts out of the order have other keys.
 */
export async function tabRound(page: Page): Promise<Finding[]> {
  const round = await page.evaluateHandle((): Round => ({ reached: new Set(), ringless: [] }))
  let key: string | undefined = 'Tab'
  if (await page.locator('[data-editor]:focus').count()) key = 'F6'
  for (let presses = 0; key && presses < MOST_PRESSES; presses++) {
    await page.keyboard.press(key)
    key = await round.evaluate(({ reached, ringless }) => {
      const element = document.activeElement ?? document.body
      if (element === document.body) return 'Tab'
      if (reached.has(element)) return undefined
      reached.add(element)
      if (getComputedStyle(element).outlineStyle === 'none') ringless.push(element)
      return element.matches('[data-editor]') ? 'F6' : 'Tab'
    })
  }
  return round.evaluate(({ reached, ringless }) => {
    const scope = document.querySelector('dialog[open], [role=dialog]') ?? document
    const missed = [...scope.querySelectorAll('button, input, select, textarea, summary, a[href]')].filter(
      (it) =>
        it.checkVisibility() && !reached.has(it) && !it.matches(':disabled, [tabindex="-1"], [role=tab], [type=radio]'),
    )
    const found = (rule: string, { outerHTML }: Element): Finding => ({
      kind: 'keyboard',
      rule,
      element: outerHTML.replace(/ data-v-\w+=""/g, '').slice(0, 140),
    })
    return [...missed.map((it) => found('not reached by Tab', it)), ...ringless.map((it) => found('no focus ring', it))]
  })
}
