import { userError } from '../../../errors.ts'
import { PointSet } from '../../kernels/point-set.ts'
import { mean } from '../../numerics/statistics.ts'
import { classCountsUpTo, MOST_CHOSEN_CLASSES, stepsToBestSilhouette } from '../class-counts.ts'
import { fitClass } from '../fit-class.ts'
import type { ClassModel, LearningSettings, Linkage, Merge, StopReason, UnitSet } from '../inventory.ts'
import { inReadingOrder } from '../reading-order.ts'
import { shapeOf } from '../shape.ts'
import type { StepLog } from '../step-log.ts'
import { agglomerate } from './agglomerate.ts'
import { crownAbove, cutInto } from './dendrogram.ts'
import { PairwiseClusters } from './pairwise-clusters.ts'
import { WardClusters } from './ward-clusters.ts'

/** Time grows with the square of the number, and beyond this a run would take many minutes. */
const MOST_TRAINING_UNITS = 50_000

/** Agglomerates the time-normalised training contours, and records a step for each of the run's cuts. */
export function learnHierarchy(
  contours: Float32Array[],
  sets: UnitSet[],
  { classes, linkage, levelWeight }: LearningSettings,
  log: StepLog,
): { stoppedBy: StopReason; leaves: Int32Array; dendrogram: Merge[] } {
  const training = contours.filter((_, unit) => sets[unit] === 'train')
  checkSize(training.length)
  const shapes = training.map((cents) => shapeOf(cents, levelWeight))
  const tree = treeOf(shapes, linkage)
  const distinctShapes = 1 + tree.filter(({ height }) => height > 0).length
  const counts = classCountsUpTo(Math.min(classes ?? MOST_CHOSEN_CLASSES, distinctShapes))
  if (classes === undefined) {
    counts.length = stepsToBestSilhouette(
      counts.map((count) => log.silhouetteOfLabels(numbered(cutInto(count, tree)).labels)),
    )
  }
  const leafCount = counts[counts.length - 1]

  // A cluster lasts through many cuts, and is fitted once.
  const fitted = new Map<number, ClassModel>()
  const cutAt = (count: number): { nodes: number[]; labels: number[]; models: ClassModel[] } => {
    const { nodes, labels } = numbered(cutInto(count, tree))
    const models = nodes.map(
      (node, label) => fitted.get(node) ?? fitClass(training.filter((_, unit) => labels[unit] === label)),
    )
    nodes.forEach((node, label) => fitted.set(node, models[label]))
    return { nodes, labels, models }
  }
  const finest = cutAt(leafCount)
  const leafNodes = inReadingOrder(finest.models).map((model) => finest.nodes[finest.models.indexOf(model)])
  const trainingLeaves = finest.labels.map((label) => leafNodes.indexOf(finest.nodes[label]))
  const examples = leafNodes.map((_, leaf) => trainingLeaves.indexOf(leaf))
  for (const count of counts) {
    const { labels, models } = cutAt(count)
    log.record(models, { classOfLeaf: examples.map((unit) => labels[unit]), trainingLeaves })
  }

  const centroids = new PointSet(centroidsOf(shapes, trainingLeaves))
  let trained = 0
  const leaves = Int32Array.from(contours, (cents, unit) => {
    if (sets[unit] === 'train') return trainingLeaves[trained++]
    const distances = centroids.distancesFrom(shapeOf(cents, levelWeight))
    return distances.indexOf(Math.min(...distances))
  })
  const chosen = classes === undefined && leafCount > 1
  const stoppedBy = leafCount === classes ? 'classes' : chosen ? 'silhouette' : 'nothing-to-split'
  return { stoppedBy, leaves, dendrogram: crownAbove(leafNodes, tree) }
}

function checkSize(count: number): void {
  if (count <= MOST_TRAINING_UNITS) return
  throw userError(
    'Too many units for hierarchical clustering: {n} to train on, and the most is {most}. Train on fewer (the others still get the nearest class), or use the method kmeans.',
    { n: count, most: MOST_TRAINING_UNITS },
  )
}

function treeOf(shapes: Float32Array[], linkage: Linkage): Merge[] {
  return agglomerate(
    shapes.length,
    linkage === 'ward' ? new WardClusters(shapes) : new PairwiseClusters(shapes, linkage),
  )
}

/** The distinct nodes, and each unit's as an index of those. */
function numbered(nodeOfUnit: number[]): { nodes: number[]; labels: number[] } {
  const nodes = [...new Set(nodeOfUnit)]
  const labelOf = new Map(nodes.map((node, label) => [node, label]))
  return { nodes, labels: nodeOfUnit.map((node) => labelOf.get(node) ?? -1) }
}

function centroidsOf(shapes: Float32Array[], leaves: number[]): Float32Array[] {
  const centroids: Float32Array[] = []
  for (const [leaf, members] of Map.groupBy(shapes, (_, unit) => leaves[unit])) {
    centroids[leaf] = members[0].map((_, axis) => mean(members.map((shape) => shape[axis])))
  }
  return centroids
}
