import * as z from 'zod/mini';
import { LEVELS } from '../logging/events/levels.js';

/** Raised only when a key goes or changes its meaning. */
export const CATALOG_VERSION = 1;

function described<Schema extends z.ZodMiniType>(schema: Schema, description: string): Schema {
  z.globalRegistry.add(schema, { description });
  return schema;
}

const text = (description: string): z.ZodMiniNullable<z.ZodMiniString> =>
  described(z.nullable(z.string()), description);
const type = text('As C# spells it, without namespaces. Null where it is unknown.');
const project = text('The name of the project file, without its extension. Null for a file that is in no project.');
const files = described(z.array(z.string()), 'Relative to the scanned folder, with forward slashes.');
const PROPERTY = z.object({ name: z.string(), type });

const EVENT = z.object({
  template: described(z.string(), 'The message template.'),
  level: described(z.nullable(z.enum(LEVELS)), "In Microsoft's terms. Null where it is chosen at run time."),
  eventId: z.union([
    described(z.number(), 'The event id.'),
    described(z.string(), 'The C# expression of an event id whose value cannot be worked out.'),
    described(z.null(), 'The code gives no event id.'),
  ]),
  eventName: text("The event id's name, or that of a [LoggerMessage] method."),
  category: text("The logger's category. Null where it has none, or the code does not show which."),
  exception: described(z.boolean(), 'An exception is passed with the event.'),
  properties: described(z.array(PROPERTY), "In the template's order."),
  scopeKeys: described(z.array(PROPERTY), 'What its logger and the scopes around it in the same method add.'),
  project,
  files,
});

const SCOPE = z.object({ keys: z.array(PROPERTY), project, files });

const NAME = z.object({
  name: z.string(),
  uses: described(z.number(), 'How many events and scopes have it.'),
  types: described(z.array(z.object({ type, uses: z.number() })), 'The commonest first.'),
});

/** The published JSON schema is generated from this. Keys may be added within a version. */
export const CATALOG_SCHEMA = z.object({
  version: z.literal(CATALOG_VERSION),
  messagesWithoutTemplate: described(z.number(), 'How many log calls have a message that is not a constant template.'),
  events: described(z.array(EVENT), 'Calls that log the same event in one project are listed once.'),
  scopes: described(z.array(SCOPE), 'The scopes that the code opens, and the loggers that it gives properties.'),
  properties: described(z.array(NAME), 'Each name that a placeholder or a scope key has.'),
});

export type Catalog = z.infer<typeof CATALOG_SCHEMA>;
export type CatalogEvent = z.infer<typeof EVENT>;
export type CatalogScope = z.infer<typeof SCOPE>;
export type CatalogProperty = z.infer<typeof PROPERTY>;
/** What queries depend on. The rest of a catalog follows from it, or only counts. */
export type Listing = Pick<Catalog, 'events' | 'scopes' | 'messagesWithoutTemplate'>;
