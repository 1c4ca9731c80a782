import type { Abort, Call, CallArgs, DestinationArgs, HookArgs, Payload } from '@x/core'
import { fromScript, toScript } from './event'
import { destinationKey } from './protocol'
import type { Sandbox } from './sandbox/sandbox'
import type { Scripts } from './scripts'

type Args = Pick<CallArgs<Payload, object>, 'payload' | 'call' | 'instance' | 'abort'>

/** One event's way through the stages. It keeps the script that it began with, so a swap never splits it. */
interface Passage {
  sandbox: Sandbox | undefined
  /** The destinations behind the plugin, once the event has reached it. */
  behind?: readonly string[]
  /** The destinations that the event has come up to. */
  reached: string[]
}

/** Runs the four stages of a script's plugins from the core's hooks. */
export class Stages {
  readonly #passages = new Map<string, Passage>()

  constructor(
    private readonly scripts: Scripts,
    private readonly required?: boolean,
  ) {}

  before(args: Args): unknown {
    return this.#run(this.#begin(args.payload), 'before', args)
  }

  enrichment(args: CallArgs<Payload, object>): unknown {
    const begun = this.#passages.get(args.payload.meta.rid)
    const passage = begun ?? this.#begin(args.payload)
    passage.behind = args.destinations
    if (!passage.sandbox && this.required) throw new Error('No live script is running, and `required` is set')
    // As a step of a pipeline the plugin has only its own place, so `before` runs here too.
    const before = begun ? undefined : this.#run(passage, 'before', args)
    if (!before) return this.#run(passage, 'enrichment', args)
    return before.then((result) => {
      if (result && 'abort' in result) return result
      const next = this.#run(passage, 'enrichment', { ...args, payload: result ?? args.payload })
      return next ? next.then((last) => last ?? result) : result
    })
  }

  destination(args: DestinationArgs<Payload, object>): unknown {
    const passage = this.#passages.get(args.payload.meta.rid)
    if (!passage?.behind?.includes(args.destination)) return
    passage.reached.push(args.destination)
    return this.#run(passage, `to:${destinationKey(args.destination)}`, args)
  }

  after(args: HookArgs<Payload, object>, call: Call): void {
    const { rid } = args.payload.meta
    const passage = this.#passages.get(rid)
    if (!passage) return
    this.#passages.delete(rid)
    const { sandbox, reached } = passage
    if (!sandbox) return
    const stages = reached.map((name) => `after:${destinationKey(name)}`)
    const runs = reached.length
      ? [...stages, 'after'].flatMap((stage) => this.#run(passage, stage, { ...args, call }) ?? [])
      : []
    if (!runs.length) return this.scripts.release(sandbox)
    void Promise.all(runs.map((run) => run.catch(this.scripts.report))).then(() =>
      this.scripts.release(sandbox),
    )
  }

  #begin({ meta }: Payload): Passage {
    const passage: Passage = { sandbox: this.scripts.current, reached: [] }
    if (passage.sandbox) this.scripts.hold(passage.sandbox)
    this.#passages.set(meta.rid, passage)
    return passage
  }

  /** Returns nothing, at once, if the script has no plugin in this stage. */
  #run(
    { sandbox }: Passage,
    stage: string,
    { payload, call, instance, abort }: Args,
  ): Promise<Payload | Abort | undefined> | undefined {
    if (!sandbox?.stages.has(stage)) return
    return sandbox.run(stage, toScript(payload, call), payload.event ?? call).then((result) => {
      this.scripts.apply(result, { operation: stage, payload }, instance)
      if (!result.output || stage.startsWith('after')) return
      return result.output === 'null'
        ? abort('the live script returned null')
        : fromScript(result.output, payload, call)
    })
  }
}
