export { apply, type ApplyOptions, type Deployment } from "./apply";
export type { Target } from "./files";
export { type ContractChange, type Plan, plan, type PlanOptions } from "./plan";
export type { SetUpStep } from "./setUp";
