import { defineConfig } from "vitest/config";

// Most tests start real processes, which is slow on a busy machine. None of them measures time.
const patience = { testTimeout: 120_000, hookTimeout: 600_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["tests/**/*.test.ts"], exclude: ["tests/client/**"], ...patience } },
      { test: { name: "client", include: ["tests/client/**/*.test.ts"], ...patience } },
    ],
  },
});
