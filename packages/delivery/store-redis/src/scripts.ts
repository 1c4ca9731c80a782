// Each change to a queue is one script, so that it is atomic and takes one round trip.
// A record is a stream entry. It is claimed while it is pending in the group, and its idle time there is its lease.

/** Redis answers nobody while a script runs, and a claim that outlasts the timeout would be tried for ever. */
const CLAIM_BYTES = 4_000_000
/** How many entries a claim reads before it looks at their size. */
const CLAIM_STEP = 100

const PRELUDE = `
  local stream, bytesKey, damagedKey = KEYS[1], KEYS[2], KEYS[3]
  local GROUP, RELEASED = 'senders', 'released'

  local function field(entry, name)
    for at = 1, #entry[2], 2 do
      if entry[2][at] == name then return entry[2][at + 1] end
    end
    return ''
  end

  -- Deleted entries are never read again, so a new group can always start at the beginning.
  local function ensureGroup() redis.pcall('XGROUP', 'CREATE', stream, GROUP, '0') end

  -- A write that changes nothing. A replica refuses it, where it would answer a read with what may be stale.
  local function requirePrimary() redis.call('XACK', stream, GROUP, '0-0') end

  -- Returns the bytes that it freed.
  local function remove(id, bytes)
    redis.call('XACK', stream, GROUP, id)
    return redis.call('XDEL', stream, id) * (tonumber(string.match(bytes, '^%d+$')) or 0)
  end

  -- No script deletes the stream, so one that is missing has never been used, or has been lost.
  local function length() return redis.call('EXISTS', stream) == 1 and redis.call('XLEN', stream) or -1 end

  local function countBytes(change)
    if redis.call('XLEN', stream) == 0 then
      redis.call('DEL', bytesKey)
      return 0
    end
    local total = math.max(0, (tonumber(redis.call('GET', bytesKey)) or 0) + change)
    redis.call('SET', bytesKey, string.format('%d', total))
    return total
  end

  -- A live consumer is created again by its next claim.
  local function forgetIdleConsumers()
    for _, consumer in ipairs(redis.call('XINFO', 'CONSUMERS', stream, GROUP)) do
      local entry = { '', consumer }
      if field(entry, 'pending') == 0 then redis.call('XGROUP', 'DELCONSUMER', stream, GROUP, field(entry, 'name')) end
    end
  end

  -- The oldest entries that nobody holds: those whose lease has lapsed, then new ones.
  local cursor = '-'
  local function take(consumer, lease, count)
    local entries = {}
    while cursor ~= '0-0' and #entries < count do
      local reply = redis.call('XAUTOCLAIM', stream, GROUP, consumer, lease, cursor, 'COUNT', math.min(count - #entries, 1000))
      cursor = reply[1]
      for _, entry in ipairs(reply[2]) do entries[#entries + 1] = entry end
    end
    if #entries > 0 then forgetIdleConsumers() end
    if #entries < count then
      local reply = redis.call('XREADGROUP', 'GROUP', GROUP, consumer, 'COUNT', count - #entries, 'STREAMS', stream, '>')
      for _, entry in ipairs(reply and reply[1][2] or {}) do entries[#entries + 1] = entry end
    end
    return entries
  end
`

const BODIES = {
  /**
   * `consumer, lease, maxQueued, maxQueuedBytes`, then five fields for each record. Returns whether the stream was
   * there, and the evicted rids.
   */
  add: `
    local existed, added = redis.call('EXISTS', stream), 0
    for at = 5, #ARGV, 5 do
      redis.call('XADD', stream, '*', 'rid', ARGV[at], 'ts', ARGV[at + 1], 'key', ARGV[at + 2], 'body', ARGV[at + 3], 'bytes', ARGV[at + 4])
      added = added + ARGV[at + 4]
    end
    ensureGroup()
    local evicted, bytes = {}, countBytes(added)
    while true do
      local excess = redis.call('XLEN', stream) - ARGV[3]
      if excess <= 0 and bytes <= tonumber(ARGV[4]) then return { existed, evicted } end
      local entries = take(ARGV[1], ARGV[2], math.max(1, excess))
      if #entries == 0 then return { existed, evicted } end
      for _, entry in ipairs(entries) do
        evicted[#evicted + 1] = field(entry, 'rid')
        bytes = countBytes(-remove(entry[1], field(entry, 'bytes')))
      end
    end`,

  /**
   * `consumer, lease, count`, the time that the server's clock should show (0 if unknown), and by how much it may
   * differ. Returns the time that it shows, entries, and whether there may be more. It stops early at `CLAIM_BYTES`.
   *
   * Redis counts idle time by its wall clock. When that has jumped, every lease starts again. A worker that has no
   * earlier reading can only tell a jump back, by entries that are dated in the future and so have no idle time.
   */
  claim: `
    requirePrimary()
    local time = redis.call('TIME')
    local now = time[1] * 1000 + math.floor(time[2] / 1000)
    if redis.call('XLEN', stream) == 0 then return { now, {}, 0 } end
    ensureGroup()
    local expected = tonumber(ARGV[4])
    if math.abs(now - expected) > tonumber(ARGV[5]) then
      for _, pending in ipairs(redis.call('XPENDING', stream, GROUP, '-', '+', 2147483647)) do
        local id, holder, idle = unpack(pending)
        if holder ~= RELEASED and (expected > 0 or idle <= 0) then
          redis.call('XCLAIM', stream, GROUP, holder, 0, id, 'JUSTID')
        end
      end
    end
    local entries, bytes, count = {}, 0, tonumber(ARGV[3])
    while #entries < count and bytes < ${CLAIM_BYTES} do
      local wanted = math.min(count - #entries, ${CLAIM_STEP})
      local step = take(ARGV[1], ARGV[2], wanted)
      for _, entry in ipairs(step) do
        entries[#entries + 1] = entry
        bytes = bytes + (tonumber(field(entry, 'bytes')) or 0)
      end
      if #step < wanted then return { now, entries, 0 } end
    end
    return { now, entries, 1 }`,

  /** An id and its bytes for each record. Returns how many records are left, or -1 if there is no stream. */
  ack: `
    local freed = 0
    for at = 1, #ARGV, 2 do freed = freed + remove(ARGV[at], ARGV[at + 1]) end
    countBytes(-freed)
    return length()`,

  /** `consumer`, then ids. The group is missing after another worker's `clear`. */
  renew: `
    requirePrimary()
    for at = 2, #ARGV do redis.pcall('XCLAIM', stream, GROUP, ARGV[1], 0, ARGV[at], 'JUSTID') end`,

  /** Ids. Returns the rids of those that were still there. */
  setAside: `
    local rids = {}
    for _, id in ipairs(ARGV) do
      for _, entry in ipairs(redis.call('XRANGE', stream, id, id)) do
        redis.call('XADD', damagedKey, '*', unpack(entry[2]))
        rids[#rids + 1] = field(entry, 'rid')
        countBytes(-remove(id, field(entry, 'bytes')))
      end
    end
    return rids`,

  /** Returns -1 if there is no stream. */
  size: `
    requirePrimary()
    return length()`,

  /** Returns rids. The empty stream stays, so that no id is used twice and a late `ack` deletes nothing. */
  clear: `
    local rids = {}
    for at, entry in ipairs(redis.call('XRANGE', stream, '-', '+')) do rids[at] = field(entry, 'rid') end
    redis.call('XTRIM', stream, 'MAXLEN', 0)
    redis.pcall('XGROUP', 'DESTROY', stream, GROUP)
    redis.call('DEL', bytesKey, damagedKey)
    return rids`,

  /** `consumer`. Its entries are dated back, so that the next claim finds their lease lapsed. */
  release: `
    local pending = redis.pcall('XPENDING', stream, GROUP, '-', '+', 2147483647, ARGV[1])
    if pending.err then return end
    for _, entry in ipairs(pending) do
      redis.call('XCLAIM', stream, GROUP, RELEASED, 0, entry[1], 'TIME', 1, 'JUSTID')
    end
    forgetIdleConsumers()`,
}

export type Script = keyof typeof BODIES

export const SCRIPTS = Object.entries(BODIES).map(([name, body]) => ({ name, lua: PRELUDE + body }))
