/** What is wrong with the state that a page shows. */
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import type axe from 'axe-core'
import type { Page } from 'playwright-core'

export interface Finding {
  /** axe's impact, or the name of another check. */
  kind: string
  rule: string
  element: string
}

const AXE_SOURCE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')

/** @param within a selector for the parts to examine, which is quicker than the whole page */
export async function axeFindings(page: Page, within?: string): Promise<Finding[]> {
  // The page's content policy would refuse a script element.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${AXE_SOURCE};0`)
  return page.evaluate(async (selector) => {
    const options: axe.RunOptions = { resultTypes: ['violations'], selectors: false, preload: false }
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(selector ?? document, options)
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ impact, html, any }) => ({
        kind: impact ?? 'minor',
        rule: id,
        element: `${html.replace(/ data-v-\w+=""/g, '').slice(0, 140)} ${id === 'color-contrast' ? any[0].message : ''}`,
      })),
    )
  }, within)
}

/**
 * Text and controls that are cut off by the window or by a box that does not scroll. An ellipsis is no fault,
 * nor is a shortened label whose title gives it whole.
 */
export function clippingFindings(page: Page): Promise<Finding[]> {
  return page.evaluate(() => {
    const SLACK_PIXELS = 2
    function isCut(element: Element, axis: 'X' | 'Y'): boolean {
      const [from, to] = axis === 'X' ? (['left', 'right'] as const) : (['top', 'bottom'] as const)
      const own = element.getBoundingClientRect()
      for (let box: Element | null = element; box; box = box.parentElement) {
        const style = getComputedStyle(box)
        const overflow = style[`overflow${axis}`]
        if (overflow === 'auto' || overflow === 'scroll') return false
        if (overflow === 'visible') continue
        if (axis === 'X' && style.textOverflow === 'ellipsis') return false
        if (box === element && axis === 'X' && box.scrollWidth > box.clientWidth + SLACK_PIXELS)
          return box.getAttribute('title') !== box.textContent
        const edge = box.getBoundingClientRect()
        if (own[from] < edge[from] - SLACK_PIXELS || own[to] > edge[to] + SLACK_PIXELS) return true
      }
      return false
    }
    const hasText = (element: Element): boolean =>
      [...element.childNodes].some((node) => node instanceof Text && node.data.trim() !== '')
    const shown = [...document.body.querySelectorAll('*')].filter(
      (element) => element.checkVisibility() && !element.closest('.for-readers'),
    )
    const found = (rule: string, element: Element): Finding => ({
      kind: 'layout',
      rule,
      element: element.outerHTML.replace(/ data-v-\w+=""/g, '').slice(0, 140),
    })
    const overflows = (element: Element): boolean => element.scrollWidth > element.clientWidth + SLACK_PIXELS
    return [
      ...shown
        .filter(
          (it) => (hasText(it) || it.matches('button, input, select, canvas')) && !it.matches('input:not([type])'),
        )
        .filter((it) => isCut(it, 'X') || isCut(it, 'Y'))
        .map((it) => found('cut off', it)),
      ...shown
        .filter((it) => it.matches('button') && getComputedStyle(it).overflowX === 'visible' && overflows(it))
        .map((it) => found('spills out of its button', it)),
    ]
  })
}

/** Every text that the page shows or gives to assistive software. */
export function shownTexts(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    [...document.body.querySelectorAll('*')]
      .filter((element) => (element.closest('select') ?? element).checkVisibility())
      .flatMap((element) => [
        ...[...element.childNodes].flatMap((node) => (node instanceof Text ? node.data : [])),
        ...['aria-label', 'title', 'placeholder', 'alt'].flatMap((name) => element.getAttribute(name) ?? []),
      ]),
  )
}

export function hasLostFocus(page: Page): Promise<boolean> {
  return page.evaluate(() => document.activeElement === document.body)
}
