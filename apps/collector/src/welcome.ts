// What the server prints when it has started.
import { TRIAL_KEY, type Environment } from './environment'

const LATEST = 'select timestamp, user_id, event, properties from events order by seq desc limit 5'

export function welcome(
  { sources, databaseUrl, redisUrl, dataDir }: Environment,
  { url, adminUrl, headerFile }: { url: string; adminUrl: string; headerFile: string },
): string {
  const key = sources[0]!.writeKey === TRIAL_KEY ? TRIAL_KEY : '$WRITE_KEY'
  const query = databaseUrl
    ? `psql "$DATABASE_URL" -c '${LATEST}'`
    : `curl ${adminUrl}/sql -H '@${headerFile}' -d '${LATEST}'`
  return `
The collector is listening on ${url}
  Database  ${databaseUrl ? 'PostgreSQL' : `PGlite, in ${dataDir}`}
  Queue     ${redisUrl ? 'Redis' : `SQLite, in ${dataDir}`}
  Health    ${url}/health
  Metrics   ${adminUrl}/metrics

Send an event:
  curl ${url}/v1/track -u "${key}:" -d '{"userId":"u1","event":"Signed Up","properties":{"plan":"pro"}}'

See its row:
  ${query}
`
}
