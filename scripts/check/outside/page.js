// Bundled for a browser, and served from an origin other than the pod's.
import { createClient } from "@datapod/client";
import { hubSchemas } from "@datapod/hub-protocol";
import { RELATION_TYPES } from "@datapod/relations";

/** @type {(options: { url: string, apiKey: string }) => Promise<object>} */
globalThis.usePod = async (options) => {
  const pod = createClient(options);
  await pod.entities.list();
  const heard = await new Promise((resolve, onError) => {
    const onStarted = () => pod.entities.create({ id: "lisbon", type: "place", title: "Lisbon" }).catch(onError);
    const live = pod.events.subscribe(
      (event) => {
        if (event.eventType !== "entities.create.validated") return;
        live.unsubscribe();
        resolve(event.subjectId);
      },
      { onStarted, onError },
    );
  });
  const { relation } = await pod.relations.create("lisbon", "lisbon", RELATION_TYPES[1]);
  const { documentId } = await pod.documents.upload(new File(["Gate 12"], "ticket.txt"));
  return {
    heard,
    relation: [relation.type, relation.createdAt instanceof Date],
    downloaded: await (await pod.documents.download(documentId)).text(),
    refusal: await pod.entities.get("atlantis").catch((error) => error.data.code),
    schemaRefuses: !hubSchemas.requestData.input.safeParse({}).success,
  };
};
