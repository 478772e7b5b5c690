export * from "./cadence";
export * from "./devnet";
export * from "./refused";
export * from "./hostile";
export * from "./money";
export * from "./storage";
