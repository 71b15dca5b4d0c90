import { reportExport, reportRemoval } from '../../output/report.ts'
import { withCommand, type Feature } from '../../runtime/feature.ts'
import { chartRuns, showRuns } from './chart-calls.ts'
import { mapInventories, measureStability, tabulateClasses } from './compare-calls.ts'
import { drawClasses } from './draw-call.ts'
import { editClasses } from './edit-classes.ts'
import { exportInventory } from './export-inventory.ts'
import { getInventory, getMembers, learnClasses, listInventories, removeInventory } from './inventory-calls.ts'
import { INVENTORY } from './inventory-kind.ts'
import { learnClassMapping } from './mapping/mapping-call.ts'
import {
  reportClassEdit,
  reportClassMap,
  reportClassTable,
  reportClassTier,
  reportInventory,
  reportLearntMapping,
  reportStability,
} from './reports.ts'
import { applyInventory, importInventory, writeClassTier } from './transfer-calls.ts'
import { typicalMembers } from './typical-members.ts'

export const CLASSES = {
  title: 'Contour classes',
  calls: {
    'classes.learn': withCommand(learnClasses, 'classes', ['project'], reportInventory),
    'classes.edit': withCommand(editClasses, 'edit-classes', ['project', 'operation', 'targets'], reportClassEdit),
    'classes.table': withCommand(tabulateClasses, 'class-table', ['project', 'against'], reportClassTable),
    'classes.stability': withCommand(measureStability, 'stability', ['project'], reportStability),
    'classes.chart': withCommand(chartRuns, 'chart', ['project', 'names'], reportExport),
    'classes.draw': withCommand(drawClasses, 'draw-classes', ['project', 'target'], reportExport),
    'labels.fromClasses': withCommand(writeClassTier, 'write-classes', ['project'], reportClassTier),
    'classes.map': withCommand(mapInventories, 'map-classes', ['project', 'from', 'to'], reportClassMap),
    'classes.learnMapping': withCommand(
      learnClassMapping,
      'learn-mapping',
      ['project', 'from', 'to'],
      reportLearntMapping,
    ),
    'classes.apply': withCommand(applyInventory, 'apply-inventory', ['project', 'from'], reportInventory),
    'classes.import': withCommand(importInventory, 'import-inventory', ['project', 'file'], reportInventory),
    'classes.remove': withCommand(removeInventory, 'remove-inventory', ['project'], reportRemoval),
    'classes.list': listInventories,
    'classes.get': getInventory,
    'classes.runs': showRuns,
    'classes.members': getMembers,
    'classes.typical': typicalMembers,
  },
  results: [INVENTORY],
  exports: { inventory: { isWhole: true, write: exportInventory } },
} satisfies Feature
