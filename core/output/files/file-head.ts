import { open } from 'node:fs/promises'

const HEAD_BYTES = 4096

export async function headOfFile(path: string, bytes = HEAD_BYTES): Promise<Uint8Array> {
  const file = await open(path)
  const { buffer, bytesRead } = await file.read(new Uint8Array(bytes)).finally(() => file.close())
  return buffer.subarray(0, bytesRead)
}
