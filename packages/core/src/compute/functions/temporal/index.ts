export * from "./between.ts";
export * from "./date-parts.ts";
export * from "./rounding.ts";
export * from "./strftime.ts";
export * from "./strptime.ts";
export * from "./time-parts.ts";
export * from "./zones.ts";
