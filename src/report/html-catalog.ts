import type { Catalog, CatalogEvent, CatalogProperty } from '../catalog/catalog.js';
import { countOf } from '../core/wording.js';
import { LEVELS } from '../logging/events/levels.js';
import { parseTemplate } from '../logging/templates/template.js';
import { escapeHtml } from './escaping.js';
import { filterBar } from './html-filters.js';

const AT_RUN_TIME = 'at run time';

/** The views of `report.html` that show the catalog: its events, and its property names. */
export function catalogViews({ events, properties, messagesWithoutTemplate }: Catalog): string {
  const projects = [...new Set(events.flatMap(({ project }) => project ?? []))];
  const levels = [...LEVELS, AT_RUN_TIME].filter((level) =>
    events.some((each) => (each.level ?? AT_RUN_TIME) === level),
  );
  const choices = [
    { key: 'level', label: 'Level', values: levels },
    ...(projects.length > 1 ? [{ key: 'project', label: 'Project', values: projects }] : []),
  ];
  const missing = `${countOf(messagesWithoutTemplate, 'message has', 'messages have')} no template yet, and cannot be listed.`;
  return `<section id="events">
<p>What the code logs as it stands, before any fix. ${messagesWithoutTemplate > 0 ? missing : ''}</p>
${filterBar(choices, 'A template, a property, a category, an event id', events.length)}
${table(['Level', 'Template', 'Properties', 'Event id'], events.map(eventRow))}
</section>
<section id="properties">
${filterBar([], 'A name or a type', properties.length)}
${table(['Name', 'Types', 'Uses'], properties.map(nameRow))}
</section>`;
}

function eventRow(event: CatalogEvent): string {
  const { template, level, eventId, eventName, category, exception, properties, scopeKeys, project, files } = event;
  const details = [...(category === null ? [] : [category]), ...files].map(escapeHtml).join(' · ');
  const added = [
    ...(exception ? ['with an exception'] : []),
    ...(scopeKeys.length > 0 ? [`from scopes: ${scopeKeys.map(propertyItem).join(' ')}`] : []),
  ];
  return `<tr class="item" data-level="${level ?? AT_RUN_TIME}" data-project="${escapeHtml(project ?? '')}">
<td>${level ?? AT_RUN_TIME}</td>
<td><code class="template">${markedTemplate(template)}</code> <small>${details}</small></td>
<td>${properties.map(propertyItem).join(' ')} ${added.map((each) => `<small>${each}</small>`).join(' ')}</td>
<td>${escapeHtml(String(eventId ?? ''))} <small>${escapeHtml(eventName ?? '')}</small></td></tr>`;
}

function nameRow({ name, types, uses }: Catalog['properties'][number]): string {
  const shown = types.map(({ type, uses: own }) => {
    const text = type === null ? 'unknown' : `<code>${escapeHtml(type)}</code>`;
    return types.length > 1 ? `${text} (${own})` : text;
  });
  return `<tr class="item"><td><code>${escapeHtml(name)}</code></td> <td>${shown.join(', ')}</td> <td>${uses}</td></tr>`;
}

function propertyItem({ name, type }: CatalogProperty): string {
  return `<code class="property">${escapeHtml(name)}${type === null ? '' : ` <i>${escapeHtml(type)}</i>`}</code>`;
}

function markedTemplate(template: string): string {
  const { holes } = parseTemplate(template);
  const pieces = [...holes, undefined].map((hole, index) => {
    const before = escapeHtml(template.slice(holes[index - 1]?.end ?? 0, hole?.start));
    return hole ? `${before}<b>${escapeHtml(template.slice(hole.start, hole.end))}</b>` : before;
  });
  return pieces.join('');
}

function table(headings: readonly string[], rows: readonly string[]): string {
  return `<table class="listing">
<thead><tr>${headings.map((heading) => `<th scope="col">${heading}</th>`).join('')}</tr></thead>
<tbody>${rows.join('\n')}</tbody>
</table>`;
}
