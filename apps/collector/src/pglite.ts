// The database of a collector that has no DATABASE_URL: Postgres compiled to WebAssembly, in a folder.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { PGlite } from '@electric-sql/pglite'
import Database from 'libsql'

/** Two processes would corrupt the database. Unlike a pid file, SQLite's lock ends with its process, however it dies. */
function lock(dataDir: string): void {
  const file = new Database(join(dataDir, 'pglite.lock'))
  try {
    file.exec('BEGIN EXCLUSIVE')
  } catch (cause) {
    throw new Error(`Another collector is using ${dataDir}. Stop it, or set DATA_DIR`, { cause })
  }
  // Without a reference, the file would be collected and the lock released.
  process.once('exit', () => file.close())
}

export async function openPglite(dataDir: string): Promise<PGlite> {
  lock(dataDir)
  const folder = join(dataDir, 'pglite')
  if (!existsSync(folder)) console.log('Making the database. This takes a few seconds, once.')
  const { PGlite } = await import('@electric-sql/pglite')
  return PGlite.create(folder)
}
