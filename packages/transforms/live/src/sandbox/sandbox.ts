import type { Failure, Job, Reply } from '../protocol'
import { spellingOf, type Spell } from '../spelling'
import { scriptError } from './errors'
import type { SignalHistory } from './history'
import { readReply, type Result } from './replies'
import { Session, type SessionOptions, type Task } from './session'

/** How long a job may wait behind runaways of its kind: short of the core's default `hookTimeout`. */
const MAX_WAIT = 3000

export interface SandboxOptions extends SessionOptions {
  name: string
  history: SignalHistory
}

interface Run extends Task {
  /** Jobs of one kind, such as events of one name, are likely to run away alike. */
  kind: string
  since: number
  fail(error: Error): void
}

/** One script, across restarts of its worker. */
export class Sandbox {
  /** The stages in which the script has a plugin, each with the destination as the script wrote it. */
  readonly stages = new Map<string, string>()
  readonly spell: Spell
  #session: Session | undefined
  #loaded = false
  #closed = false
  /** The jobs that bring a new worker to the script's state. */
  #load: Job | undefined
  #settings: Job | undefined
  readonly #runaways = new Map<string, number>()
  #suspects: Run[] = []

  constructor(
    readonly source: string,
    private readonly options: SandboxOptions,
  ) {
    this.spell = spellingOf(source)
  }

  /** Runs the script's top level. */
  async load(user: string): Promise<Result> {
    this.#session = new Session(this.options)
    // An editor may have saved "é" as two characters. Names in events are composed too: see `toScript`.
    this.#load = ['load', this.source.normalize(), user]
    const result = await this.run(this.#load)
    this.#loaded = !result.error
    return result
  }

  /** Gives a script that processes signals those that came before it. */
  recall(except: string[] = []): void {
    if (!this.stages.has('signal')) return
    const queued = new Set(except)
    for (const { json, owner } of this.options.history.items)
      if (!queued.has(json)) this.#restore(['remember', json, undefined, owner])
  }

  /** Never rejects: a failure is in the result. */
  run(job: Job, kind: string = job[0]): Promise<Result> {
    return new Promise((resolve) => {
      const [operation, input] = job
      const settle = (reply: Reply): void => {
        const failure = typeof reply === 'string' ? undefined : reply.failure
        resolve(readReply(reply, operation, this.stages, this.options))
        if (failure?.limit) return this.#recover(kind, failure)
        if (operation === 'update' && !failure) this.#settings = job
        if (this.#runaways.size) this.#acquit(kind)
      }
      const fail = (error: Error): void => resolve({ output: '', calls: [], error })
      if (operation !== 'load' && input.length > this.options.memoryLimit / 16) {
        const message = `its input of ${input.length} characters is too large: raise \`memoryLimit\``
        return fail(scriptError({ message }, operation, this.options))
      }
      this.#schedule([{ job, kind, settle, fail, since: performance.now() }])
    })
  }

  close(): void {
    this.#closed = true
    this.#fail([...this.#endSession(), ...this.#suspects.splice(0)], 'it was closed before it had run')
  }

  #schedule(runs: Run[]): void {
    if (this.#closed) return this.#fail(runs, 'it was closed before it had run')
    for (const run of runs) {
      // A second runaway of a kind sends the rest of that kind to the back, where they delay no other event.
      if ((this.#runaways.get(run.kind) ?? 0) > 1) this.#suspects.push(run)
      else this.#running(runs).run(run)
    }
    if (!this.#suspects.length || (this.#session && !this.#session.idle)) return
    const fresh = this.#suspects.findIndex(({ since }) => performance.now() - since < MAX_WAIT)
    const stale = this.#suspects.splice(0, fresh < 0 ? Infinity : fresh)
    const next = this.#suspects.shift()
    if (next) this.#running([next]).run(next)
    this.#fail(stale, 'it keeps passing its limits on events like this one, which was not run')
  }

  /** The session; after a runaway a new one, brought to the state that the script can be given again. */
  #running(queued: Run[]): Session {
    if (this.#session) return this.#session
    const session = (this.#session = new Session(this.options))
    this.#restore(this.#load!)
    if (this.#settings) this.#restore(this.#settings)
    this.recall([...queued, ...this.#suspects].map(({ job }) => job[1]))
    return session
  }

  /** Repeats a job without its effects. */
  #restore(job: Job): void {
    this.#session?.run({
      job,
      settle: (reply) => {
        if (typeof reply === 'string' || !reply.failure) return this.#schedule([])
        if (job[0] === 'remember') this.options.history.clear()
        const { message } = scriptError(reply.failure, job[0], this.options)
        this.#fail([...this.#endSession(), ...this.#suspects.splice(0)], `it did not restart (${message})`)
      },
    })
  }

  #recover(kind: string, { limit }: Failure): void {
    const waiting = this.#endSession()
    if (!this.#loaded) return
    if (kind === 'signal' && limit === 'memory') this.options.history.clear()
    if (this.#runaways.size > 100) this.#runaways.clear()
    this.#runaways.set(kind, (this.#runaways.get(kind) ?? 0) + 1)
    this.#schedule([...this.#suspects.splice(0), ...waiting])
  }

  #acquit(kind: string): void {
    this.#schedule(this.#runaways.delete(kind) ? this.#suspects.splice(0) : [])
  }

  #endSession(): Run[] {
    const tasks = this.#session?.end() ?? []
    this.#session = undefined
    return tasks.filter((task): task is Run => 'kind' in task)
  }

  #fail(runs: Run[], message: string): void {
    for (const run of runs) run.fail(scriptError({ message }, run.job[0], this.options))
  }
}
