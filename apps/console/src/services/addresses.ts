import { address } from "../shell/address.ts";

/** The page that shows the pod as a service sees it or, with `show`, what is `hidden` from it. */
export const previewAddress = (id: string, show?: string): string => address("/service", { id, tab: "sees", show });
