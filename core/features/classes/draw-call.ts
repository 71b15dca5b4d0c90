import { resolve } from 'node:path'
import { z } from 'zod'
import { userError } from '../../errors.ts'
import { figureSvg } from '../../output/figures/figure-svg.ts'
import { writeFigure } from '../../output/files/write-figure.ts'
import { defineCall, outField } from '../../runtime/call.ts'
import { classesFigure } from './figures/class-figures.ts'
import { dendrogramFigure } from './figures/dendrogram-figure.ts'
import { documentOf } from './inventory-document.ts'
import { classCalled, inventoryInput, openInventory } from './open-inventory.ts'
import { summariser } from './summaries.ts'

export const drawClasses = defineCall({
  summary: 'Draw the classes of an inventory, or one of them, as SVG and PNG',
  input: inventoryInput.extend({
    target: z.union([z.int(), z.string()]).optional().describe('a class, by name or id (default: all)'),
    dendrogram: z.boolean().default(false).describe('draw the tree of a hierarchical inventory instead'),
    out: outField,
  }),
  async run({ name, target, dendrogram, out, ...input }, { projects }) {
    const project = projects.get(input.project)
    const open = openInventory(project, name)
    const only = target === undefined ? undefined : classCalled(open.state, target)
    const whole = documentOf(project, open, summariser(project)(open.inventory))
    const tree = dendrogram && whole.dendrogram && dendrogramFigure(whole.dendrogram, whole.classes)
    if (dendrogram && !tree)
      throw userError('"{name}" has no dendrogram. Only hierarchical classes have one.', { name: whole.name })
    const figure =
      tree || classesFigure({ ...whole, classes: whole.classes.filter(({ id }) => !only || id === only.id) })
    const stem = tree ? 'dendrogram' : only ? `class-${only.id}` : 'classes'
    const files = await writeFigure(resolve(out, `${stem}.svg`), figureSvg(figure))
    return { out: resolve(out), files, skipped: [] }
  },
})
