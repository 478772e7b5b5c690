export * from "./cadence";
export * from "./devnet";
export * from "./refused";
