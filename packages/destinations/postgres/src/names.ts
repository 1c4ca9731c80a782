// The table's name is the only option that becomes part of a statement, so it is held to plain letters.

export interface TableName {
  /** Without one, the connection's `search_path` decides. */
  schema?: string
  table: string
}

export const DEFAULT_TABLE = 'events'

/** Postgres cuts names at 63 characters, and those of the views and indexes add up to 15 to the table's. */
const TABLE_NAME = /^(?:([a-z_]\w{0,62})\.)?([a-z_]\w{0,47})$/i

/** Reads `table` or `schema.table`. Returns nothing for anything else. */
export function parseTableName(text: unknown): TableName | undefined {
  const [, schema, table] = (typeof text === 'string' && TABLE_NAME.exec(text)) || []
  return table ? { schema, table } : undefined
}

/** The table, or a neighbour of it, as a statement names it. */
export const qualify = ({ schema, table }: TableName, name: string = table): string =>
  schema ? `"${schema}"."${name}"` : `"${name}"`
