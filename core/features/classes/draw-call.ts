import { resolve } from 'node:path'
import { z } from 'zod'
import { writeFigure } from '../../output/files/write-figure.ts'
import { classesSvg } from './files/classes-svg.ts'
import { defineCall, outField } from '../../runtime/call.ts'
import { documentOf } from './inventory-document.ts'
import { classCalled, inventoryInput, openInventory } from './open-inventory.ts'
import { summariser } from './summaries.ts'

export const drawClasses = defineCall({
  summary: 'Draw the classes of an inventory, or one of them, as SVG and PNG',
  input: inventoryInput.extend({
    target: z.union([z.int(), z.string()]).optional().describe('a class, by name or id (default: all)'),
    out: outField,
  }),
  async run({ name, target, out, ...input }, { projects }) {
    const project = projects.get(input.project)
    const open = openInventory(project, name)
    const only = target === undefined ? undefined : classCalled(open.state, target)
    const whole = documentOf(project, open, summariser(project)(open.inventory))
    const svg = classesSvg({ ...whole, classes: whole.classes.filter(({ id }) => !only || id === only.id) })
    const files = await writeFigure(resolve(out, only ? `class-${only.id}.svg` : 'classes.svg'), svg)
    return { out: resolve(out), files, skipped: [] }
  },
})
