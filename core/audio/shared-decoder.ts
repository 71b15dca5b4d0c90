/**
 * The decoding libraries make a WebAssembly memory for each decoder, even on `reset`, and Electron allows 124 in a
 * process. So a thread keeps one instance of each library, and every new decoder is built in it.
 */

/** The libraries' variables and the state of their allocator lie below this address. */
const STATE_BYTES = 2 << 20

interface Decoder {
  ready: Promise<unknown>
  free(): void
}

/** What the four libraries have in common behind their declared types. FLAC and Vorbis wrap it in `_decoder`. */
interface Internals {
  _decoder?: Internals
  _common: { wasm: { HEAP: ArrayBuffer } }
  /** Where a library lets its web worker supply the WebAssembly. */
  constructor: { EmscriptenWASM?: unknown }
}

/**
 * Has later decoders of this kind take over the instance of `first`, put back to its present state, which also
 * reclaims whatever they leak. Returns a function that lets go of the instance.
 */
async function keepInstance(first: Decoder): Promise<() => void> {
  await first.ready
  first.free()
  const outer = first as unknown as Internals
  const { _common, constructor } = outer._decoder?._common ? outer._decoder : outer
  const { wasm } = _common
  const state = new Uint8Array(wasm.HEAP.slice(0, STATE_BYTES))
  constructor.EmscriptenWASM = class {
    instantiate(): unknown {
      new Uint8Array(wasm.HEAP).set(state)
      return wasm
    }
  }
  return () => delete constructor.EmscriptenWASM
}

type WithDecoder<Kind, Options> = <Result>(
  work: (decoder: Kind) => Result | Promise<Result>,
  options?: Options,
) => Promise<Result>

/**
 * Gives a function that lends out a fresh decoder, to one caller at a time. What it decodes never depends on what was
 * decoded before. A library would slow the start of every thread, so `load` waits for the first use.
 */
export function sharedDecoder<Kind extends Decoder, Options = never>(
  load: () => Promise<new (options?: Options) => Kind>,
): WithDecoder<Kind, Options> {
  let release: (() => void) | undefined
  let queue: Promise<unknown> = Promise.resolve()
  return (work, options) => {
    const turn = queue.then(async () => {
      const Library = await load()
      release ??= await keepInstance(new Library())
      try {
        const decoder = new Library(options)
        await decoder.ready
        return await work(decoder)
      } catch (error) {
        // A trap leaves the stack pointer where it stood, and that lies outside the memory.
        if (error instanceof WebAssembly.RuntimeError) release = void release()
        throw error
      }
    })
    queue = turn.then(
      () => undefined,
      () => undefined,
    )
    return turn
  }
}
