import { useSelection } from './selection.ts'
import { isMostlyShown, type Span } from './time-span.ts'
import { useViewport } from './viewport.ts'

/**
 * Scrolls to a place in the shown recording that is being edited, and to its tier's lane. A place that can be seen stays
 * where it is on the screen, and neither the zoom nor the selection changes.
 */
export function reveal({ start, end, tierId }: Span & { tierId?: number }): void {
  const viewport = useViewport()
  if (!isMostlyShown(viewport.span, { start, end })) viewport.reveal({ start, end })
  if (tierId !== undefined) viewport.revealedLane = { tierId }
}

/** The cursor or selected stretch on the active tier, which is where the keys act. */
export function revealSelection(): void {
  const { span, tier } = useSelection()
  reveal({ ...span, tierId: tier?.id })
}
