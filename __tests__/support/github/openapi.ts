import fs from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';

/** GitHub's own description of its REST API, which every request and answer of the stand-in must fit. */
const description = JSON.parse(
  fs.readFileSync(createRequire(import.meta.url).resolve('@octokit/openapi/generated/api.github.com.json'), 'utf8'),
);

const ajv = new Ajv({ strict: false, validateFormats: false, allErrors: true, logger: false });
const validators = new Map();

function resolve(node) {
  return node.$ref
    ? resolve(
        node.$ref
          .split('/')
          .slice(1)
          .reduce((parent, key) => parent[key], description),
      )
    : node;
}

/** Plain JSON Schema, with references inlined. */
function toJsonSchema(node, isClosed) {
  const { nullable, type, enum: values, required, properties, items, oneOf, anyOf, allOf } = resolve(node);
  const convert = (child) => toJsonSchema(child, isClosed);
  const schema = {
    type,
    enum: values,
    required,
    items: items && convert(items),
    anyOf: (oneOf ?? anyOf)?.map(convert),
    allOf: allOf?.map(convert),
    properties:
      properties && Object.fromEntries(Object.entries(properties).map(([name, child]) => [name, convert(child)])),
    additionalProperties: !(isClosed && properties),
  };
  return JSON.parse(JSON.stringify(nullable ? { anyOf: [{ type: 'null' }, schema] } : schema));
}

function problemsWith(schema, value, isClosed) {
  if (!validators.has(schema)) validators.set(schema, ajv.compile(toJsonSchema(schema, isClosed)));
  const validate = validators.get(schema);
  return validate(value) ? [] : [ajv.errorsText(validate.errors).slice(0, 500)];
}

/** A value with every required field that it lacks filled in. */
function completed(node, value) {
  const schema = resolve(node);
  const choice = (schema.oneOf ?? schema.anyOf)?.[0];
  if (value === null || (value === undefined && schema.nullable)) return null;
  if (choice) return completed(choice, value);
  if (schema.type === 'array') return (value ?? []).map((item) => completed(schema.items, item));
  if (schema.type !== 'object') return value ?? schema.enum?.[0] ?? { string: '', boolean: false }[schema.type] ?? 0;
  const given = Object.keys(value ?? {}).filter((name) => value[name] !== undefined && schema.properties?.[name]);
  const names = [...new Set([...(schema.required ?? []), ...given])];
  return Object.fromEntries(names.map((name) => [name, completed(schema.properties[name], value?.[name])]));
}

/** @param route Such as `GET /user`. */
export function operationFor(route) {
  const [method, template] = route.split(' ');
  const { parameters = [], requestBody, responses } = description.paths[template][method.toLowerCase()];
  const bodySchema = requestBody?.content['application/json'].schema;
  const queryNames = parameters
    .map(resolve)
    .filter((parameter) => parameter.in === 'query')
    .map(({ name }) => name);
  return {
    requestProblems: (query, body) => [
      ...[...query.keys()].filter((name) => !queryNames.includes(name)).map((name) => `unknown parameter ${name}`),
      ...(bodySchema ? problemsWith(bodySchema, body, true) : []),
    ],
    /** The whole answer for the fields that the stand-in models, and how it departs from the description. */
    answer(status, partial) {
      if (!responses[status]) return { problems: [`undocumented status ${status}`] };
      const schema = resolve(responses[status]).content?.['application/json'].schema;
      if (!schema) return { problems: [] };
      // GitHub sends `line: null` for an outdated comment, which its description does not allow for.
      const data = completed(schema, partial);
      const checked = JSON.parse(
        JSON.stringify(data, (key, value) => (key === 'line' && value === null ? undefined : value)),
      );
      return { data, problems: problemsWith(schema, checked, false) };
    },
  };
}
