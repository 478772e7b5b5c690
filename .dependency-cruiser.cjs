// Each list runs from the top down: a folder imports only from those after it.
const LAYERS = [
  "entries/node/",
  "tools/",
  "services/",
  "(index|kit)\\.ts",
  "entries/\\w+\\.ts",
  "domains/",
  "generated/",
  "client/",
  "values/",
];
const CLIENT_ROOMS = [
  "writes",
  "sending",
  "fees",
  "signing",
  "signers",
  "events",
  "reading",
  "node",
  "reports",
  "generated",
  "cadence",
  "seam",
];
// What every room takes: the client itself, its signer and its network. They import no room.
const CLIENT_BASE = "(bind|client|networks|parties|signer)\\.ts";
const SERVICES = ["server", "sponsor", "signIn", "api", "indexer", "http", "disk"];
const TOOLS = ["cli", "codegen", "testing", "deploy", "keys", "toolchain"];
const BROWSER_PACKAGES = "(^|/)@(noble|onflow|zxcvbn-ts)/";
const WS = "(^|/)node_modules/(@types/)?ws/";

function downwards(name, root, places) {
  const order = places.slice(1).map((place, at) => ({
    name,
    severity: "error",
    from: { path: `^${root}${place}` },
    to: { path: `^${root}(${places.slice(0, at + 1).join("|")})` },
  }));
  const unplaced = {
    name: "a-new-folder-needs-its-place-in-this-file",
    severity: "error",
    from: { path: `^${root}`, pathNot: `^${root}(${places.join("|")})` },
    to: {},
  };
  return [...order, unplaced];
}

const folders = (names) => names.map((name) => `${name}/`);

/** @type {import("dependency-cruiser").IConfiguration} */
module.exports = {
  forbidden: [
    ...downwards("imports-run-down-the-layers", "src/", LAYERS),
    ...downwards("imports-run-down-the-client", "src/client/", ["index\\.ts", ...folders(CLIENT_ROOMS), CLIENT_BASE]),
    ...downwards("imports-run-down-the-services", "src/services/", folders(SERVICES)),
    ...downwards("imports-run-down-the-tools", "src/tools/", folders(TOOLS)),
    { name: "no-circle", severity: "error", from: {}, to: { circular: true } },
    {
      name: "a-domain-imports-only-the-index-of-another",
      severity: "error",
      from: { path: "^src/domains/([^/]+)/" },
      to: { path: "^src/domains/", pathNot: ["^src/domains/$1/", "^src/domains/[^/]+/index\\.ts$"] },
    },
    {
      name: "only-tools-and-services-need-node",
      severity: "error",
      from: { path: "^src/", pathNot: "^src/(tools|services)/" },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "only-tools-and-services-need-node",
      severity: "error",
      from: { path: "^src/", pathNot: "^src/(tools|services)/" },
      to: { pathNot: ["^src/", BROWSER_PACKAGES, WS], dependencyTypesNot: ["core"] },
    },
    {
      name: "ws-is-loaded-only-where-there-is-no-websocket",
      severity: "error",
      from: { path: "^src/" },
      to: { path: WS, dynamic: false },
    },
    {
      name: "only-the-client-talks-to-fcl",
      severity: "error",
      from: { path: "^src/", pathNot: "^src/client/" },
      to: { path: "(^|/)@onflow/", pathNot: "@onflow/cadence-parser" },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    // Type imports count too.
    tsPreCompilationDeps: true,
  },
};
