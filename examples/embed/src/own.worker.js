import { registerScalarFunction, string } from "@sheaf/core";
import { serveSession } from "@sheaf/core/worker";

registerScalarFunction({
  name: "shout",
  summary: "Text in capitals, with an exclamation mark.",
  inputs: [string()],
  output: string(),
  perValue: (text) => `${text.toUpperCase()}!`,
});

serveSession();
