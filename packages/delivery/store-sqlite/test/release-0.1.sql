-- A dump of a file that release 0.1 wrote: two records, the first claimed. Users have such files, so never edit it.
BEGIN TRANSACTION;
CREATE TABLE x_damaged_v1 (queue TEXT NOT NULL, rid, ts, key, body);
CREATE TABLE x_leases_v1 (holder TEXT PRIMARY KEY, queue TEXT NOT NULL, until INTEGER NOT NULL);
INSERT INTO "x_leases_v1" VALUES('9cb47f40-c0e6-4dd5-bd69-f13963657d53','q',1700000010000);
CREATE TABLE x_records_v1 (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    queue TEXT NOT NULL, holder TEXT,
    rid TEXT, ts INTEGER, key TEXT, body TEXT, bytes INTEGER NOT NULL
  );
INSERT INTO "x_records_v1" VALUES(1,'q','9cb47f40-c0e6-4dd5-bd69-f13963657d53','r1',1700000000000,'""','{"n":1}',7);
INSERT INTO "x_records_v1" VALUES(2,'q',NULL,'r2',1700000000001,'"engage"','{"n":"é"}',16);
CREATE TABLE x_totals_v1 (queue TEXT PRIMARY KEY, count INTEGER NOT NULL, bytes INTEGER NOT NULL);
INSERT INTO "x_totals_v1" VALUES('q',2,23);
CREATE INDEX x_records_v1_by_holder ON x_records_v1 (queue, holder, id);
CREATE TRIGGER x_records_v1_added AFTER INSERT ON x_records_v1 BEGIN
    INSERT INTO x_totals_v1 VALUES (new.queue, 1, new.bytes)
    ON CONFLICT (queue) DO UPDATE SET count = count + 1, bytes = bytes + new.bytes;
  END;
CREATE TRIGGER x_records_v1_deleted AFTER DELETE ON x_records_v1 BEGIN
    UPDATE x_totals_v1 SET count = count - 1, bytes = iif(count = 1, 0, bytes - old.bytes) WHERE queue = old.queue;
  END;
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('x_records_v1',2);
COMMIT;
