// One event a request, to a destination that counts.
import { apart } from '../apart'
import { interleaveApart, median, printRates } from '../measure'
import { eventJson, sendLoad } from './load'
import type { Progress } from './servers'

const REQUESTS = 20_000
const CONNECTIONS = 32
const ROUNDS = 5

export async function singleEvents(): Promise<void> {
  const names = ['@x/collector', 'node:http', 'Express']
  const urls = new Map<string, string>()
  const byProcessorTime = new Map(names.map((name): [string, number[]] => [name, []]))

  const rates = await interleaveApart(
    { names, open: () => apart(new URL('servers.ts', import.meta.url)) },
    async (remote, name) => {
      if (!urls.has(name)) urls.set(name, await remote.call('start', name))
      const before = await remote.call<Progress>('progress')
      const began = performance.now()
      const url = urls.get(name)!
      await sendLoad({ url, path: '/v1/t', body: eventJson, requests: REQUESTS, connections: CONNECTIONS })
      const seconds = (performance.now() - began) / 1000
      const { count, processorSeconds } = await remote.call<Progress>('progress')
      if (count - before.count !== REQUESTS) throw new Error(`${name} counted ${count - before.count} events`)
      byProcessorTime.get(name)!.push(REQUESTS / (processorSeconds - before.processorSeconds))
      return REQUESTS / seconds
    },
    ROUNDS,
  )
  printRates(`One event a request, over ${CONNECTIONS} connections`, rates, '@x/collector')
  // A client that cannot keep the fastest server busy would flatter the others.
  const medians = names.map((name) => [name, median(byProcessorTime.get(name)!.slice(-ROUNDS))])
  printRates(
    "The same, for each second of the server's processor time",
    Object.fromEntries(medians),
    '@x/collector',
  )
}
