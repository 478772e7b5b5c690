import { createFindKit } from "findkit";

const kit = createFindKit({ network: "mainnet", accessNode: "http://127.0.0.1:9" });

export const lookUp = (name) => kit.names.resolve(name);
