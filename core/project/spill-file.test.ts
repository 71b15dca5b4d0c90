import { expect, it, onTestFinished } from 'vitest'
import { SpillFile } from './spill-file.ts'

it('gives back exactly what it took or was assigned, past its cache, and holds none of it in the owner', () => {
  const spill = new SpillFile()
  onTestFinished(() => spill.close())
  const valueOf = (index) => ({ start: -0, text: `あ\ud800${index}`, bytes: Buffer.alloc(100_000, index) })
  const owners = Array.from({ length: 60 }, (_, index) => ({ value: valueOf(index) }))
  for (const owner of owners) spill.keep(owner, 'value')
  owners[3].value = valueOf(99)
  owners[4].value.text = 'only a copy'
  for (const [index, { value }] of owners.entries()) {
    const { bytes, ...rest } = valueOf(index === 3 ? 99 : index)
    expect(value).toMatchObject(rest)
    expect(value.bytes.equals(bytes)).toBe(true)
  }
})
