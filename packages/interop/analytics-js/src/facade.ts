import { snapshot, type Data } from '@x/core'
import type { PluginEvent } from './context'

/** The `payload` of a middleware: the event in `obj`, and the common accessors, which return copies. */
export class Facade {
  constructor(public obj: PluginEvent) {}

  rawEvent = (): PluginEvent => this.obj
  json = (): PluginEvent => snapshot(this.obj)
  field = (key: string): unknown => snapshot(this.obj[key])
  /** The value at a dotted path, such as `properties.total`. */
  proxy = (path: string): unknown =>
    snapshot(path.split('.').reduce<unknown>((parent, key) => (parent as Data | undefined)?.[key], this.obj))

  type = (): PluginEvent['type'] => this.obj.type
  action = this.type
  event = (): string | undefined => this.obj.event
  name = (): string | undefined => this.obj.name
  category = (): string | undefined => this.obj.category
  userId = (): string | null | undefined => this.obj.userId
  anonymousId = (): string | null | undefined => this.obj.anonymousId
  groupId = (): string | undefined => this.obj.groupId
  previousId = (): string | null | undefined => this.obj.previousId
  timestamp = (): Date => new Date(this.obj.timestamp!)
  properties = (): Data => snapshot(this.obj.properties ?? {})
  traits = (): Data => snapshot(this.obj.traits ?? (this.obj.context.traits as Data | undefined) ?? {})
  email = (): unknown => this.traits().email ?? this.obj.properties?.email
  context = (): Data => snapshot(this.obj.context)
  integrations = (): Data => snapshot(this.obj.integrations)
}
