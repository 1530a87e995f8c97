/** The input of a procedure that erases one record or several. */
export function erasing(
  id: string | string[],
  options: { dryRun?: boolean },
): ({ id: string } | { ids: string[] }) & { dryRun?: boolean } {
  return { ...(Array.isArray(id) ? { ids: id } : { id }), ...options };
}
