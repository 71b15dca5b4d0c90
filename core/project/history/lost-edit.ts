import { UserError } from '../../errors.ts'

/** An edit can never be undone or redone again, since something that it needs has gone. */
export class LostEditError extends UserError {}
