import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  require_picomatch
} from "./cli-chunk-MTRLHU2U.js";
import {
  consultText,
  folderOf,
  joinPath
} from "./cli-chunk-LSCA6MRS.js";
import {
  Parser
} from "./cli-chunk-4OO3OGJT.js";
import {
  remember
} from "./cli-chunk-N2UHRNHJ.js";
import {
  __toESM
} from "./cli-chunk-2OI36TMU.js";

// src/source/projects.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import path2 from "node:path";

// src/source/msbuild.ts
import path from "node:path";
function parseBuildFile(file, xml) {
  const result = {
    sdks: [],
    properties: [],
    packages: [],
    centralPackages: [],
    updatedPackages: [],
    references: [],
    imports: [],
    includes: [],
    usings: [],
    removedUsings: []
  };
  const open = [];
  let text = "";
  const handler = {
    onopentag(name, attributes) {
      const isConditional = "condition" in attributes || name === "choose" || open.at(-1)?.isConditional === true;
      open.push({ name, isConditional, attributes });
      text = "";
      if (attributes.sdk !== void 0) result.sdks.push(attributes.sdk);
    },
    ontext(more) {
      text += more;
    },
    onclosetag() {
      const closed = open.pop();
      if (!closed) return;
      const { name, isConditional } = closed;
      const [group, parent] = [open.at(-2), open.at(-1)];
      if (parent?.name === "propertygroup") result.properties.push({ name, isConditional, value: text.trim() });
      else if (parent && group?.name === "itemgroup") addMetadata(parent, closed, text.trim());
      else addElement(result, folderOf(file), closed);
    }
  };
  new Parser(handler, { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true }).end(xml);
  return result;
}
function addMetadata({ attributes }, { name, attributes: own }, value) {
  const earlier = "condition" in own ? attributes[name] : void 0;
  attributes[name] = earlier === void 0 ? value : `${earlier};${value}`;
}
function addElement(result, folder, { name: element, isConditional, attributes }) {
  const { project, id, alias } = attributes;
  const version = attributes.versionoverride ?? attributes.version;
  const [included, updated] = [itemsIn(attributes.include), itemsIn(attributes.update)];
  switch (element) {
    case "packagereference":
    case "globalpackagereference":
    case "frameworkreference":
      result.packages.push(...included.map((name) => ({ name, version, isConditional })));
      result.updatedPackages.push(...updated.map((name) => ({ name, version, isConditional })));
      break;
    case "reference":
      result.packages.push(...included.map((name) => ({ ...assemblyOf(name, attributes.hintpath), isConditional })));
      break;
    case "package":
      if (id !== void 0) result.packages.push({ name: id, version, isConditional });
      break;
    case "packageversion":
      result.centralPackages.push(...[...included, ...updated].map((name) => ({ name, version })));
      break;
    case "projectreference":
      if (/false/i.test(attributes.referenceoutputassembly ?? "")) break;
      result.references.push(...included.map((item) => resolvePath(folder, item)));
      break;
    case "compile":
      result.includes.push(...included.map((item) => resolvePath(folder, item).replace(/^.*\$\([^)]*\)\/?/, "**/")));
      break;
    case "import":
      if (project !== void 0) result.imports.push(resolvePath(folder, project));
      break;
    case "using":
      result.usings.push(...included.map((name) => ({ name, alias, isStatic: /true/i.test(attributes.static ?? "") })));
      if (!isConditional) result.removedUsings.push(...itemsIn(attributes.remove));
      break;
  }
}
function itemsIn(list) {
  return (list ?? "").split(";").flatMap((item) => item.trim() || []);
}
var VERSION = /\d+\.\d[^/\\]*|\$\([^)]*\)/;
var VERSION_FOLDER = new RegExp(String.raw`^[./\\](${VERSION.source})[/\\]`);
function assemblyOf(reference, hintPath = "") {
  const name = reference.replace(/,.*/s, "").trim();
  const afterName = hintPath.toLowerCase().split(name.toLowerCase()).slice(1);
  const [ofPackage] = afterName.flatMap((rest) => VERSION_FOLDER.exec(rest)?.[1] ?? []);
  const ofAssembly = /\bVersion\s*=\s*([\d.]+)/i.exec(reference)?.[1]?.replace(/^(\d+)\.0\.0\.0$/, "$1.*");
  return { name, version: ofPackage ?? ofAssembly };
}
function resolvePath(folder, written) {
  const relative = written.replaceAll("\\", "/").replace(/^\$\(MSBuild(?:ThisFile|Project)Directory\)\/?/i, "");
  return relative.includes("$(") ? relative : path.posix.join(folder, relative);
}

// src/source/projects.ts
var PROJECT_FILE = /\.csproj$/i;
var BUILD_FILE = /\.(?:csproj|props|targets|projitems)$|(?:^|\/)packages\.config$/i;
var IMPLICIT_IMPORTS = ["Directory.Build.props", "Directory.Packages.props"];
var MAX_PROPERTY_DEPTH = 6;
var Project = class {
  constructor(path3, parts) {
    this.path = path3;
    this.parts = parts;
  }
  path;
  parts;
  lists = /* @__PURE__ */ new Map();
  get folder() {
    return folderOf(this.path);
  }
  /** Every value that a property may have in the end, in lower case. An empty one stands for "not set". */
  property(name) {
    let values = [""];
    for (const property of this.parts.flatMap((part) => part.properties)) {
      if (property.name !== name.toLowerCase()) continue;
      const written = property.value.toLowerCase();
      const set = values.map((earlier) => written.replaceAll(`$(${property.name})`, earlier));
      values = [...new Set(property.isConditional ? [...values, ...set] : set)].slice(-16);
    }
    return values;
  }
  /** Every version that the project may give a package, with properties filled in. `4.*` is some version 4. */
  versionsOf(name) {
    const naming = (items) => items.filter((item) => item.version !== void 0 && item.name.toLowerCase() === name.toLowerCase());
    const updates = naming(this.all("updatedPackages"));
    const own = updates.some(({ isConditional }) => !isConditional) ? updates : [...updates, ...naming(this.all("packages"))];
    const written = own.length > 0 ? own : naming(this.all("centralPackages"));
    const versions = written.flatMap(({ version = "" }) => this.expand(version)).flatMap((each) => each.split(";"));
    const exact = versions.filter((version) => /^\W*\d/.test(version) && !version.endsWith(".*"));
    return [...new Set(exact.length > 0 ? exact : versions.filter((version) => /^\W*\d/.test(version)))];
  }
  /** Every text that `$(Major).1` may stand for. None where a property is not set. */
  expand(text, depth = 0) {
    const [reference, name] = /\$\(([\w.-]+)\)/.exec(text) ?? [];
    if (reference === void 0 || name === void 0) return [text];
    const values = depth < MAX_PROPERTY_DEPTH ? this.property(name).filter((value) => value !== "") : [];
    return values.slice(-4).flatMap(
      (value) => this.expand(
        text.replace(reference, () => value),
        depth + 1
      )
    );
  }
  all(list) {
    return remember(
      this.lists,
      list,
      () => this.parts.flatMap((part) => part[list])
    );
  }
};
var Projects = class {
  constructor(tree, paths) {
    this.tree = tree;
    this.buildFilePaths = paths.filter((file) => BUILD_FILE.test(file));
    for (const file of this.buildFilePaths) {
      this.byLowerCasePath.set(file.toLowerCase(), file);
      if (!PROJECT_FILE.test(file)) continue;
      remember(this.pathsByFolder, folderOf(file), () => []).push(file);
      remember(this.pathsByName, path2.posix.parse(file).name.toLowerCase(), () => []).push(file);
    }
  }
  tree;
  /** Every `.csproj`, `.props`, `.targets`, `.projitems` and `packages.config`. */
  buildFilePaths;
  byLowerCasePath = /* @__PURE__ */ new Map();
  pathsByFolder = /* @__PURE__ */ new Map();
  pathsByName = /* @__PURE__ */ new Map();
  buildFiles = /* @__PURE__ */ new Map();
  projects = /* @__PURE__ */ new Map();
  ownersByFolder = /* @__PURE__ */ new Map();
  references = /* @__PURE__ */ new Map();
  closures = /* @__PURE__ */ new Map();
  /** The project files in the nearest folder above a file that has any. */
  ownerPaths(file) {
    const folder = folderOf(file);
    return remember(
      this.ownersByFolder,
      folder,
      () => this.pathsByFolder.get(folder) ?? (folder === "" ? [] : this.ownerPaths(folder))
    );
  }
  owners(file) {
    return this.ownerPaths(file).map((owner) => this.project(owner));
  }
  /** Reads the projects of many files, and all that they reference, a level at a time: each level may be a round trip. */
  preload(files) {
    const found = /* @__PURE__ */ new Set();
    for (let level = files.flatMap((file) => this.ownerPaths(file)); level.length > 0; ) {
      const fresh = [...new Set(level)].filter((file) => !found.has(file));
      this.tree.prefetch?.(fresh.flatMap((file) => this.partsOf(file)));
      for (const file of fresh) found.add(file);
      level = fresh.flatMap((file) => this.referencesOf(this.project(file)));
    }
    return [...found].map((file) => this.project(file));
  }
  /** A project and all that it references, also through packages that this repository builds. */
  closure(project) {
    return remember(this.closures, project, () => {
      const found = /* @__PURE__ */ new Set([project]);
      for (const member of found) for (const file of this.referencesOf(member)) found.add(this.project(file));
      return [...found];
    });
  }
  /** Tells whether a project compiles a file by naming it, as it must for one outside its folder. */
  linkMatcher(project) {
    const globs = project.all("includes").filter((glob) => !glob.startsWith(joinPath(project.folder, "")));
    return globs.length === 0 ? void 0 : (0, import_picomatch.default)(globs, { dot: true, nocase: true, noext: true, nobrace: true });
  }
  buildFile(file) {
    return remember(this.buildFiles, file, () => parseBuildFile(file, consultText(this.tree, file)));
  }
  referencesOf(project) {
    return remember(this.references, project, () => [
      ...project.all("references").flatMap((reference) => this.resolveReference(reference)),
      ...project.all("packages").flatMap(({ name }) => this.pathsByName.get(name.toLowerCase()) ?? [])
    ]);
  }
  /** A path with a variable in it is matched by its file name. */
  resolveReference(reference) {
    const exact = this.byLowerCasePath.get(reference.toLowerCase());
    return exact === void 0 ? this.pathsByName.get(path2.posix.parse(reference).name.toLowerCase()) ?? [] : [exact];
  }
  project(file) {
    return remember(this.projects, file, () => {
      const seen = /* @__PURE__ */ new Set();
      return new Project(
        file,
        this.partsOf(file).flatMap((part) => this.withImports(part, seen))
      );
    });
  }
  /** A project file and those that apply to it without an import, in MSBuild's order. */
  partsOf(file) {
    const folder = folderOf(file);
    return [
      ...IMPLICIT_IMPORTS.map((name) => this.nearest(folder, name)),
      file,
      this.byLowerCasePath.get(joinPath(folder, "packages.config").toLowerCase()),
      this.nearest(folder, "Directory.Build.targets")
    ].filter((part) => part !== void 0);
  }
  withImports(file, seen) {
    if (file === void 0 || seen.has(file)) return [];
    seen.add(file);
    const parsed = this.buildFile(file);
    const imported = parsed.imports.map(
      (target) => (
        // A path that a function computes is nearly always that of the same file further up.
        target.includes("$(") ? this.nearest(folderOf(folderOf(file)), /[\w.]+\.(?:props|targets)/i.exec(target)?.[0] ?? "") : this.byLowerCasePath.get(target.toLowerCase())
      )
    );
    return [...imported.flatMap((target) => this.withImports(target, seen)), parsed];
  }
  nearest(folder, name) {
    const found = this.byLowerCasePath.get(joinPath(folder, name).toLowerCase());
    return found ?? (folder === "" ? void 0 : this.nearest(folderOf(folder), name));
  }
};

export {
  Project,
  Projects
};
