/** One event as it came over the wire. */
export interface Arrival {
  id: number
  destination: string
  name: string
  body: Record<string, unknown>
}

export interface WireState {
  down: boolean
  /** Newest first. */
  arrivals: Arrival[]
}

const MAX_ARRIVALS = 200

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Remembers what the three destinations have sent, and can play an outage. */
export class Wire {
  readonly state: WireState = { down: false, arrivals: [] }
  readonly #onChange: () => void
  #lastId = 0

  constructor(onChange: () => void) {
    this.#onChange = onChange
  }

  setDown(down: boolean): void {
    this.state.down = down
    this.#onChange()
  }

  /** Takes one event or a `{ batch }`, and returns the HTTP status to answer with. */
  receive(destination: string, body: unknown): number {
    if (this.state.down) return 503
    const events: unknown[] = isRecord(body) && Array.isArray(body.batch) ? body.batch : [body]
    if (!events.every(isRecord)) return 400
    for (const event of events) {
      const name = String(event.event ?? event.type)
      this.state.arrivals.unshift({ id: ++this.#lastId, destination, name, body: event })
    }
    this.state.arrivals.splice(MAX_ARRIVALS)
    this.#onChange()
    return 200
  }
}
