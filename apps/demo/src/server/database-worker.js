// PostgreSQL, in memory. It takes seconds to start, so it has a thread of its own and the shop stays quick.
import { parentPort } from 'node:worker_threads'
import { PGlite } from '@electric-sql/pglite'

const database = new PGlite()

parentPort.on('message', ({ text, values, replyPort }) =>
  database.query(text, values).then(
    ({ rows }) => replyPort.postMessage({ rows }),
    ({ message, code }) => replyPort.postMessage({ error: { message, code } }),
  ),
)
