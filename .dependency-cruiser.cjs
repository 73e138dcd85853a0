/**
 * A package or service may import itself and the listed ones, and no other part of the workspace.
 */
function only(folder, ...allowed) {
  return {
    name: `imports-of-${folder.split("/")[1]}`,
    severity: "error",
    from: { path: `^${folder}/` },
    to: { path: "^(packages|services)/", pathNot: [folder, ...allowed].map((each) => `^${each}/`) },
  };
}

const [schemas, domain, formats, runtime] = ["schemas", "domain", "formats", "runtime"].map(
  (p) => `packages/${p}`,
);
const services = ["workflow", "order-book-purge", "notice-publisher", "gateway"].map(
  (name) => `services/${name}`,
);

module.exports = {
  forbidden: [
    only(schemas),
    only(domain, schemas),
    only(formats, schemas, domain),
    only(runtime, schemas),
    only("packages/client", schemas, runtime),
    only("packages/console", schemas),
    ...services.map((service) => only(service, schemas, domain, formats, runtime)),
    {
      name: "services-know-no-runtime",
      severity: "error",
      from: { path: "^services/" },
      to: { path: "^packages/runtime/src/(embedded|cluster)/" },
    },
    {
      name: "domain-does-no-io",
      severity: "error",
      from: { path: "^packages/(domain|schemas)/" },
      to: { dependencyTypes: ["core"], pathNot: "^(node:)?crypto$" },
    },
    { name: "no-circles-of-files", severity: "error", from: {}, to: { circular: true } },
    {
      name: "no-circles-of-folders",
      severity: "error",
      scope: "folder",
      from: {},
      to: { circular: true },
    },
    {
      name: "commands-stand-alone",
      severity: "error",
      from: { path: "^packages/cli/src/commands/([^/]+)/" },
      to: { path: "^packages/cli/src/commands/", pathNot: "^packages/cli/src/commands/$1/" },
    },
    { name: "resolvable", severity: "error", from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "\\.test\\.ts$|^packages/[^/]+/test/" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "node", "default", "types"],
    },
  },
};
