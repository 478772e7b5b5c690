import { tryLock } from "../../../../src/services/disk/lock";

// Says "ready", tries the lock when it is told to, says whether it has it, and stays until its input ends.
process.stdin.once("data", () => process.stdout.write(String(tryLock(process.argv[2] ?? "") !== null)));
process.stdout.write("ready");
