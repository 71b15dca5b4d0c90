/**
 * A walk through every state of the window, by keyboard. Controls are found by role and through the catalogues, so the
 * same stops serve both languages. Each stop starts from any view, with no dialog or menu open.
 */
import type { Locator, Page, Request } from 'playwright-core'
import { en } from '../renderer/i18n/en.ts'
import { ja } from '../renderer/i18n/ja.ts'

export interface Look {
  language: 'en' | 'ja'
  theme: 'light' | 'dark'
}

export interface Stop {
  name: string
  /** A view, a tab, or the first of a kind of overlay. */
  isMain: boolean
  view: keyof typeof en.shell.views
  /** A selector for all that sets this state apart from the first of its view. */
  news?: string
  reach(tour: Tour): Promise<void>
  leave?(tour: Tour): Promise<unknown>
}

export class Tour {
  readonly page: Page
  words: typeof ja = en
  private look: Look = { language: 'en', theme: 'light' }
  private readonly calls = new Set<Request>()

  constructor(page: Page) {
    this.page = page
    this.page.on('request', (request) => request.resourceType() === 'fetch' && this.calls.add(request))
    this.page.on('requestfinished', (request) => this.calls.delete(request))
    this.page.on('requestfailed', (request) => this.calls.delete(request))
  }

  /** The last of its name, since the rail comes first and shares some words with the views. */
  control(role: Parameters<Page['getByRole']>[0], name: string): Locator {
    return this.page.getByRole(role, { name, exact: true, disabled: false }).last()
  }

  async press(name: string): Promise<void> {
    await this.control('button', name).press('Enter')
  }

  async show(view: keyof typeof en.shell.views): Promise<void> {
    const button = this.page.locator('nav button:enabled').filter({ hasText: this.words.shell.views[view] })
    if (await button.getAttribute('aria-current')) return
    await button.press('Enter')
    await this.settle()
  }

  async choose(menu: string, item: string): Promise<void> {
    await this.press(menu)
    await this.control('menuitem', item).press('Enter')
  }

  async wear(look: Look): Promise<void> {
    if (look.language !== this.look.language) await this.press(this.words.actions.switchLanguage)
    this.words = { en, ja }[look.language]
    if (look.theme !== this.look.theme) await this.press(this.words.actions.switchTheme)
    this.look = look
    await this.page.locator(`html[lang=${look.language}]${look.theme === 'dark' ? '.dark' : ':not(.dark)'}`).waitFor()
  }

  /** Until the fonts are in and a frame has passed with no call under way. Electron's calls cannot be seen. */
  async settle(): Promise<void> {
    let wasBusy: boolean
    do {
      wasBusy = this.calls.size > 0
      await this.page.evaluate(async () => {
        await document.fonts.ready
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
      })
    } while (wasBusy || this.calls.size > 0)
  }

  /** Runs `work` at the stop, and leaves it again. */
  async visit<Result>(stop: Stop, work: () => Promise<Result>): Promise<Result> {
    await stop.reach(this)
    await this.settle()
    const result = await work()
    await stop.leave?.(this)
    return result
  }
}
