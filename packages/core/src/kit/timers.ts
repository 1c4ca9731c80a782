// Timers and timeouts. None of them reads the wall clock.

/** The longest delay that `setTimeout` takes, nearly 25 days. Past it a timer would fire at once. */
export const MAX_DELAY = 2 ** 31 - 1

export interface TimerOptions {
  /** The timer keeps no process alive, and does not keep an Angular app from being stable. */
  background?: boolean
}

type Zoned = { Zone?: { root: { run<Result>(task: () => Result): Result } } }

/** Runs `task` after `delay`, and returns the way to cancel that. After more than `MAX_DELAY` it never runs. */
export function startTimer(task: () => void, delay: number, { background }: TimerOptions = {}): () => void {
  if (delay > MAX_DELAY) return () => {}
  const start = (): ReturnType<typeof setTimeout> => setTimeout(task, delay)
  // zone.js counts each pending timer in the app's zone as unfinished work.
  const rootZone = background ? (globalThis as Zoned).Zone?.root : undefined
  const timer = rootZone ? rootZone.run(start) : start()
  if (background) timer.unref?.()
  return () => clearTimeout(timer)
}

/** Settles as `work` does, or rejects after `timeout`. */
export const within = <Value>(
  work: Value | PromiseLike<Value>,
  timeout: number,
  options?: TimerOptions,
): Promise<Value> =>
  new Promise((resolve, reject) => {
    const cancel = startTimer(() => reject(new Error(`Not done after ${timeout} ms`)), timeout, options)
    void Promise.resolve(work).then(resolve, reject).then(cancel)
  })

/**
 * Runs a request, and the reading of its reply, with a signal that aborts after `timeout` or when `signal` does.
 * It then rejects with the reason, even if `request` ignores its signal, as a custom `fetch` may.
 */
export function requestWithin<Value>(
  request: (signal: AbortSignal) => PromiseLike<Value>,
  timeout: number,
  { signal, ...options }: TimerOptions & { signal?: AbortSignal } = {},
): Promise<Value> {
  const controller = new AbortController()
  const follow = (): void => controller.abort(signal!.reason)
  const expire = (): void => controller.abort(new Error(`no answer within ${timeout} ms`))
  const cancel = startTimer(expire, timeout, options)
  signal?.addEventListener('abort', follow)
  return new Promise<Value>((resolve, reject) => {
    if (signal?.aborted) return reject(signal.reason)
    controller.signal.addEventListener('abort', () => reject(controller.signal.reason))
    request(controller.signal).then(resolve, reject)
  }).finally(() => {
    cancel()
    signal?.removeEventListener('abort', follow)
  })
}
