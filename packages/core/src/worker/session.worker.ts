import { serveSession } from "./methods.ts";

serveSession();
