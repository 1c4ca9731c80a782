// The server for the operator, on a port of its own: the metrics and, since no other client can open PGlite, SQL.
import { createHash, randomBytes, timingSafeEqual } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import { text } from 'node:stream/consumers'
import type { PGlite } from '@electric-sql/pglite'
import { toError } from '@x/core/kit'
import type { Registry } from 'prom-client'
import { sendJson } from './listen'

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>

const digest = (value: string = ''): Buffer => createHash('sha256').update(value).digest()

/**
 * Any page in the operator's browser can reach this port, so a query needs a token. It is written to `headerFile`
 * as a whole header, for `curl -H @file`, and is then in no log and no shell history.
 */
export function createSqlHandler(database: PGlite, headerFile: string): Handler {
  const authorization = `Bearer ${randomBytes(24).toString('base64url')}`
  writeFileSync(headerFile, `authorization: ${authorization}\n`, { mode: 0o600 })
  return async (request, response) => {
    if (!timingSafeEqual(digest(request.headers.authorization), digest(authorization)))
      return sendJson(response, 401, { error: 'Send the header that is in the file sql-header of DATA_DIR' })
    const sql = await text(request)
    // Inserts share the one session. In a transaction of its own, a failed query cannot leave that in a bad state.
    const results = await database.transaction((transaction) => transaction.exec(sql))
    const { rows = [], fields = [], affectedRows = 0 } = results.at(-1) ?? {}
    sendJson(response, 200, fields.length ? rows : { affectedRows })
  }
}

export function createAdminServer(metrics: Registry, runSql: Handler | undefined): Server {
  const answer: Handler = async (request, response) => {
    if (request.url === '/sql' && request.method === 'POST' && runSql) return runSql(request, response)
    if (request.url !== '/metrics') return sendJson(response, 404, { error: 'The metrics are at /metrics' })
    const body = await metrics.metrics()
    response.writeHead(200, { 'content-type': metrics.contentType }).end(body)
  }
  return createServer((request, response) => {
    answer(request, response).catch((thrown) => sendJson(response, 400, { error: toError(thrown).message }))
  })
}
