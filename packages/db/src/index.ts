export {
  and,
  asc,
  desc,
  eq,
  exists,
  getTableColumns,
  gt,
  gte,
  inArray,
  isNotNull,
  isNull,
  lt,
  lte,
  ne,
  not,
  notExists,
  or,
  type Placeholder,
  type SQL,
  sql,
} from "drizzle-orm";
export { alias } from "drizzle-orm/sqlite-core";
export { ByteBudget, PAGE_BYTES, readWithin } from "./budget.ts";
export { findDamagedChunk, sweepChunks } from "./chunks/upkeep.ts";
export {
  type Database,
  type Dialect,
  type Session,
  StorageSetupError,
  StorageUnavailableError,
  type UserDb,
} from "./database.ts";
export { owedScrub, oweScrub } from "./owed-scrub.ts";
export { openPostgres } from "./postgres/load.ts";
export { isOneOf, objectOf, type Params, query, queryOnce, textOfElement } from "./query.ts";
export type {
  ActionError,
  Actor,
  Analysis,
  JsonObject,
  MergeBase,
  Review,
  RuleMatch,
  SyncBase,
} from "./schema/shapes.ts";
export type { Row } from "./schema/tables.ts";
export { readSetting, settleSetting, writeSetting } from "./settings.ts";
export { checkSqlite, copySqlite, resealSqlite, stateOfSqlite } from "./sqlite/backup.ts";
export { openSqlite, withScratchDatabase } from "./sqlite/open.ts";
export { type Table, tables, type UserTableName } from "./table.ts";
