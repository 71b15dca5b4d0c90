import { userInfo } from 'node:os'
import { nameField } from './call.ts'

function loginName(): string {
  try {
    return userInfo().username
  } catch {
    return 'unknown'
  }
}

export const labellerField = nameField.default(loginName).describe('the name to enter in the history')
