// For the program that runs a pod: opening it, its users, authentication and maintenance.

export { authenticate, authorize, noteRefusal } from "./access/keys/authenticate.ts";
export { hashOf } from "./access/keys/issue.ts";
export { withOwnKey } from "./access/keys/own-key.ts";
export { KEY_SCOPES, type KeyScope, readScopes } from "./access/keys/scopes.ts";
export { createDeviceLink, createSignInLink, SESSION_MS, signIn, signOut } from "./access/keys/sessions.ts";
export {
  countHidden,
  grantFrontend,
  grantService,
  hiddenInput,
  type OAuthClient,
  serviceConsentInput,
  standingOf,
} from "./access/oauth/consent.ts";
export {
  ACCESS_TOKEN_PREFIX,
  type Audience,
  authenticateToken,
  CLIENT_MS,
  endGrant,
  isGrantInForce,
  saveGrantRecord,
} from "./access/oauth/grants.ts";
export {
  findRecord,
  holdForConsent,
  type OAuthKind,
  removeRecord,
  saveAnonymousRecord,
  spendRecord,
} from "./access/oauth/records.ts";
export { DEFAULT_SCOPES } from "./access/registry/needs.ts";
export { addOwnerKey, addUser, findUser, listUsers, removeUser } from "./access/users/users.ts";
export { PROJECTIONS } from "./admin/catalog.ts";
export { finishErasure } from "./admin/erasure/finish.ts";
export { checkHealth, closePod, DATABASE_FILE, openPod, StorageSetupError } from "./admin/open.ts";
export { rebuild, verify } from "./admin/replay.ts";
export { clearAudit, clearOutbox, keepClearing } from "./admin/retention.ts";
export { sweep } from "./admin/sweep.ts";
export { backUp, POD_FILES, type RestoreOptions, restore } from "./admin/transfer/backup.ts";
export { DEEPEST_NESTING, isNestedTooDeep } from "./base/nesting.ts";
export { pacer } from "./base/pace.ts";
export { type Context, contextFor, everyUser, type Pod, timeNow } from "./base/pod.ts";
export { DeliveryWorker } from "./calls/deliveries/worker.ts";
export { EmbeddingIndexer } from "./calls/embeddings/indexer.ts";
export { acceptCallback } from "./calls/inbox/callback.ts";
export { write } from "./log/transaction.ts";
export { ACTION_TYPES } from "./review/proposals/actions.ts";
