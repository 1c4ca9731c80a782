// Saving the events of a file that was deleted or replaced in use. The open handle can still read them.
import { isBusy, type Handle, type Sql } from './handle'
import { ALL_LEASES, release, writeLease, type Lease } from './leases'

const ROWS_AT_A_TIME = 1000

type Bytes = ArrayBuffer | null
type StoredRow = { id: number; ts: number | null; bytes: number } & Record<(typeof TEXTS)[number], Bytes>

/** Copied as bytes, so that a damaged record stays as it is until a claim sets it aside and reports it. */
const TEXTS = ['queue', 'holder', 'rid', 'key', 'body'] as const
// In a file that was copied over, a page may be another table's. So both statements check what their rows look like.
const READ = `
  SELECT id, CAST(ts AS REAL) AS ts, CAST(bytes AS REAL) AS bytes,
    ${TEXTS.map((column) => `CAST(${column} AS BLOB) AS ${column}`).join(', ')}
  FROM x_records_v1 WHERE id > ? AND typeof(queue) = 'text' AND typeof(bytes) != 'null'
  ORDER BY id LIMIT ${ROWS_AT_A_TIME}`
const READ_LEASES = `${ALL_LEASES}
  WHERE holder NOT GLOB '*[^0-9a-f-]*' AND typeof(queue) = 'text' AND typeof(until) != 'null'`
const WRITE = `
  INSERT INTO x_records_v1 (ts, bytes, ${TEXTS.join(', ')})
  VALUES (?, ?, ${TEXTS.map(() => 'CAST(? AS TEXT)').join(', ')})`

/** How many records were copied, and whether that is all of them. */
export interface Rescue {
  saved: number
  isWhole: boolean
}

type Moved = Rescue & { handle: Handle }

/** Copies every queue, since a process that has ended cannot save its own. Claims stay with their holders. */
function copy(from: Sql, to: Sql): Rescue {
  const rescue = { saved: 0, isWhole: true }

  function readOrSkip<Row>(read: () => Row[]): Row[] {
    try {
      return read()
    } catch {
      rescue.isWhole = false
      return []
    }
  }

  for (const lease of readOrSkip(() => from<Lease>(READ_LEASES))) {
    // A backup of the same file has claims that their holders have long since finished with.
    release(to, lease.queue, lease.holder)
    writeLease(to, lease)
  }
  for (let lastId = 0; ;) {
    const rows = readOrSkip(() => from<StoredRow>(READ, lastId))
    if (!rows.length) break
    for (const row of rows) {
      to(WRITE, row.ts, row.bytes, ...TEXTS.map((column) => row[column] && Buffer.from(row[column])))
      lastId = Math.max(lastId, row.id)
    }
    rescue.saved += rows.length
  }
  // A claim whose lease could not be read would never lapse.
  to('UPDATE x_records_v1 SET holder = NULL WHERE holder NOT IN (SELECT holder FROM x_leases_v1)')
  return rescue
}

function copyToNewFile(lost: Handle, open: () => Handle): Moved {
  lost.removeLeftovers()
  const handle = open()
  try {
    return { handle, ...handle.transact(() => copy(lost.sql, handle.sql)) }
  } catch (error) {
    handle.close()
    throw error
  }
}

/**
 * Moves the records of `lost` to the file that `open` opens. Processes that shared the lost file take turns at its
 * lock, and the first empties it, so that each record is copied once.
 */
export function moveRecords(lost: Handle, open: () => Handle): Moved | 'unreadable' {
  let hadLock = false
  let moved: Moved | undefined
  try {
    return lost.transact(() => {
      hadLock = true
      moved = copyToNewFile(lost, open)
      lost.sql('DELETE FROM x_records_v1')
      lost.sql('DELETE FROM x_leases_v1')
      return moved
    })
  } catch (error) {
    // A file that was overwritten may be too damaged to empty, or even to lock.
    if (moved) return moved
    if (hadLock || isBusy(error)) throw error
    return 'unreadable'
  }
}

/** Writes a deleted log's commits into the database, after which the handle can be closed without loss. */
export function saveLog(handle: Handle): void {
  const [checkpoint] = handle.sql<{ busy: number }>('PRAGMA file.wal_checkpoint(TRUNCATE)')
  if (checkpoint?.busy) throw Object.assign(new Error('database is locked'), { code: 'SQLITE_BUSY' })
  handle.transact(handle.removeLeftovers)
}
