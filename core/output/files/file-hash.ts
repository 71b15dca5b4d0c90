import { createHash } from 'node:crypto'
import { open } from 'node:fs/promises'

const BLOCK_BYTES = 1 << 20

/** Kept for the next file: a fresh block for each would set off a full garbage collection every few files. */
let spareBlock: Uint8Array | undefined

/** The SHA-256 of a file's bytes, in hexadecimal. */
export async function hashOfFile(path: string): Promise<string> {
  const file = await open(path)
  const block = spareBlock ?? new Uint8Array(BLOCK_BYTES)
  spareBlock = undefined
  try {
    const hash = createHash('sha256')
    for (;;) {
      const { bytesRead } = await file.read(block)
      if (bytesRead === 0) return hash.digest('hex')
      hash.update(block.subarray(0, bytesRead))
    }
  } finally {
    spareBlock = block
    await file.close()
  }
}
