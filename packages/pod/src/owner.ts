// The owner's use cases. They read and write everything, so a transport must check for an owner key first.

export { listAudit, listAuditInput } from "./access/audit/list.ts";
export { auditSummaryInput, summarizeAudit } from "./access/audit/summary.ts";
export { createKey, createKeyInput, listKeys, listKeysInput, revokeKey, rotateKey } from "./access/keys/manage.ts";
export {
  heartbeat,
  rotateSigningSecret,
  unregisterService,
  updateService,
  updateStatus,
} from "./access/registry/manage.ts";
export { suggestScopes, suggestScopesInput } from "./access/registry/needs.ts";
export {
  capabilityInput,
  findByCapability,
  getService,
  listCapabilities,
  listServices,
} from "./access/registry/read.ts";
export { connectInput, connectService, registerService } from "./access/registry/register.ts";
export {
  explainVisibility,
  explainVisibilityInput,
} from "./access/visibility/explain.ts";
export { previewVisibility, previewVisibilityInput } from "./access/visibility/preview.ts";
export {
  createVisibilityRule,
  createVisibilityRuleInput,
  deleteVisibilityRule,
  listVisibilityRules,
  listVisibilityRulesInput,
} from "./access/visibility/rules.ts";
export { eraseDocuments, eraseEntities } from "./admin/erasure/erase.ts";
export { eraseItems, eraseThreads } from "./admin/erasure/erase-calls.ts";
export { eraseInput } from "./admin/erasure/wipe.ts";
export { followEvents, followEventsInput, startOf } from "./admin/follow.ts";
export { createRoute, createRouteInput, deleteRoute, listRoutes, listRoutesInput } from "./admin/routes/routes.ts";
export { SYNC_LIMITS } from "./admin/sync/limits.ts";
export { mergeKeepingBoth } from "./admin/sync/merge-note.ts";
export { pendingChanges, pendingInput } from "./admin/sync/pending.ts";
export { pushChanges, pushInput } from "./admin/sync/push.ts";
export { keepRecords, keepRecordsInput } from "./admin/sync/records.ts";
export { namelessPath } from "./admin/sync/save-note.ts";
export {
  finishInput,
  finishPass,
  forgetSyncSource,
  listFilesInput,
  listSyncedFiles,
  listSyncSources,
  openSourceInput,
  openSyncSource,
} from "./admin/sync/sources.ts";
export { reportSync, reportSyncInput } from "./admin/sync/status.ts";
export { confirmInput, confirmWritten, placeInput, placeNote } from "./admin/sync/written.ts";
export { aboutOf } from "./admin/transfer/check-archive.ts";
export { type Chunks, exportFile, exportMarkdown, FILE_FORMATS, type FileFormat } from "./admin/transfer/export.ts";
export { importSource } from "./admin/transfer/import.ts";
export { listImports, listImportsInput } from "./admin/transfer/list-imports.ts";
export type { ImportOptions, ImportReport, Place } from "./admin/transfer/report.ts";
export { listMessages, listMessagesInput, listThreads, listThreadsInput } from "./calls/chat/read.ts";
export { sendMessage, sendMessageInput } from "./calls/chat/send.ts";
export { invoke, invokeInput } from "./calls/deliveries/invoke.ts";
export { listDeliveries, listDeliveriesInput, retryDelivery } from "./calls/deliveries/manage.ts";
export { searchAsOwner } from "./calls/embeddings/owner-search.ts";
export { embeddingStatus } from "./calls/embeddings/status.ts";
export { listItems, listItemsInput, receiveItem } from "./calls/inbox/items.ts";
export { listAgenda, listAgendaInput } from "./graph/calendar/agenda.ts";
export { completeTask, completeTaskInput } from "./graph/calendar/complete-task.ts";
export { createDocument, createDocumentInput } from "./graph/documents/create.ts";
export { deleteDocument, restoreDocument } from "./graph/documents/delete.ts";
export {
  getDocument,
  getDocumentInput,
  listDocuments,
  listDocumentsInput,
  listVersions,
  listVersionsInput,
  readFile,
} from "./graph/documents/read.ts";
export { updateDocument, updateDocumentInput } from "./graph/documents/update.ts";
export { uploadFile, uploadInput } from "./graph/documents/upload.ts";
export { createEntity, createEntityInput } from "./graph/entities/create.ts";
export { deleteEntity, deleteEntityInput } from "./graph/entities/delete.ts";
export { editEntity, editEntityInput } from "./graph/entities/edit.ts";
export { countFolders } from "./graph/entities/folders.ts";
export { inFolderInput, listInFolder } from "./graph/entities/in-folder.ts";
export { mergeEntityText, mergeEntityTextInput } from "./graph/entities/merge-text.ts";
export {
  countTypes,
  entityExists,
  getEntity,
  getEntityInput,
  listEntities,
  listEntitiesInput,
} from "./graph/entities/read.ts";
export { restoreEntity } from "./graph/entities/restore.ts";
export { listTrash, listTrashInput } from "./graph/entities/trash.ts";
export { updateEntity, updateEntityInput } from "./graph/entities/update.ts";
export { backlinksInput, listBacklinks } from "./graph/links/backlinks.ts";
export { entityLinks } from "./graph/links/read.ts";
export { suggestLinks, suggestLinksInput } from "./graph/links/suggest.ts";
export {
  getPreferences,
  ownerZone,
  updatePreferences,
  updatePreferencesInput,
} from "./graph/preferences/preferences.ts";
export {
  createRelation,
  createRelationInput,
  createRelations,
  createRelationsInput,
} from "./graph/relations/create.ts";
export { deleteRelation, deleteRelationInput } from "./graph/relations/delete.ts";
export {
  betweenInput,
  byTypeInput,
  getRelated,
  getRelations,
  getRelationsInput,
  relationsBetween,
  relationsByType,
} from "./graph/relations/read.ts";
export { relationStats, statsInput } from "./graph/relations/stats.ts";
export { findPath, shortestPathInput, traverseInput, traverseRelations } from "./graph/relations/walk.ts";
export { searchInput } from "./graph/search/search.ts";
export { createView, createViewInput, deleteView, updateView, updateViewInput } from "./graph/views/commands.ts";
export { getView, listViews, listViewsInput } from "./graph/views/read.ts";
export { runView, runViewInput } from "./graph/views/run.ts";
export { EVERYTHING } from "./graph/visibility.ts";
export { listEventsInput, listOwnEvents } from "./log/list.ts";
export { getInsight, listInsights, listInsightsInput } from "./review/insights/read.ts";
export { mergeEntities, mergeEntitiesInput } from "./review/merge-entities.ts";
export { approve, approveInput } from "./review/proposals/approve.ts";
export { approveMany, approveManyInput } from "./review/proposals/approve-many.ts";
export { listGroups } from "./review/proposals/groups.ts";
export { mergeProposal, mergeProposalInput } from "./review/proposals/merge.ts";
export { getProposal, getProposalInput } from "./review/proposals/preview.ts";
export {
  countProposals,
  countProposalsInput,
  listProposals,
  listProposalsInput,
} from "./review/proposals/read.ts";
export { reject, rejectInput, rejectMany, rejectManyInput } from "./review/proposals/reject.ts";
export { reopen, reopenInput, reopenMany, reopenManyInput } from "./review/proposals/reopen.ts";
export { entityTitles, entityTitlesInput } from "./review/proposals/titles.ts";
export { createRule, createRuleInput, deleteRule, listRules, listRulesInput } from "./review/review-rules/rules.ts";
export { revertHistory, revertHistoryInput } from "./review/undo/history.ts";
export { revert, revertInput, revertMany, revertManyInput } from "./review/undo/proposals.ts";
export type { CountedReversal } from "./review/undo/reversal.ts";
