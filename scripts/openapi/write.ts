// `pnpm openapi`: writes the schemas of the replies from the router's types, which the pod does not have at run time.
import { writeFileSync } from "node:fs";
import { ROUTER_FILE, SourceTypes } from "../source-types.ts";
import { REPLIES_FILE, repliesText } from "./replies.ts";

writeFileSync(REPLIES_FILE, repliesText(new SourceTypes([ROUTER_FILE])));
