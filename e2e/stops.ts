/** The states of the window that a tour visits. The frozen project of format 5 holds something for each. */
import { dirname, join } from 'node:path'
import { en } from '../renderer/i18n/en.ts'
import type { Stop, Tour } from './tour.ts'

type Words = Tour['words']
type View = keyof Words['shell']['views']
type Step = (tour: Tour) => Promise<unknown>
type Wording = (words: Words) => string

const keysOf = <Key extends string>(record: Record<Key, unknown>): Key[] => Object.keys(record) as Key[]
const main = (it: Stop): Stop => ({ ...it, isMain: true })
const press =
  (name: Wording): Step =>
  (tour) =>
    tour.press(name(tour.words))
const openTab =
  (name: Wording): Step =>
  (tour) =>
    tour.control('tab', name(tour.words)).press('Enter')

const compareFits: Step = async ({ page, words }) => {
  const box = page.getByRole('checkbox', { name: words.skeletons.tabs.agreement, includeHidden: true })
  if (await box.isChecked()) return
  await page.locator('details', { has: box }).locator('summary').press('Enter')
  await box.press('Space')
}

function stop(view: View, detail: string, ...steps: Step[]): Stop {
  return {
    name: `${view} ${detail}`.trim(),
    isMain: false,
    view,
    async reach(tour) {
      await tour.show(view)
      for (const step of steps) await step(tour)
    },
  }
}

function tabs(view: View, names: (words: Words) => Record<string, string>, ...first: Step[]): Stop[] {
  return keysOf(names(en)).map((tab, index) => ({
    ...main(
      stop(
        view,
        tab,
        ...first,
        openTab((words) => names(words)[tab]),
      ),
    ),
    news: index === 0 ? undefined : '[role=tabpanel]',
  }))
}

/** Something that lies over a view, and that Escape closes, giving the focus back to a control. */
function overlay(role: 'dialog' | 'menu', view: View, detail: string, ...steps: Step[]): Stop {
  return {
    ...stop(view, `${detail} ${role}`, ...steps, ({ page }) => page.getByRole(role).waitFor()),
    news: role === 'menu' ? '[role=menu]' : 'dialog, [role=dialog]',
    async leave({ page }) {
      await page.keyboard.press('Escape')
      await page.getByRole(role).waitFor({ state: 'detached' })
      await page.locator(':is(button, [data-editor]):focus').waitFor()
    },
  }
}

type Action = Exclude<keyof Words['actions'], 'menus'>
const choose =
  (menu: Wording, action: Action): Step =>
  (tour) =>
    tour.choose(menu(tour.words), tour.words.actions[action])
const tools: Wording = (words) => words.classes.tools

function drawer(view: View, tab: keyof Words['drawer']['tabs'], ...steps: Step[]): Stop {
  const open: Step = ({ page }) => page.keyboard.press('ControlOrMeta+f')
  return {
    ...stop(
      view,
      `${tab} drawer`,
      open,
      openTab((words) => words.drawer.tabs[tab]),
      ...steps,
    ),
    news: '.drawer',
    leave: (tour) => tour.press(tour.words.shell.close),
  }
}

const search: Step = async (tour) => {
  await tour.control('textbox', tour.words.drawer.find.text).fill('a')
  await tour.press(tour.words.drawer.find.search)
}
const unfold: Step = async ({ page }) => {
  const folded = page.locator('details:not([open]) > summary:visible')
  while ((await folded.count()) > 0) await folded.first().press('Enter')
}
/** The other one was applied, and has no dendrogram. */
const showLearntInventory: Step = (tour) => tour.control('combobox', tour.words.classes.inventory).selectOption('tree')
const toggleSkeleton = press((words) => words.actions.toggleSkeleton)

function listenerScreen(detail: string, ...steps: Step[]): Stop {
  const sit: Step = async (tour) => {
    await tour.control('textbox', tour.words.listen.run.listener).fill('tour')
    await tour.page.keyboard.press('Enter')
    await tour.control('button', tour.words.listen.screen.begin).waitFor()
  }
  return {
    ...stop(
      'listen',
      detail,
      openTab((words) => words.listen.tabs.run),
      sit,
      ...steps,
    ),
    async leave(tour) {
      await tour.page.keyboard.press('Escape')
      await tour.press(tour.words.listen.screen.leave)
      await tour.control('checkbox', tour.words.listen.handBack.confirm).check()
      await tour.press(tour.words.listen.handBack.takeBack)
    },
  }
}

/** @param project the path of the open copy of the frozen project */
export function fullStops(project: string): Stop[] {
  const audio = join(dirname(project), '../../../resources/demo/japanese-synthetic')
  const importing = (action: Action): Stop =>
    overlay(
      'dialog',
      'corpus',
      action,
      choose((words) => words.corpus.import, action),
      async (tour) => {
        const { picker } = tour.words.shell
        await tour.control('button', picker.confirm.folders).waitFor()
        await tour.control('textbox', picker.path).fill(audio)
        await tour.press(picker.confirm.folders)
        await tour.control('button', tour.words.corpus.importing.addFolder).waitFor()
      },
    )
  return [
    main(stop('start', '')),
    overlay(
      'dialog',
      'start',
      'keys',
      press((words) => words.actions.listKeys),
    ),
    main(stop('corpus', '', unfold)),
    main(
      overlay(
        'menu',
        'corpus',
        'export',
        press((words) => words.corpus.export),
      ),
    ),
    ...(['labels', 'import'] as const).map((menu) =>
      overlay(
        'menu',
        'corpus',
        menu,
        press((words) => words.corpus[menu]),
      ),
    ),
    overlay(
      'menu',
      'corpus',
      'project',
      press((words) => words.safety.menu),
    ),
    main(
      overlay(
        'dialog',
        'corpus',
        'backups',
        choose((words) => words.safety.menu, 'showBackups'),
      ),
    ),
    overlay(
      'dialog',
      'corpus',
      'exportTextGrids',
      choose((words) => words.corpus.export, 'exportTextGrids'),
    ),
    overlay('dialog', 'corpus', 'removal', async ({ page }) => {
      await page.getByRole('cell').getByRole('button').first().press('Space')
      await page.keyboard.press('Delete')
    }),
    overlay(
      'dialog',
      'corpus',
      'removal',
      (tour) => tour.control('checkbox', tour.words.corpus.selecting.all).press('Space'),
      press((words) => words.corpus.removing.action),
    ),
    importing('importFolder'),
    importing('importF0Folder'),
    main(drawer('corpus', 'find', search)),
    drawer('corpus', 'problems'),
    drawer(
      'corpus',
      'agreement',
      press((words) => words.drawer.agreement.compare),
    ),
    ...tabs('label', (words) => words.label.inspector.tabs),
    overlay(
      'dialog',
      'label',
      'display',
      press((words) => words.label.display.title),
    ),
    overlay(
      'dialog',
      'label',
      'vocabulary',
      openTab((words) => words.label.inspector.tabs.tiers),
      ({ page }) => page.getByRole('tabpanel').getByRole('textbox').first().focus(),
      press((words) => words.label.tiers.editVocabulary),
    ),
    { ...stop('label', 'skeleton', toggleSkeleton), leave: toggleSkeleton },
    drawer('label', 'find', search),
    ...tabs('classes', (words) => words.classes.tabs, showLearntInventory),
    main({
      ...stop(
        'classes',
        'detail',
        openTab((words) => words.classes.tabs.gallery),
        unfold,
        (tour) => tour.control('list', tour.words.classes.gallery).getByRole('button').first().press('Enter'),
      ),
      leave: press((words) => words.shell.close),
    }),
    overlay('menu', 'classes', 'tools', press(tools)),
    ...(['writeClasses', 'applyInventory', 'removeInventory'] as const).map((action) =>
      overlay('dialog', 'classes', action, choose(tools, action)),
    ),
    ...tabs('models', (words) => words.models.tabs),
    stop('models', 'settings', unfold),
    stop(
      'models',
      'speak without a voice',
      openTab((words) => words.models.tabs.speak),
      (tour) => tour.control('combobox', tour.words.models.modelSet).selectOption('tones'),
    ),
    overlay('menu', 'models', 'tools', press(tools)),
    ...(['adaptModelSet', 'applyModelSet', 'removeModelSet'] as const).map((action) =>
      overlay('dialog', 'models', action, choose(tools, action)),
    ),
    // The plots share one frame.
    ...tabs('measure', (words) => words.measures.tabs).map((it, index) => ({ ...it, isMain: index % 2 === 0 })),
    ...tabs(
      'measure',
      (words) => words.skeletons.tabs,
      openTab((words) => words.measures.tabs.skeletons),
      compareFits,
    ).map((it, index) => ({ ...it, name: `skeletons ${it.name}`, isMain: index < 1 })),
    ...tabs('listen', (words) => words.listen.tabs),
    overlay(
      'dialog',
      'listen',
      'removal',
      press((words) => words.listen.remove),
    ),
    listenerScreen('instructions'),
    main(
      listenerScreen(
        'trial',
        press((words) => words.listen.screen.begin),
        (tour) => tour.page.getByText(tour.words.listen.screen.answerNow).waitFor(),
      ),
    ),
    main(
      stop(
        'listen',
        'form',
        press((words) => words.listen.newTest),
        unfold,
      ),
    ),
  ]
}

/** For a project with no recordings. */
export const EMPTY_STOPS: Stop[] = keysOf(en.shell.views).map((view) => stop(view, 'empty'))
