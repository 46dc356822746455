import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  checkJsonDepth,
  parse
} from "./cli-chunk-NZAK4NAC.js";
import {
  checkFileSize
} from "./cli-chunk-IUU555Y6.js";
import {
  Parser
} from "./cli-chunk-4OO3OGJT.js";
import {
  UsageError,
  codeOf,
  decodeText,
  messageOf
} from "./cli-chunk-N2UHRNHJ.js";
import "./cli-chunk-2OI36TMU.js";

// src/source/solution.ts
import fs from "node:fs";
import path from "node:path";
var SLN_PROJECT = /^[ \t]*Project\("[^"]*"\)\s*=\s*"[^"]*"\s*,\s*"([^"]*)"/gm;
function projectsOfSolution(file) {
  const { folder = "", projects } = readSolution(file);
  const written = projects.filter((project) => /\.csproj$/i.test(project));
  if (written.length === 0) throw new UsageError(`${path.basename(file)} names no C# project. Give a folder instead.`);
  return written.map((project) => withCaseOnDisk(path.resolve(path.dirname(file), folder, withSlashes(project))));
}
function readSolution(file) {
  try {
    checkFileSize(fs.statSync(file).size);
    const { text } = decodeText(fs.readFileSync(file));
    if (/\.slnx$/i.test(file)) return { projects: projectsInXml(text) };
    if (/\.slnf$/i.test(file)) return readFilter(text);
    return { projects: [...text.matchAll(SLN_PROJECT)].map(([, project = ""]) => project) };
  } catch (error) {
    const code = codeOf(error);
    const problem = code === void 0 ? messageOf(error) : `It cannot be read (${code}). Check its permissions.`;
    throw new UsageError(`${path.basename(file)}: ${problem}`);
  }
}
function projectsInXml(xml) {
  const projects = [];
  const onopentag = (name, attributes) => {
    if (name === "project" && attributes.path !== void 0) projects.push(attributes.path);
  };
  new Parser({ onopentag }, { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true }).end(xml);
  return projects;
}
function readFilter(json) {
  checkJsonDepth(json);
  const filter = parse(json);
  const { path: solution, projects } = filter?.solution ?? {};
  return {
    folder: typeof solution === "string" ? path.dirname(withSlashes(solution)) : "",
    projects: Array.isArray(projects) ? projects.filter((project) => typeof project === "string") : []
  };
}
function withCaseOnDisk(file) {
  if (fs.existsSync(file) || path.dirname(file) === file) return file;
  const folder = withCaseOnDisk(path.dirname(file));
  const entries = fs.existsSync(folder) && fs.statSync(folder).isDirectory() ? fs.readdirSync(folder) : [];
  const entry = entries.find((each) => each.toLowerCase() === path.basename(file).toLowerCase());
  return entry === void 0 ? file : path.join(folder, entry);
}
function withSlashes(written) {
  return written.replaceAll("\\", "/");
}
export {
  projectsOfSolution
};
