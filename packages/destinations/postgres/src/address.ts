// Reading a connection URL for what may be shown of it, and what may not.
import { unescape } from 'node:querystring'

export interface Address {
  /** The server and the database, without the user, the password and the query. */
  url: string
  secrets: string[]
}

/** Returns nothing for anything but a `postgres://` or `postgresql://` URL. */
export function parseAddress(text: unknown): Address | undefined {
  if (typeof text !== 'string' || !/^postgres(ql)?:\/\//.test(text)) return undefined
  // A URL for a Unix socket has a user and no host, which `URL` refuses.
  const withHost = URL.canParse(text) ? text : text.replace('@/', '@localhost/')
  if (!URL.canParse(withHost)) return undefined
  const { host, pathname, hash, password, searchParams } = new URL(withHost)
  // A password with a bare `/` or `#` ends the host early, and the rest of it would pass for the database's name.
  if ((pathname + hash).includes('@')) return undefined
  const secrets = [password, unescape(password), searchParams.get('password') ?? '']
  return {
    url: `postgres://${searchParams.get('host') ?? host}${pathname}`,
    secrets: secrets.filter(Boolean),
  }
}
