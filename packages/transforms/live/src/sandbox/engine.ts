import imported from '@jitl/quickjs-wasmfile-release-sync'
import { newQuickJSWASMModuleFromVariant, newVariant, type QuickJSHandle } from 'quickjs-emscripten-core'
import { guestSource } from '../guest/embedded'
import { SCRIPT_FILE, signalSpace, STACK_LIMIT, timeFor } from '../protocol'
import type { Failure, Job, Limits, Reply } from '../protocol'

/** The CommonJS build gets it wrapped once more, and `newVariant` would then lose the memory limit. */
const variant = (imported as { default?: typeof imported }).default ?? imported

const PAGE = 65_536
/** What the QuickJS build needs in order to start. */
const INITIAL_PAGES = 256
const MAX_EFFECTS = 1000
/** How many characters a run may hand back, beyond those that it was given. */
const MAX_OUTPUT = 1_000_000
/** QuickJS polls every 10,000 steps. A run with fewer polls than this was late because the machine is busy. */
const MIN_POLLS = 3

const LIMIT_ERRORS: Record<string, Failure['limit']> = {
  interrupted: 'time',
  'out of memory': 'memory',
  'string too long': 'memory',
  'stack overflow': 'stack',
}

/** Starts QuickJS in this thread, and returns the function that runs a job in it. */
export async function createEngine(limits: Limits): Promise<(job: Job) => Reply> {
  // QuickJS's own limit does not cap the total, whereas a memory that cannot grow does.
  const maximum = Math.floor(limits.memoryLimit / PAGE)
  const wasmMemory = new WebAssembly.Memory({ initial: INITIAL_PAGES, maximum })
  const quickjs = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory }))
  const runtime = quickjs.newRuntime({ maxStackSizeBytes: STACK_LIMIT })
  const vm = runtime.newContext()
  let effects: string[] = []
  let room = 0
  let deadline = Infinity
  let polls = 0
  let late = false
  runtime.setInterruptHandler(() => (late ||= ++polls > MIN_POLLS && performance.now() > deadline))

  const emit = vm.newFunction('emit', (effect) => {
    const text = vm.getString(effect)
    room = effects.length < MAX_EFFECTS ? room - text.length : -1
    if (room < 0) throw new RangeError('too much output')
    effects.push(text)
  })
  const install = vm.unwrapResult(vm.evalCode(guestSource, 'api.js'))
  const space = vm.newNumber(signalSpace(limits.memoryLimit))
  const guest = vm.unwrapResult(vm.callFunction(install, vm.undefined, emit, space))
  const names = new Map<string, QuickJSHandle>()

  const memoryIsFull = (): boolean => wasmMemory.buffer.byteLength > maximum * PAGE * 0.8

  function describe(handle: QuickJSHandle): Failure {
    deadline = Infinity
    late = false
    const thrown: unknown = handle.consume(vm.dump)
    const { name, message, stack } = Object(thrown) as Partial<Error>
    // With no memory left for an error object, QuickJS throws null.
    if (!thrown && memoryIsFull()) return { message: '', limit: 'memory' }
    if (typeof message !== 'string') return { message: `it threw ${JSON.stringify(thrown)}` }
    const limit = name === 'InternalError' || message === 'stack overflow' ? LIMIT_ERRORS[message] : undefined
    return { message: `${name}: ${message}`, stack: String(stack), limit }
  }

  function execute([operation, input]: Job): string | Failure {
    if (operation === 'load') {
      const loaded = vm.evalCode(input, SCRIPT_FILE, { type: 'global' })
      if (loaded.error) return describe(loaded.error)
      loaded.value.dispose()
      input = ''
    }
    if (!names.has(operation)) names.set(operation, vm.newString(operation))
    const text = vm.newString(input)
    const result = vm.callFunction(guest, vm.undefined, names.get(operation)!, text)
    text.dispose()
    if (result.error) return describe(result.error)
    const output = vm.getString(result.value)
    result.value.dispose()
    while (!late && runtime.hasPendingJob()) {
      const done = runtime.executePendingJobs(100)
      if (done.error) return describe(done.error)
    }
    if (late) return { message: '', limit: 'time' }
    room -= Math.max(output.length - input.length, 0)
    return output === input ? '' : output
  }

  return (job) => {
    effects = []
    room = MAX_OUTPUT
    polls = 0
    deadline = performance.now() + timeFor(job[0], limits)
    let result: string | Failure
    try {
      result = execute(job)
    } catch (error) {
      // Deep nesting can overflow the worker's own stack, in the middle of a WebAssembly call.
      result = { message: String(error), limit: error instanceof RangeError ? 'stack' : 'memory' }
    }
    if (room < 0)
      result = { message: '', stack: typeof result === 'string' ? '' : result.stack, limit: 'output' }
    if (typeof result !== 'string') return { output: '', effects, failure: result }
    return effects.length ? { output: result, effects } : result
  }
}
