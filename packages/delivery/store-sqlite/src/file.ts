// The database at a path, whatever becomes of the file there.
import { isBusy, openHandle, type Handle, type Sql } from './handle'
import { moveRecords, saveLog, type Rescue } from './rescue'

/** `generation` counts the files that the records have been in. Row ids hold only within one. */
export type Work<Result> = (sql: Sql, generation: number) => Result

/**
 * - `read` takes no lock, and `write` is one transaction. If the file is lost and no new one can be made, both go on
 *   in the lost one, so that what it holds is still sent.
 * - `store` is a `write` that fails then, since its result would not outlive the process.
 */
export type Access = 'read' | 'write' | 'store'

export interface DatabaseFile {
  run<Result>(access: Access, work: Work<Result>): Result
  /** Throws if records that were in a lost file end here. */
  close(): void
}

function describeMove(status: 'lost' | 'copiedOver', { saved, isWhole }: Rescue): string {
  // What is read then may be the other database's pages, so it is never known to be all.
  if (status === 'copiedOver')
    return `another database was copied over the file in use. Events saved: ${saved}. Any others are lost, so restore a backup with mv, not cp`
  const loss = isWhole ? '' : '. The rest could not be read'
  return `the file was deleted or replaced in use. Events moved to the new one: ${saved}${loss}`
}

/** Opens the file on first use. Before each call it looks whether the file is still there, and mends that. */
export function useFile(
  path: string,
  wantsFsync: () => boolean,
  warn: (message: string) => void,
): DatabaseFile {
  const open = (): Handle => openHandle(path, wantsFsync)
  let handle: Handle | undefined
  let generation = 0
  let isStranded = false

  function replaceFile(lost: Handle, status: 'lost' | 'copiedOver'): void {
    const moved = moveRecords(lost, open)
    generation++
    isStranded = false
    if (moved === 'unreadable') {
      handle = undefined
      lost.removeLeftovers()
      lost.close()
      return warn('the file was overwritten in use, and its events could not be read')
    }
    handle = moved.handle
    lost.close()
    warn(describeMove(status, moved))
  }

  function replaceLog(current: Handle): void {
    saveLog(current)
    handle = undefined
    current.close()
    warn('the write-ahead log was deleted in use. Its events were saved')
  }

  function mend(current: Handle): void {
    const status = current.status()
    if (status === 'lost' || status === 'copiedOver') replaceFile(current, status)
    if (status === 'logLost') replaceLog(current)
  }

  function runInLostFile<Result>(lost: Handle, access: Access, work: Work<Result>, cause: unknown): Result {
    const message = `the file was deleted or replaced in use, and no new one can be made: ${(cause as Error).message}`
    if (access === 'store') throw new Error(message, { cause })
    if (!isStranded) warn(message)
    isStranded = true
    return access === 'read' ? work(lost.sql, generation) : lost.transact(() => work(lost.sql, generation))
  }

  function run<Result>(access: Access, work: Work<Result>): Result {
    const current = (handle ??= open())
    if (current.status() === 'intact') {
      if (access === 'read') return work(current.sql, generation)
      const result = current.transact(() => work(current.sql, generation))
      current.renewStamp()
      return result
    }
    try {
      mend(current)
    } catch (error) {
      if (isBusy(error) || handle !== current) throw error
      return runInLostFile(current, access, work, error)
    }
    return run(access, work)
  }

  return {
    run,
    close() {
      try {
        if (handle) mend(handle)
      } finally {
        handle?.close()
        handle = undefined
      }
    },
  }
}
