export * from "./money";
export * from "./names";
export * from "./roles";
export * from "./identity";
export * from "./market";
