export { apply, type ApplyOptions, type Deployment } from "./apply";
export type { Target } from "../../services/disk/cadenceFiles";
export type { FlowRateOptions } from "./flowRate";
export { deployHeight } from "../../services/indexer/deployHeight";
export { type Plan, plan, type PlanOptions } from "./plan";
export type { ContractChange, SetUpStep } from "./steps";
