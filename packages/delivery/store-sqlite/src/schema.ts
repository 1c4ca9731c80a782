/**
 * The format's version is in each table's name, so that versions can share a file and never touch each other's rows.
 *
 * - `file` is the name that the connection attaches it under.
 * - `AUTOINCREMENT`: an id is never used again, so a late acknowledgement cannot delete a newer record.
 * - `holder` names the row of `x_leases_v1` that has claimed the record.
 * - `x_lease_terms_v1` times each lease on a clock that cannot be set. Release 0.1 does not know it, so a row
 *   counts only while its `until` is that of the lease.
 * - `x_totals_v1` spares each write a count of the whole queue.
 * - `x_stamp_v1` has one row, which `stamp.ts` explains.
 */
export const SCHEMA = `
  CREATE TABLE IF NOT EXISTS file.x_records_v1 (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    queue TEXT NOT NULL, holder TEXT,
    rid TEXT, ts INTEGER, key TEXT, body TEXT, bytes INTEGER NOT NULL
  );
  CREATE INDEX IF NOT EXISTS file.x_records_v1_by_holder ON x_records_v1 (queue, holder, id);
  CREATE TABLE IF NOT EXISTS file.x_damaged_v1 (queue TEXT NOT NULL, rid, ts, key, body);
  CREATE TABLE IF NOT EXISTS file.x_leases_v1 (holder TEXT PRIMARY KEY, queue TEXT NOT NULL, until INTEGER NOT NULL);
  CREATE TABLE IF NOT EXISTS file.x_lease_terms_v1 (holder TEXT PRIMARY KEY, until INTEGER, began INTEGER, ends INTEGER);
  CREATE TABLE IF NOT EXISTS file.x_totals_v1 (queue TEXT PRIMARY KEY, count INTEGER NOT NULL, bytes INTEGER NOT NULL);
  CREATE TABLE IF NOT EXISTS file.x_stamp_v1 (id INTEGER NOT NULL, count INTEGER NOT NULL);
  INSERT INTO x_stamp_v1 SELECT random() >> 16, 0 WHERE NOT EXISTS (SELECT 1 FROM x_stamp_v1);

  CREATE TRIGGER IF NOT EXISTS file.x_records_v1_added AFTER INSERT ON x_records_v1 BEGIN
    INSERT INTO x_totals_v1 VALUES (new.queue, 1, new.bytes)
    ON CONFLICT (queue) DO UPDATE SET count = count + 1, bytes = bytes + new.bytes;
  END;
  CREATE TRIGGER IF NOT EXISTS file.x_records_v1_deleted AFTER DELETE ON x_records_v1 BEGIN
    UPDATE x_totals_v1 SET count = count - 1, bytes = iif(count = 1, 0, bytes - old.bytes) WHERE queue = old.queue;
  END;
  CREATE TRIGGER IF NOT EXISTS file.x_leases_v1_deleted AFTER DELETE ON x_leases_v1 BEGIN
    DELETE FROM x_lease_terms_v1 WHERE holder = old.holder;
  END;`
