import { defaultServerConditions } from "vite";
import { defineConfig } from "vitest/config";

export default defineConfig({
  ssr: { resolve: { conditions: ["@sheaf/source", ...defaultServerConditions] } },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.{ts,tsx}", "test/*.test.ts"],
    // Importing the core once per worker, and not once per file, is most of the suite's time.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
