import { withCommand, type Feature } from '../../runtime/feature.ts'
import { listDifferences, settle } from './difference-calls.ts'
import { merge } from './merge-call.ts'
import { reportDeal, reportDifferences, reportMerge, reportPack, reportSettled, reportShares } from './reports.ts'
import { deal, pack } from './share-calls.ts'
import { listShareTiers, listShares } from './shares-call.ts'

export const TEAM = {
  title: 'Several labellers',
  calls: {
    'project.pack': withCommand(pack, 'pack', ['project'], reportPack),
    'team.deal': withCommand(deal, 'deal', ['project'], reportDeal),
    'team.shares': withCommand(listShares, 'shares', ['project'], reportShares),
    'team.merge': withCommand(merge, 'merge', ['project', 'file'], reportMerge),
    'team.differences': withCommand(listDifferences, 'differences', ['project'], reportDifferences),
    'team.settle': withCommand(settle, 'settle', ['project', 'ids'], reportSettled),
    'team.tiers': listShareTiers,
  },
} satisfies Feature
