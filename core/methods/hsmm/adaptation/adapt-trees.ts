/**
 * Moves the leaves of trained trees towards a little new speech, in two steps. A factor on every mean's distance from the
 * overall mean gives the new speaker's range, as a diagonal MLLR transform does. What is left is then passed down each tree
 * (structural MAP): a node's offset is the mean residual of the units below it, drawn towards its parent's offset. A leaf
 * that no new unit reaches thus moves with its nearest relatives.
 */
import { FRAMES, LEAST_FRAMES, LEAST_WEIGHT, partOffset, rowLength, type Shape } from '../engine/statistics.ts'
import type { Tree } from '../model-set.ts'

/** What is known without the new speech counts as this many of its units. */
const PRIOR_UNITS = { range: 20, f0: 5, voicing: 10, duration: 10 }
/** A state with this many voiced frames counts as half a unit. */
const HALF_UNIT_FRAMES = 3

type Parts = Pick<Shape, 'parts' | 'size'>

/** A tree, and the statistics that the new units have in it. */
export interface ObservedTree {
  tree: Tree
  leafOfUnit: Int32Array
  /** [units × row] */
  rows: Float64Array
}

/** One unit's mean of some value. Its frames are too much alike to count singly, so `weight` is at most one. */
interface Sighting {
  leaf: number
  value: number
  weight: number
}

function sightingsOf({ leafOfUnit, rows }: ObservedTree, parts: Parts, value: number, halfFrames: number): Sighting[] {
  const at = partOffset(parts, Math.floor(value / parts.size))
  return [...leafOfUnit].flatMap((leaf, unit) => {
    const row = unit * rowLength(parts) + at
    const frames = rows[row]
    if (frames < LEAST_FRAMES) return []
    return { leaf, value: rows[row + 1 + (value % parts.size)] / frames, weight: frames / (frames + halfFrames) }
  })
}

/** For each leaf, the offset from `expected` that its own sightings and those of its relatives give. */
function offsetsDown(
  { nodes, leaves }: Tree,
  sightings: Sighting[],
  expected: (leaf: number) => number,
  priorUnits: number,
): number[] {
  const ofLeaves = leaves.map(() => ({ weight: 0, residual: 0 }))
  for (const { leaf, value, weight } of sightings) {
    ofLeaves[leaf].weight += weight
    ofLeaves[leaf].residual += weight * (value - expected(leaf))
  }
  // Children come after their parents.
  const ofNodes: typeof ofLeaves = []
  const totalAt = (place: number): (typeof ofLeaves)[number] => (place < 0 ? ofLeaves[~place] : ofNodes[place])
  for (let node = nodes.length - 1; node >= 0; node--) {
    const [no, yes] = [totalAt(nodes[node].no), totalAt(nodes[node].yes)]
    ofNodes[node] = { weight: no.weight + yes.weight, residual: no.residual + yes.residual }
  }
  const [offsets, nodeOffsets] = [leaves.map(() => 0), nodes.map(() => 0)]
  const descend = (place: number, inherited: number): void => {
    const { weight, residual } = totalAt(place)
    const offset = (residual + priorUnits * inherited) / (weight + priorUnits)
    if (place < 0) offsets[~place] = offset
    else nodeOffsets[place] = offset
  }
  descend(nodes.length > 0 ? 0 : ~0, 0)
  nodes.forEach(({ no, yes }, node) => [no, yes].forEach((child) => descend(child, nodeOffsets[node])))
  return offsets
}

/** The least-squares factor from the leaves' means to the sightings, about `centre`, drawn towards one. */
function rangeFactor(states: ObservedTree[], sightings: Sighting[][], value: number, centre: number): number {
  let [weights, scatter, joint] = [0, 0, 0]
  states.forEach(({ tree }, state) => {
    for (const { leaf, value: seen, weight } of sightings[state]) {
      const expected = tree.leaves[leaf].means[value] - centre
      weights += weight
      scatter += weight * expected * expected
      joint += weight * expected * (seen - centre)
    }
  })
  if (scatter === 0) return 1
  const units = weights / states.length
  return Math.max(0, (units * (joint / scatter) + PRIOR_UNITS.range) / (units + PRIOR_UNITS.range))
}

function adaptedWeights({ tree, leafOfUnit, rows }: ObservedTree, parts: Parts, part: number): number[] {
  const sightings = [...leafOfUnit].map((leaf, unit) => {
    const row = unit * rowLength(parts)
    return { leaf, value: rows[row + partOffset(parts, part)] / rows[row + FRAMES], weight: 1 }
  })
  const weightOf = (leaf: number): number => tree.leaves[leaf].weights[part]
  return offsetsDown(tree, sightings, weightOf, PRIOR_UNITS.voicing).map((offset, leaf) =>
    Math.min(1 - LEAST_WEIGHT, Math.max(LEAST_WEIGHT, weightOf(leaf) + offset)),
  )
}

/** `centres` are the overall means of log F0 and its dynamic features. */
export function adaptF0Trees(states: ObservedTree[], parts: Parts, centres: number[]): Tree[] {
  const trees = states.map(({ tree }) => structuredClone(tree))
  centres.forEach((centre, value) => {
    const sightings = states.map((state) => sightingsOf(state, parts, value, HALF_UNIT_FRAMES))
    const factor = rangeFactor(states, sightings, value, centre)
    states.forEach(({ tree }, state) => {
      const scaled = (leaf: number): number => centre + factor * (tree.leaves[leaf].means[value] - centre)
      offsetsDown(tree, sightings[state], scaled, PRIOR_UNITS.f0).forEach((offset, leaf) => {
        trees[state].leaves[leaf].means[value] = scaled(leaf) + offset
      })
    })
  })
  states.forEach((observed, state) => {
    for (let part = 0; part < parts.parts; part++)
      adaptedWeights(observed, parts, part).forEach(
        (weight, leaf) => (trees[state].leaves[leaf].weights[part] = weight),
      )
  })
  return trees
}

export function adaptDurationTree(observed: ObservedTree, parts: Parts): Tree {
  const { tree } = observed
  const adapted = structuredClone(tree)
  for (let state = 0; state < parts.size; state++) {
    const meanOf = (leaf: number): number => tree.leaves[leaf].means[state]
    offsetsDown(tree, sightingsOf(observed, parts, state, 0), meanOf, PRIOR_UNITS.duration).forEach((offset, leaf) => {
      adapted.leaves[leaf].means[state] = Math.max(1, meanOf(leaf) + offset)
    })
  }
  return adapted
}
