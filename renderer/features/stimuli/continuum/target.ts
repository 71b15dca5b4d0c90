/** What a continuum changes, as Label's selection gives it. */
import { slopesAround } from '../../../../core/methods/voice/continuum/moved-point.ts'
import { contourOf, extremeIn, nearestTurn } from '../../../editor/editing/landmarks.ts'
import { useRecording } from '../../../editor/recording.ts'
import { useSelection } from '../../../editor/selection.ts'
import { centreOf, clamp, lengthOf, type Span } from '../../../editor/time-span.ts'

export const TARGET_KINDS = ['stretch', 'peak', 'tone'] as const
export type TargetKind = (typeof TARGET_KINDS)[number]

export interface Target extends Span {
  kind: TargetKind
  recording: number
  /** The point that moves. */
  at?: number
}

const CONTEXT_SECONDS = 1
const toMilliseconds = (seconds: number): number => Math.round(1000 * seconds) / 1000

export function selectedKind(): TargetKind {
  const { span, tier, item } = useSelection()
  if (lengthOf(span) > 0) return 'stretch'
  return tier?.type === 'point' && item ? 'tone' : 'peak'
}

export async function targetOf(kind: TargetKind): Promise<Target | undefined> {
  const { span, tier } = useSelection()
  const { current } = useRecording()
  if (!current) return undefined
  const target = ({ start, end }: Span, at?: number): Target => ({
    kind,
    recording: current.id,
    start: toMilliseconds(clamp(start, 0, current.seconds)),
    end: toMilliseconds(clamp(end, 0, current.seconds)),
    at: at && toMilliseconds(at),
  })
  const isStretch = lengthOf(span) > 0
  if (kind === 'stretch') return isStretch ? target(span) : undefined
  const peak = (): Promise<number | undefined> =>
    isStretch ? extremeIn(span, 'peak') : nearestTurn(span.start, 'peak')
  const point = kind === 'peak' ? await peak() : centreOf(span)
  if (point === undefined) return undefined
  if (isStretch && kind === 'peak') return target(span, point)
  const contour = await contourOf({ start: point, end: point }, CONTEXT_SECONDS)
  const neighbours = kind === 'tone' && tier?.type === 'point' ? tier.items.map(({ start }) => start) : []
  return contour && target(slopesAround(contour, point, neighbours), point)
}
