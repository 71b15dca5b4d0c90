import type { Page } from 'playwright-core'
import type { Finding } from '../../e2e/inspection.ts'

const MOST_PRESSES = 400

interface Round {
  reached: Set<Element>
  ringless: Element[]
}

/**
 * Presses Tab until the focus comes round, and reports controls that it missed or that showed no ring. In the signals
 * Tab plays and F6 moves on, to the inspector; what lies between the two is reached backwards from there.
 * Tabs, radio buttons and whatever opts out of the order have other keys.
 */
export async function tabRound(page: Page): Promise<Finding[]> {
  const round = await page.evaluateHandle((): Round => ({ reached: new Set(), ringless: [] }))
  const inSignals = page.locator('[data-editor]:focus')
  async function walk(key: string): Promise<void> {
    for (let presses = 0; presses < MOST_PRESSES; presses++) {
      await page.keyboard.press((await inSignals.count()) > 0 ? 'F6' : key)
      const isNew = await round.evaluate(({ reached, ringless }) => {
        const element = document.activeElement ?? document.body
        if (element === document.body) return true
        if (reached.has(element)) return false
        reached.add(element)
        if (getComputedStyle(element).outlineStyle === 'none') ringless.push(element)
        return true
      })
      if (!isNew) return
    }
  }
  await walk('Tab')
  if (await page.locator('body:not(:has([role=dialog], dialog)) [data-editor]').count()) {
    await page.locator('[data-editor]').press('F6')
    await walk('Shift+Tab')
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
