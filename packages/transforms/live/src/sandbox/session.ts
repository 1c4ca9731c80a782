import { toError } from '@x/core/kit'
import { timeFor, type Failure, type Job, type Limits, type Reply } from '../protocol'
import { startThread, type Thread } from '../thread'

/** How long past its time limit a run may go before the worker is ended from outside. */
const GRACE = 750
const START_TIMEOUT = 20_000
const TICK = 125
/** This many tasks are posted without waiting for more, so that the worker runs while the app makes calls. */
const BATCH = 25

export interface SessionOptions extends Limits {
  workerUrl?: string | URL
  /** The instance's user, as JSON. A script gets its traits only for an event with the same ids. */
  user(): string
}

export interface Task {
  job: Job
  settle(reply: Reply): void
}

const failed = (message: string, limit?: Failure['limit']): Reply => ({
  output: '',
  effects: [],
  failure: { message, limit },
})

/** One worker's life: it runs tasks in order, until one passes a limit or it is ended. */
export class Session {
  #thread: Thread | undefined
  #tasks: Task[] = []
  /** How many of `#tasks` have been answered, and how many have been posted. */
  #answered = 0
  #posted = 0
  #started = false
  #ended = false
  #watchdog: ReturnType<typeof setInterval> | undefined
  #silence = 0
  readonly #unsent =
    typeof SharedArrayBuffer === 'function' ? new Int32Array(new SharedArrayBuffer(4)) : undefined

  constructor(private readonly options: SessionOptions) {}

  get idle(): boolean {
    return !this.#tasks.length
  }

  run(task: Task): void {
    const waiting = this.#tasks.push(task) - this.#posted
    if (waiting === 1) void Promise.resolve().then(() => this.#post())
    else if (waiting >= BATCH && this.#started) this.#post()
  }

  /** Ends the worker, and returns the tasks that it had not answered. */
  end(): Task[] {
    this.#ended = true
    this.#thread?.stop()
    clearInterval(this.#watchdog)
    return this.#tasks.splice(0).slice(this.#answered)
  }

  #post(): void {
    if (this.#ended || this.#posted === this.#tasks.length) return
    // Ticks are counted, not time, so that a page that was blocked or asleep does not blame the script.
    this.#watchdog ??= setInterval(() => this.#tick(), TICK)
    if (!this.#thread) return this.#start()
    this.#thread.setBusy(true)
    if (!this.#started) return
    this.#thread.post({
      user: this.options.user(),
      jobs: this.#tasks.slice(this.#posted).map(({ job }) => job),
    })
    this.#posted = this.#tasks.length
  }

  #start(): void {
    const { timeLimit, memoryLimit, workerUrl } = this.options
    try {
      this.#thread = startThread(
        {
          reply: (replies) => replies.forEach((reply) => this.#receive(reply)),
          crash: (reason) => this.#crash(reason),
        },
        workerUrl,
      )
      this.#thread.post({ timeLimit, memoryLimit, unsent: this.#unsent })
    } catch (error) {
      this.#crash(toError(error).message)
    }
  }

  #tick(): void {
    this.#silence += TICK
    if (!this.#started) {
      if (this.#silence >= START_TIMEOUT) this.#crash(`its worker gave no answer in ${START_TIMEOUT} ms`)
    } else if (this.#silence >= timeFor(this.#tasks[this.#answered]!.job[0], this.options) + GRACE) {
      // The tasks before the stuck one have had no effect yet, so they stay among those that are run again.
      const stuck = this.#tasks.splice(this.#answered + (this.#unsent ? Atomics.load(this.#unsent, 0) : 0), 1)
      this.#tasks.splice(this.#answered, 0, ...stuck)
      this.#answer(failed('', 'time'))
    }
  }

  #crash(reason: string): void {
    if (this.#ended || this.idle) return
    // The engine catches what a script does, so a running worker can only die for want of memory.
    this.#answer(this.#started ? failed(reason, 'memory') : failed(`the sandbox could not start (${reason})`))
  }

  #receive(reply: Reply): void {
    if (this.#ended) return
    if (this.#started) return this.#answer(reply)
    if (typeof reply !== 'string') return this.#crash(reply.failure!.message)
    this.#started = true
    this.#silence = 0
    this.#post()
  }

  #answer(reply: Reply): void {
    const task = this.#tasks[this.#answered++]!
    this.#silence = 0
    // Dropping answered tasks in bulk keeps the cost of each constant, and the list short under steady load.
    if (this.#answered * 2 >= this.#tasks.length) {
      this.#tasks.splice(0, this.#answered)
      this.#posted -= this.#answered
      this.#answered = 0
    }
    if (this.idle) {
      clearInterval(this.#watchdog)
      this.#watchdog = undefined
      this.#thread?.setBusy(false)
    }
    task.settle(reply)
  }
}
