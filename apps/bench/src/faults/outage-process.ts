import { longOutage } from './collector-faults'

console.log(JSON.stringify(await longOutage(1_000_000)))
