// Wires up the parts that move a message. A lower part reaches a higher one only through a callback given here.
import { createDispatcher, type Send } from '../dispatch/dispatcher'
import { createHandOver } from '../dispatch/hand-over'
import { Emitter } from '../events/emitter'
import { Frames, type Origin } from '../hooks/frames'
import { HookRunner } from '../hooks/runner'
import { createRequests, type Requests } from '../identity/requests'
import { createGates } from '../loading/gates'
import { createLoader, type Loader } from '../loading/loader'
import type { Meta } from '../payload/message'
import { Registry } from '../plugins/registry'
import { createQueues, type QueueOf } from '../queue/queues'
import { Routes } from '../routing/routes'
import type { AnalyticsInstance, State } from '../types/instance'
import type { Scope } from '../types/payload'
import type { Settings } from './options'

/** An event waits a tenth of `hookTimeout` behind a slow one before its receipt says `held`, but no longer than this. */
const MAX_PATIENCE = 1000

interface Needs {
  instance: AnalyticsInstance
  context: State['context']
  instanceFor(depth: number, scope: Scope | undefined, origin: Origin | undefined): AnalyticsInstance
  newMeta(): Meta
  beforeInitializing(): void
}

interface Engine {
  emitter: Emitter
  frames: Frames
  hooks: HookRunner
  loader: Loader
  queueOf: QueueOf
  registry: Registry
  requests: Requests
  routes: Routes
  send: Send
}

export function createEngine({ hookTimeout, loadTimeout, maxHeld }: Settings, needs: Needs): Engine {
  const { instance, context, instanceFor, newMeta, beforeInitializing } = needs
  const registry: Registry = new Registry(() => routes.forget())
  const routes = new Routes(registry)
  const emitter = new Emitter(() => ({ instance, plugins: registry.plugins }))
  const frames: Frames = new Frames((request, task) => requests.enter(request, task))
  const hooks = new HookRunner({
    emitter,
    frames,
    hookTimeout,
    instance,
    pluginStates: () => registry.states,
  })
  const requests = createRequests(routes, hooks, emitter)
  const queueOf = createQueues(emitter, maxHeld)
  const send: Send = createDispatcher({
    emitter,
    frames,
    hooks,
    registry,
    routes,
    queueOf,
    instanceFor,
    newMeta,
    handOver: createHandOver(emitter, frames, () => context.debug),
    holdReason: (destination, payload) => loader.holdReason(destination, payload),
    patience: Math.min(hookTimeout / 10, MAX_PATIENCE),
  })
  const loader = createLoader({
    emitter,
    frames,
    registry,
    queueOf,
    send,
    loadTimeout,
    beforeInitializing,
    askGates: createGates(routes, hooks),
    isOffline: () => context.offline,
  })
  return { emitter, frames, hooks, loader, queueOf, registry, requests, routes, send }
}
