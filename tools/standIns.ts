import { existsSync } from "node:fs";
import { join } from "node:path";
import { type CadenceFile, readCadence } from "../src/services/disk/cadenceFiles";
import { packageRoot } from "../src/services/disk/packageRoot";
import { marketStandIns } from "./marketStandIns";

const FOLDER = "test/standIns";

/** Our small stand-ins for other people's contracts. A file's `folder` says whose: publicFind, dapper or parties. */
export function readStandIns(root: string = packageRoot()): CadenceFile[] {
  return existsSync(join(root, FOLDER)) ? [...readCadence(FOLDER, root), ...marketStandIns(root)] : [];
}
