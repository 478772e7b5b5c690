// Each list runs from the top down: a folder imports only from those after it.
const LAYERS = ["tools/", "services/", "(index|kit)\\.ts", "domains/", "generated/", "client/", "values/"];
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
const SERVICES = ["server", "sponsor", "signIn", "api", "indexer", "http", "disk"];
const TOOLS = ["cli", "codegen", "testing", "deploy", "keys", "toolchain"];

function downwards(name, root, places) {
  return places.slice(1).map((place, at) => ({
    name,
    severity: "error",
    from: { path: `^${root}${place}` },
    to: { path: `^${root}(${places.slice(0, at + 1).join("|")})` },
  }));
}

const folders = (names) => names.map((name) => `${name}/`);

/** @type {import("dependency-cruiser").IConfiguration} */
module.exports = {
  forbidden: [
    ...downwards("imports-run-down-the-layers", "src/", LAYERS),
    ...downwards("imports-run-down-the-client", "src/client/", folders(CLIENT_ROOMS)),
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
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    // Type imports count too.
    tsPreCompilationDeps: true,
  },
};
