import { storeContract } from '../../test/store-contract'
import { memoryStore } from './memory'

storeContract('The memory store', { durable: false }, () => ({ store: memoryStore }))
