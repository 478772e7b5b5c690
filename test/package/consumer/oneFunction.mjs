export { createClient } from "findkit";
export { resolve } from "findkit/names";
