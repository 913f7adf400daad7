export { serve } from "./server.ts";
export { serveWithTypeScript } from "./with-typescript.ts";
