import type { Abort, CallArgs, DestinationArgs, Payload } from '@x/core'
import { fromScript, toScript } from './event'
import type { Options } from './options'
import { Passages, type Passage } from './passages'
import { destinationKey, type Job } from './protocol'
import type { Scripts } from './scripts'

type Args = CallArgs<Payload, object>

/** Missing, so that the hook stays synchronous, when the script has no plugin in the stage. */
type Running = Promise<Payload | Abort> | undefined

/** Runs the stages of a script's plugins from the core's hooks. */
export class Stages {
  readonly passages: Passages

  constructor(
    private readonly options: Options,
    private readonly scripts: Scripts,
  ) {
    this.passages = new Passages(
      options.name,
      scripts,
      (passage) => passage.arrived && this.#show(passage, 'after', passage.shared),
    )
  }

  before(args: Args): Running {
    // With no destination, nothing would tell of a drop on the way, so the event begins at `enrichment`.
    const passage = args.destinations.length ? this.passages.begin(args) : undefined
    return passage && this.#run(passage, 'before', args)
  }

  enrichment(args: Args): Running {
    const begun = this.passages.find(args.payload)
    if (begun) return this.#run(begun, 'enrichment', args)
    const passage = this.passages.begin(args)
    if (!passage && this.options.required) throw new Error('No live script is running, and `required` is set')
    if (!passage) return
    // As a step of a pipeline the plugin has only its own place, so `before` runs here too.
    const enrich = (payload: Payload): Running => this.#run(passage, 'enrichment', { ...args, payload })
    const running =
      this.#run(passage, 'before', args)?.then((result) =>
        'abort' in result ? result : (enrich(result) ?? result),
      ) ?? enrich(args.payload)
    if (passage.ahead.size) return running
    const leave = (): void => this.passages.leave(passage)
    if (!running) leave()
    return running?.finally(leave)
  }

  /** Notes the event as the last Start hook has left it. */
  shared({ payload }: Args): void {
    const passage = this.passages.find(payload)
    if (passage) passage.shared = payload
  }

  destination(args: DestinationArgs<Payload, object>): Running {
    const passage = this.passages.find(args.payload)
    if (!passage) return
    const key = destinationKey(args.destination)
    const arrive = (result: Payload | Abort): Payload | Abort => {
      if ('abort' in result) return result
      passage.arrived = true
      this.#show(passage, `after:${key}`, result)
      this.passages.unmark(result)
      this.passages.leave(passage, args.destination)
      return result
    }
    const running = this.#run(passage, `to:${key}`, args)
    if (!running) arrive(args.payload)
    return running?.then(arrive)
  }

  #run(passage: Passage, stage: string, { payload, call, abort }: Args): Running {
    const { sandbox, actor, descent } = passage
    if (!sandbox.stages.has(stage)) return
    const job: Job = [stage, toScript(payload, call, sandbox.spell), undefined, actor.owner]
    return sandbox.run(job, payload.event ?? call).then((result) => {
      this.scripts.apply(result, { operation: stage, actor, payload, descent })
      if (result.output === 'null') return abort('the live script returned null')
      const changed = result.output
        ? fromScript(result.output, payload, call, { spell: sandbox.spell, report: this.scripts.report })
        : payload
      if (stage === 'enrichment') passage.shared = changed
      return changed
    })
  }

  /** Runs a stage whose result nothing waits for. */
  #show({ sandbox, call, actor, descent }: Passage, operation: string, payload: Payload): void {
    if (!sandbox.stages.has(operation)) return
    const job: Job = [operation, toScript(payload, call, sandbox.spell), undefined, actor.owner]
    void this.scripts.runAside(sandbox, job, { operation, actor, payload, descent })
  }
}
