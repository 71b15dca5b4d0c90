/** The label network of an accent phrase (Koriyama, Nose and Kobayashi, Figure 1). */
import { msg, type Text } from '../../../output/message.ts'
import type { ToneBase } from './tones.ts'

/** Named after the tone just passed, except that `pH pL` is the low point of a rise-fall-rise. */
export type NetworkState = 'outside' | '%L' | 'H-' | 'A' | 'L%' | 'pH' | 'pL' | 'pH pL' | 'H%' | 'closed'

const ARCS: Record<NetworkState, Partial<Record<ToneBase, NetworkState>>> = {
  outside: { '%L': '%L' },
  '%L': { 'H-': 'H-', A: 'A', 'L%': 'L%', '>': '%L', '(H%)': 'closed' },
  'H-': { A: 'A', 'L%': 'L%', '(H%)': 'closed' },
  A: { 'L%': 'L%', '(H%)': 'closed' },
  'L%': { 'H%': 'H%', pH: 'pH', pL: 'pL', '>': 'L%' },
  pH: { 'HL%': 'closed', pL: 'pH pL' },
  pL: { 'LH%': 'closed' },
  'pH pL': { 'HLH%': 'closed' },
  'H%': { '>': 'H%' },
  closed: {},
}

const NEXT = new Map(Object.entries(ARCS).map(([state, arcs]) => [state, new Map(Object.entries(arcs))]))

/** Undefined where the network has no such arc. */
export function stateAfter(state: NetworkState, tone: ToneBase): NetworkState | undefined {
  return NEXT.get(state)?.get(tone)
}

export function mayEndAt(state: NetworkState): boolean {
  return state === 'L%' || state === 'H%' || state === 'closed'
}

/** The usual tones after a state, in words: `H-, A or L%`. */
export function expectedAfter(state: NetworkState): Text {
  const tones: Text[] = Object.keys(ARCS[state]).filter((tone) => tone !== '>' && tone !== '(H%)')
  if (mayEndAt(state)) tones.push(msg('the next phrase’s %L'))
  return tones.length > 1
    ? msg('{others} or {last}', { others: tones.slice(0, -1), last: tones[tones.length - 1] })
    : tones[0]
}
