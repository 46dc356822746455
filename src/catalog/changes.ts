import { remember } from '../core/memo.js';
import { listOf } from '../core/wording.js';
import { parseTemplate } from '../logging/templates/template.js';
import type { CatalogEvent, CatalogProperty, CatalogScope, Listing } from './catalog.js';

/** One difference between two catalogs. It quotes source text, so treat it as untrusted. */
export interface CatalogChange {
  readonly text: string;
  /** A query, an alert or a dashboard that was written for the old catalog may now miss events. */
  readonly breaksQueries: boolean;
}

type Likeness<Entry> = (entry: Entry) => unknown[] | undefined;

const namesOf = (properties: readonly CatalogProperty[]): string[] => properties.map(({ name }) => name);

/** What makes an old event and a new one the same event, the surest first. Undefined where it cannot tell. */
const SAME_EVENT: readonly Likeness<CatalogEvent>[] = [
  (event) => [{ ...event, files: [] }].map((each) => Object.entries(each).sort()),
  ({ template, project, category, level }) => [template, project, category, level],
  ({ template, files }) => [template, files],
  ({ template, project }) => [template, project],
  ({ template }) => [template],
  ({ template, project, files }) => [wordsOf(template), project, files],
  ({ eventId, eventName, project, category }) =>
    (eventId ?? 0) === 0 && eventName === null ? undefined : [eventId, eventName, project, category],
  ({ template, project }) => [wordsOf(template), project],
];
const SAME_SCOPE: readonly Likeness<CatalogScope>[] = [
  ({ keys, project }) => [keys, project],
  ({ keys, project }) => [namesOf(keys), project],
  ({ files, project }) => [files, project],
];

/** What differs, with what breaks queries first. */
export function changesBetween(before: Listing, after: Listing): CatalogChange[] {
  const events = pairUp(before.events, after.events, SAME_EVENT);
  const scopes = pairUp(before.scopes, after.scopes, SAME_SCOPE);
  const [was, is] = [before.messagesWithoutTemplate, after.messagesWithoutTemplate];
  const changes = [
    ...events.gone.map((event) => goneEvent(event, after)),
    ...events.pairs.flatMap(([old, current]) => changesOfEvent(old, current)),
    ...scopes.gone.map((scope) => breaking(`The ${describeScope(scope)} is gone.`)),
    ...scopes.pairs.flatMap(([old, current]) =>
      about(`The ${describeScope(old)}`, [...changesOf('key', old.keys, current.keys), ...changeOfFiles(old, current)]),
    ),
    ...events.added.map((event) => harmless(`The event ${describeEvent(event)} is new.`)),
    ...scopes.added.map((scope) => harmless(`The ${describeScope(scope)} is new.`)),
    ...(was === is ? [] : [harmless(`The number of messages without a template went from ${was} to ${is}.`)]),
  ];
  return changes.sort((a, b) => Number(b.breaksQueries) - Number(a.breaksQueries));
}

function pairUp<Entry>(
  before: readonly Entry[],
  after: readonly Entry[],
  likenesses: readonly Likeness<Entry>[],
): { pairs: [Entry, Entry][]; gone: Entry[]; added: Entry[] } {
  const [gone, added] = [new Set(before), new Set(after)];
  const partners = new Map<Entry, Entry>();
  for (const likenessOf of likenesses) {
    const waiting = new Map<string, Entry[]>();
    for (const entry of [...added].reverse()) {
      const likeness = likenessOf(entry);
      if (likeness) remember(waiting, JSON.stringify(likeness), () => []).push(entry);
    }
    for (const entry of gone) {
      const partner = waiting.get(JSON.stringify(likenessOf(entry) ?? null))?.pop();
      if (partner === undefined) continue;
      partners.set(entry, partner);
      gone.delete(entry);
      added.delete(partner);
    }
  }
  const pairs = before.flatMap((entry): [Entry, Entry][] => {
    const partner = partners.get(entry);
    return partner === undefined ? [] : [[entry, partner]];
  });
  return { pairs, gone: [...gone], added: [...added] };
}

function goneEvent(event: CatalogEvent, { events }: Listing): CatalogChange {
  const hasTwin = events.some(({ template, project }) => template === event.template && project === event.project);
  return breaking(`The event ${describeEvent(event)} is gone${hasTwin ? ', though another has its template' : ''}.`);
}

function changesOfEvent(old: CatalogEvent, current: CatalogEvent): CatalogChange[] {
  const changeOf = (
    what: string,
    key: 'level' | 'eventId' | 'eventName' | 'category',
    absent: string,
  ): CatalogChange[] => {
    if (old[key] === current[key]) return [];
    const text = `its ${what} changed from ${old[key] ?? absent} to ${current[key] ?? absent}`;
    // No query can have asked for an id that the event did not have.
    return [{ text, breaksQueries: old[key] !== null || key === 'level' }];
  };
  const properties = changesOf('property', old.properties, current.properties);
  // A renamed property is a change of the template too, and is said once.
  const isRenaming = wordsOf(old.template) === wordsOf(current.template) && properties.length > 0;
  const isReworded = old.template !== current.template && !isRenaming;
  return about(`The event ${describeEvent(old)}`, [
    ...changeOf('level', 'level', 'one chosen at run time'),
    ...changeOf('event id', 'eventId', 'none'),
    ...changeOf('event name', 'eventName', 'none'),
    ...changeOf('category', 'category', 'unknown'),
    ...properties,
    ...(isReworded ? [breaking(`its template changed to ${JSON.stringify(current.template)}`)] : []),
    ...changesOf('scope key', old.scopeKeys, current.scopeKeys),
    ...(old.exception && !current.exception ? [breaking('it no longer has an exception')] : []),
    ...(!old.exception && current.exception ? [harmless('it now has an exception')] : []),
    ...changeOfFiles(old, current),
  ]);
}

function changesOf(
  noun: string,
  before: readonly CatalogProperty[],
  after: readonly CatalogProperty[],
): CatalogChange[] {
  const { pairs, gone, added } = pairUp(before, after, [
    ({ name }) => [name],
    (property) =>
      before.length === after.length ? [Math.max(before.indexOf(property), after.indexOf(property))] : undefined,
  ]);
  return [
    ...gone.map(({ name }) => breaking(`its ${noun} ${name} is gone`)),
    ...pairs.flatMap(([old, { name, type }]) => [
      ...(old.name === name ? [] : [breaking(`its ${noun} ${old.name} was renamed to ${name}`)]),
      ...(old.type === type
        ? []
        : [breaking(`the type of its ${noun} ${name} changed from ${old.type ?? 'unknown'} to ${type ?? 'unknown'}`)]),
    ]),
    ...added.map(({ name }) => harmless(`it has the new ${noun} ${name}`)),
  ];
}

function changeOfFiles(old: CatalogEvent | CatalogScope, current: CatalogEvent | CatalogScope): CatalogChange[] {
  if (old.project !== current.project) return [harmless(`it moved to ${placeOf(current)}`)];
  return old.files.join() === current.files.join() ? [] : [harmless(`it is now in ${listOf(current.files)}`)];
}

function about(subject: string, changes: readonly CatalogChange[]): CatalogChange[] {
  return changes.map((change) => ({ ...change, text: `${subject}: ${change.text}.` }));
}

/** A template with its placeholders left empty. */
function wordsOf(template: string): string {
  const { holes } = parseTemplate(template);
  return [...holes, undefined].map((hole, index) => template.slice(holes[index - 1]?.end ?? 0, hole?.start)).join('{}');
}

function describeEvent(event: CatalogEvent): string {
  return `${JSON.stringify(event.template)} in ${listOf(event.files)}`;
}

function describeScope(scope: CatalogScope): string {
  return `scope with ${listOf(namesOf(scope.keys))} in ${listOf(scope.files)}`;
}

function placeOf({ project, files }: CatalogEvent | CatalogScope): string {
  return project === null ? listOf(files) : `the project ${project}`;
}

function breaking(text: string): CatalogChange {
  return { text, breaksQueries: true };
}

function harmless(text: string): CatalogChange {
  return { text, breaksQueries: false };
}
