/** Drops case, spaces and punctuation, so that `Due date` matches `dueDate`. */
export function foldName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** Maps each folded spelling to the pod's own word. */
function vocabulary(spellings: Record<string, string>): Map<string, string> {
  return new Map(
    Object.entries(spellings).flatMap(([word, others]) => [foldName(word), ...others.split(" ")].map((s) => [s, word])),
  );
}

const STATUSES = vocabulary({
  todo: "notstarted notdone pending backlog planned deferred needsaction incomplete nichtbegonnen zurückgestellt noncommencée nocomenzada àfaire pendiente",
  open: "opened new reopened offen",
  in_progress: "doing started wip ongoing inprocess inreview workingonit inbearbeitung inarbeit encours encurso",
  blocked: "stuck waiting onhold waitingonsomeoneelse",
  done: "complete completed finished closed resolved erledigt fertig terminé terminée fait hecho completada",
  cancelled: "canceled dropped wontdo abgebrochen annulé",
});
const PRIORITIES = vocabulary({
  low: "lo lowest niedrig basse baja",
  medium: "med normal mittel moyenne normale media",
  high: "hi hoch haute alta",
  urgent: "critical highest dringend urgente",
});

export function readStatus(value: unknown): string | undefined {
  return typeof value === "string" ? STATUSES.get(foldName(value)) : undefined;
}

export function readPriority(value: unknown): unknown {
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  const level = /^p?([0-5])(?:[.,]0+)?$/i.exec(String(value).normalize("NFKC").trim());
  return level ? Number(level[1]) : PRIORITIES.get(foldName(String(value)));
}
