import { serveNotebook } from "./serve.ts";

serveNotebook();
