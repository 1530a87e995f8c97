export { createHttpEndpoint, type HttpEndpoint } from "./http-endpoint.ts";
export { serveOnStdio } from "./stdio.ts";
