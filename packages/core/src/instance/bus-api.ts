// The members with which the app and plugins listen to events, and send their own.
import { CORE_EVENTS } from '../constants'
import type { Send } from '../dispatch/dispatcher'
import type { Emitter } from '../events/emitter'
import type { Frames } from '../hooks/frames'
import type { Message } from '../payload/message'
import type { Registry } from '../plugins/registry'
import type { AnalyticsInstance, Listener } from '../types/instance'
import type { Data } from '../types/payload'
import type { Lifecycle } from './lifecycle'

interface Needs {
  instance: AnalyticsInstance
  emitter: Emitter
  frames: Frames
  registry: Registry
  lifecycle: Lifecycle
  send: Send
  onPurge(names: string[]): void
}

export function createBusApi(needs: Needs): Data {
  const { instance, emitter, frames, registry, lifecycle, send } = needs

  /** A batch holds many visitors' events, and its timer belongs to whichever request happened to start it. */
  function isAboutBatch({ type, plugin, rid }: Message): boolean {
    if (type === 'error')
      return !rid && !frames.current.origin && !!registry.states[plugin as string]?.destination
    return type === 'delivered' || type === 'deliveryFailed'
  }

  function publish(message: Message): void {
    const { type } = message
    if (type === 'error') return void emitter.report(message.plugin as string, message.error, message)
    frames.guardNesting()
    // A `bootstrap` hook may dispatch before `Analytics()` has returned, and so before the app can listen.
    if (lifecycle.isCreating) queueMicrotask(emitter.keepForLatecomers(type, message))
    if (type === 'purge') needs.onPurge([message.plugins ?? []].flat() as string[])
    send(type, message, { depth: frames.current.depth + 1 })
    lifecycle.update()
  }

  function dispatch(event: string | Message): void {
    const message = typeof event === 'string' ? { type: event } : event
    if (CORE_EVENTS.includes(message.type)) throw new Error(`reserved action ${message.type}`)
    if (isAboutBatch(message)) frames.outsideRequests(() => publish(message))
    else publish(message)
  }

  function ready(listener: Listener<string>): () => void {
    const payload = lifecycle.ready
    if (!payload) return emitter.once('ready', listener)
    listener({ payload, instance, plugins: registry.plugins })
    return () => {}
  }

  return {
    on: (type: string, listener: Listener<string>) => emitter.on(type, listener),
    once: (type: string, listener: Listener<string>) => emitter.once(type, listener),
    ready,
    dispatch,
    recheckGates: () => lifecycle.update(),
    events: {
      core: CORE_EVENTS,
      get plugins() {
        return registry.eventNames()
      },
    },
  }
}
